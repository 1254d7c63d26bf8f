#!/bin/sh
# Builds quantizer for xc4vlx25-ff668-10 with ISE 14.7. Exits with 1 if a step fails or timing is missed, and with 3 without ISE.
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
rm -f quantizer.syr \
  quantizer_map.ncd \
  quantizer_map.mrp \
  quantizer.pcf \
  quantizer.par \
  quantizer.twr \
  quantizer.bit

run xst -intstyle ise -ifn quantizer.xst -ofn quantizer.syr
run ngdbuild -intstyle ise -dd _ngo -nt timestamp -uc quantizer.ucf -p xc4vlx25-ff668-10 quantizer.ngc quantizer.ngd
run map -intstyle ise -p xc4vlx25-ff668-10 -pr off -o quantizer_map.ncd quantizer.ngd quantizer.pcf
run par -w -intstyle ise -ol high quantizer_map.ncd quantizer.ncd quantizer.pcf
run trce -intstyle ise -v 3 -o quantizer.twr quantizer.ncd quantizer.pcf

# The tools succeed even when timing is missed.
if ! grep -q '^Timing errors: 0 ' quantizer.twr; then
  echo "build.sh: quantizer misses its timing; see quantizer.twr" >&2
  exit 1
fi
