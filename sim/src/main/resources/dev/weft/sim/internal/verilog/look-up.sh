# Arguments go to each simulation, for example: WEFT_CASE=self-test/stalls ./run.sh --vcd="$PWD/wave.vcd"
for program in iverilog vvp; do
  if ! command -v $program >/dev/null; then
    echo "$program is not installed; on Debian or Ubuntu: sudo apt-get install iverilog" >&2
    exit 3
  fi
done
