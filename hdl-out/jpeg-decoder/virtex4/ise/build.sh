#!/bin/sh
# Builds jpeg_decoder for xc4vlx25-ff668-10 with ISE 14.7. Exits with 1 if a step fails or timing is missed, and with 3 without ISE.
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
rm -f jpeg_decoder.syr \
  jpeg_decoder_map.ncd \
  jpeg_decoder_map.mrp \
  jpeg_decoder.pcf \
  jpeg_decoder.par \
  jpeg_decoder.twr \
  jpeg_decoder.bit

run xst -intstyle ise -ifn jpeg_decoder.xst -ofn jpeg_decoder.syr
run ngdbuild -intstyle ise -dd _ngo -nt timestamp -uc jpeg_decoder.ucf -p xc4vlx25-ff668-10 jpeg_decoder.ngc jpeg_decoder.ngd
run map -intstyle ise -p xc4vlx25-ff668-10 -pr off -o jpeg_decoder_map.ncd jpeg_decoder.ngd jpeg_decoder.pcf
run par -w -intstyle ise -ol high jpeg_decoder_map.ncd jpeg_decoder.ncd jpeg_decoder.pcf
run trce -intstyle ise -v 3 -o jpeg_decoder.twr jpeg_decoder.ncd jpeg_decoder.pcf

# The tools succeed even when timing is missed.
if ! grep -q '^Timing errors: 0 ' jpeg_decoder.twr; then
  echo "build.sh: jpeg_decoder misses its timing; see jpeg_decoder.twr" >&2
  exit 1
fi
