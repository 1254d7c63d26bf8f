#!/bin/sh
# Runs the test bench of j2k_encoder in GHDL, and exits with 0 only if it passes.
#
# The vectors beside this script are the case "self-test", and each folder in cases/ is one more. A run is called
# CASE/PACE, and WEFT_CASE picks some by a pattern, such as 'self-test/*'. All go into results.xml, in JUnit's form.
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
results=$root/tb/results.xml
rm -f "$results" 2>/dev/null || true

# Arguments go to each simulation, for example: WEFT_CASE=self-test/stalls ./run.sh --vcd="$PWD/wave.vcd"
ghdl=${WEFT_GHDL:-ghdl}
if ! command -v "$ghdl" >/dev/null; then
  echo "$ghdl is not installed; on Debian or Ubuntu: sudo apt-get install ghdl" >&2
  exit 3
fi

# The simulator leaves files where it runs, so it runs on a copy.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP
cp -R "$root/rtl" "$root/tb" "$work"
chmod -R u+w "$work"
cd "$work/tb"

# GHDL builds a large signal's first value on the stack, and dies without a word if there is no room.
ulimit -s "$(ulimit -H -s)" 2>/dev/null || true

build() {
  "$ghdl" -a --std=93 --work=work \
    ../rtl/j2k_encoder_framer.vhd \
    ../rtl/j2k_encoder_row_gate.vhd \
    ../rtl/j2k_encoder_colour_transform.vhd \
    ../rtl/j2k_encoder_dwt_register_slice.vhd \
    ../rtl/j2k_encoder_first_columns.vhd \
    ../rtl/j2k_encoder_first_rows.vhd \
    ../rtl/j2k_encoder_first_vertical_0_multiply_add.vhd \
    ../rtl/j2k_encoder_first_vertical_0.vhd \
    ../rtl/j2k_encoder_first_vertical_1_multiply_add.vhd \
    ../rtl/j2k_encoder_first_vertical_1.vhd \
    ../rtl/j2k_encoder_first_vertical_2_multiply_add.vhd \
    ../rtl/j2k_encoder_first_vertical_2.vhd \
    ../rtl/j2k_encoder_first_vertical_3_multiply_add.vhd \
    ../rtl/j2k_encoder_first_vertical_3.vhd \
    ../rtl/j2k_encoder_first_horizontal_0_multiply_add.vhd \
    ../rtl/j2k_encoder_first_horizontal_0.vhd \
    ../rtl/j2k_encoder_first_horizontal_1_multiply_add.vhd \
    ../rtl/j2k_encoder_first_horizontal_1.vhd \
    ../rtl/j2k_encoder_first_horizontal_2_multiply_add.vhd \
    ../rtl/j2k_encoder_first_horizontal_2.vhd \
    ../rtl/j2k_encoder_first_horizontal_3_multiply_add.vhd \
    ../rtl/j2k_encoder_first_horizontal_3.vhd \
    ../rtl/j2k_encoder_scaler_multiplier.vhd \
    ../rtl/j2k_encoder_scaler.vhd \
    ../rtl/j2k_encoder_first_queue.vhd \
    ../rtl/j2k_encoder_first_feeder.vhd \
    ../rtl/j2k_encoder_first_flusher.vhd \
    ../rtl/j2k_encoder_level_1.vhd \
    ../rtl/j2k_encoder_dwt_lows.vhd \
    ../rtl/j2k_encoder_deeper_columns.vhd \
    ../rtl/j2k_encoder_deeper_rows.vhd \
    ../rtl/j2k_encoder_deeper_vertical_0.vhd \
    ../rtl/j2k_encoder_deeper_vertical_1.vhd \
    ../rtl/j2k_encoder_deeper_vertical_2.vhd \
    ../rtl/j2k_encoder_deeper_vertical_3.vhd \
    ../rtl/j2k_encoder_deeper_horizontal_0.vhd \
    ../rtl/j2k_encoder_deeper_horizontal_1.vhd \
    ../rtl/j2k_encoder_deeper_horizontal_2.vhd \
    ../rtl/j2k_encoder_deeper_horizontal_3.vhd \
    ../rtl/j2k_encoder_deeper_queue.vhd \
    ../rtl/j2k_encoder_deeper_feeder.vhd \
    ../rtl/j2k_encoder_deeper_flusher.vhd \
    ../rtl/j2k_encoder_levels_2_to_5.vhd \
    ../rtl/j2k_encoder_dwt_register_slice_2.vhd \
    ../rtl/j2k_encoder_numbering.vhd \
    ../rtl/j2k_encoder_j2k_dwt.vhd \
    ../rtl/j2k_encoder_quantizer_multiplier.vhd \
    ../rtl/j2k_encoder_quantizer_multiplier_2.vhd \
    ../rtl/j2k_encoder_j2k_quantizer.vhd \
    ../rtl/j2k_encoder_ring_rows.vhd \
    ../rtl/j2k_encoder_ring_writer.vhd \
    ../rtl/j2k_encoder_ram_banks.vhd \
    ../rtl/j2k_encoder_store_answers.vhd \
    ../rtl/j2k_encoder_on_chip_store.vhd \
    ../rtl/j2k_encoder_block_order.vhd \
    ../rtl/j2k_encoder_quad_scan.vhd \
    ../rtl/j2k_encoder_ring_reader.vhd \
    ../rtl/j2k_encoder_stripe_buffer.vhd \
    ../rtl/j2k_encoder_quad_analyser.vhd \
    ../rtl/j2k_encoder_byte_stacks.vhd \
    ../rtl/j2k_encoder_suffixes_mel_bytes.vhd \
    ../rtl/j2k_encoder_suffixes_fifo_shift_register.vhd \
    ../rtl/j2k_encoder_suffixes_fifo.vhd \
    ../rtl/j2k_encoder_suffix_store.vhd \
    ../rtl/j2k_encoder_coder_vlc_codes.vhd \
    ../rtl/j2k_encoder_vlc_packer.vhd \
    ../rtl/j2k_encoder_coder_register_slice.vhd \
    ../rtl/j2k_encoder_coder_register_slice_2.vhd \
    ../rtl/j2k_encoder_coder_fifo_shift_register.vhd \
    ../rtl/j2k_encoder_coder_fifo.vhd \
    ../rtl/j2k_encoder_mel_coder.vhd \
    ../rtl/j2k_encoder_bit_stuffer.vhd \
    ../rtl/j2k_encoder_coder_mag_sgn_codes.vhd \
    ../rtl/j2k_encoder_mag_sgn_packer.vhd \
    ../rtl/j2k_encoder_coder_fifo_2_shift_register.vhd \
    ../rtl/j2k_encoder_coder_fifo_2.vhd \
    ../rtl/j2k_encoder_coder_mag_sgn_words.vhd \
    ../rtl/j2k_encoder_coder_register_slice_4.vhd \
    ../rtl/j2k_encoder_segment_coder.vhd \
    ../rtl/j2k_encoder_roster_fifo_shift_register.vhd \
    ../rtl/j2k_encoder_roster_fifo.vhd \
    ../rtl/j2k_encoder_roster.vhd \
    ../rtl/j2k_encoder_main_header.vhd \
    ../rtl/j2k_encoder_packet_headers.vhd \
    ../rtl/j2k_encoder_writer_fifo_shift_register.vhd \
    ../rtl/j2k_encoder_writer_fifo.vhd \
    ../rtl/j2k_encoder_writer_fifo_2_shift_register.vhd \
    ../rtl/j2k_encoder_writer_fifo_2.vhd \
    ../rtl/j2k_encoder_file_writer.vhd \
    ../rtl/j2k_encoder_beat_packer.vhd \
    ../rtl/j2k_encoder_back_end.vhd \
    ../rtl/j2k_encoder.vhd \
    ../tb/weft_bench.vhd \
    ../tb/j2k_encoder_tb.vhd
  "$ghdl" -e --std=93 j2k_encoder_tb
}

simulate() {
  "$ghdl" -r --std=93 j2k_encoder_tb --assert-level=warning --max-stack-alloc=0 --unbuffered -gstalls="$stalls" "$@"
}

tests=0
failures=0
log=$work/log
: >"$work/cases"

xml() {
  LC_ALL=C tr -c '\n -~' '[?*]' | sed 's/&/\&amp;/g; s/</\&lt;/g; s/>/\&gt;/g; s/"/\&quot;/g'
}

# Notes the run $1, which began at $2. $3 is what went wrong, if anything did.
record() {
  tests=$((tests + 1))
  printf '    <testcase classname="j2k_encoder" name="%s" time="%s">\n' "$(printf %s "$1" | xml)" $(($(date +%s) - $2))
  if [ -n "$3" ]; then
    failures=$((failures + 1))
    printf 'FAIL %s: %s\n' "$1" "$3" >&2
    printf '      <failure message="%s">%s</failure>\n' "$(printf %s "$1: $3" | xml)" "$(tail -n 40 "$log" | xml)"
  fi
  printf '    </testcase>\n'
} >>"$work/cases"

finish() {
  {
    printf '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n'
    printf '  <testsuite name="j2k_encoder" tests="%s" failures="%s" errors="0">\n' $tests $failures
    cat "$work/cases"
    printf '  </testsuite>\n</testsuites>\n'
  } >"$work/results.xml"
  cp "$work/results.xml" "$results" || true
  [ $failures -eq 0 ] || exit 1
  echo PASS
}

began=$(date +%s)
set +e
(set -e; build) >"$log" 2>&1
status=$?
set -e
cat "$log" >&2
if [ $status -ne 0 ]; then
  record build "$began" 'the bench does not compile'
  finish
fi

for vectors in "$root/tb" "$root"/tb/cases/*; do
  [ -d "$vectors" ] || continue
  name=${vectors##*/}
  [ "$vectors" != "$root/tb" ] || name=self-test
  for pace in steady stalls; do
    # shellcheck disable=SC2254
    case $name/$pace in ${WEFT_CASE:-*} | ${WEFT_CASE:-*}/*) ;; *) continue ;; esac
    stalls=1
    [ $pace != steady ] || stalls=0
    # Where the order of the words depends on the stalls, steady/ has that without them.
    rm -f ./*.hex
    for file in "$vectors"/*.hex "$vectors/$pace"/*.hex; do
      [ ! -f "$file" ] || cp -f "$file" .
    done
    began=$(date +%s)
    problem=
    simulate "$@" >"$log" 2>&1 && grep -qx PASS "$log" || {
      problem=$(sed -n 's/^.*failure): //p; s/^FATAL: [^ ]* //p' "$log" | head -n 1)
      : "${problem:=the simulation stopped before its end}"
    }
    grep -vx PASS "$log" || true
    record "$name/$pace" "$began" "$problem"
  done
done

if [ $tests -eq 0 ]; then
  echo "run.sh: no run is called $WEFT_CASE; set WEFT_CASE to self-test, or to a folder's name in tb/cases" >&2
  exit 2
fi
finish
