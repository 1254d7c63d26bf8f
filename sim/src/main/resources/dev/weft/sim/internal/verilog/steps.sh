build() {
  iverilog ${arguments}
}

simulate() {
  # GHDL's spelling serves here too. Icarus would pass over it in silence.
  for argument; do
    shift
    case $argument in --vcd=*) argument=+$${argument#--} ;; esac
    set -- "$@" "$argument"
  done
  vvp -n bench.vvp "$@" +stalls="$stalls"
}
