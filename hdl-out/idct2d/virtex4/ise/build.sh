#!/bin/sh
# Builds idct2d for xc4vlx25-ff668-10 with ISE 14.7. Exits with 1 if a step fails or timing is missed, and with 3 without ISE.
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
rm -f idct2d.syr \
  idct2d_map.ncd \
  idct2d_map.mrp \
  idct2d.pcf \
  idct2d.par \
  idct2d.twr \
  idct2d.bit

run xst -intstyle ise -ifn idct2d.xst -ofn idct2d.syr
run ngdbuild -intstyle ise -dd _ngo -nt timestamp -uc idct2d.ucf -p xc4vlx25-ff668-10 idct2d.ngc idct2d.ngd
run map -intstyle ise -p xc4vlx25-ff668-10 -pr off -o idct2d_map.ncd idct2d.ngd idct2d.pcf
run par -w -intstyle ise -ol high idct2d_map.ncd idct2d.ncd idct2d.pcf
run trce -intstyle ise -v 3 -o idct2d.twr idct2d.ncd idct2d.pcf

# The tools succeed even when timing is missed.
if ! grep -q '^Timing errors: 0 ' idct2d.twr; then
  echo "build.sh: idct2d misses its timing; see idct2d.twr" >&2
  exit 1
fi
