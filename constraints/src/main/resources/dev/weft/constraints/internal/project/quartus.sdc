{{clocks}}

# Only paths between registers are timed.
{{ports}}
