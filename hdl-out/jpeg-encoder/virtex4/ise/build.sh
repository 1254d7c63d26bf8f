#!/bin/sh
# Builds jpeg_encoder for xc4vlx25-ff668-10 with ISE 14.7. Exits with 1 if a step fails or timing is missed, and with 3 without ISE.
# WEFT_XST may name the xst program; the others lie beside it.
set -eu

if ! xst=$(command -v "${WEFT_XST:-xst}"); then
  echo "build.sh: no xst; source ISE's settings64.sh, or set WEFT_XST to ISE_DS/ISE/bin/lin64/xst" >&2
  exit 3
fi
tools=$(CDPATH='' cd -- "$(dirname -- "$xst")" && pwd)
CDPATH='' cd -- "$(dirname -- "$0")"

run() {
  program=$1
  shift
  "$tools/$program" "$@" || exit 1
}

# map will not overwrite its outputs, and an old report or bitstream could pass for a new one.
rm -f jpeg_encoder.syr \
  jpeg_encoder_map.ncd \
  jpeg_encoder_map.mrp \
  jpeg_encoder.pcf \
  jpeg_encoder.par \
  jpeg_encoder.twr \
  jpeg_encoder.bit

run xst -intstyle ise -ifn jpeg_encoder.xst -ofn jpeg_encoder.syr
run ngdbuild -intstyle ise -dd _ngo -nt timestamp -uc jpeg_encoder.ucf -p xc4vlx25-ff668-10 jpeg_encoder.ngc jpeg_encoder.ngd
run map -intstyle ise -p xc4vlx25-ff668-10 -pr off -o jpeg_encoder_map.ncd jpeg_encoder.ngd jpeg_encoder.pcf
run par -w -intstyle ise -ol high jpeg_encoder_map.ncd jpeg_encoder.ncd jpeg_encoder.pcf
run trce -intstyle ise -v 3 -o jpeg_encoder.twr jpeg_encoder.ncd jpeg_encoder.pcf

# The tools succeed even when timing is missed.
if ! grep -q '^Timing errors: 0 ' jpeg_encoder.twr; then
  echo "build.sh: jpeg_encoder misses its timing; see jpeg_encoder.twr" >&2
  exit 1
fi
