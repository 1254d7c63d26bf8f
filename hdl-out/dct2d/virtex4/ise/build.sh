#!/bin/sh
# Builds dct2d for xc4vlx25-ff668-10 with ISE 14.7. Exits with 1 if a step fails or timing is missed, and with 3 without ISE.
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
rm -f dct2d.syr \
  dct2d_map.ncd \
  dct2d_map.mrp \
  dct2d.pcf \
  dct2d.par \
  dct2d.twr \
  dct2d.bit

run xst -intstyle ise -ifn dct2d.xst -ofn dct2d.syr
run ngdbuild -intstyle ise -dd _ngo -nt timestamp -uc dct2d.ucf -p xc4vlx25-ff668-10 dct2d.ngc dct2d.ngd
run map -intstyle ise -p xc4vlx25-ff668-10 -pr off -o dct2d_map.ncd dct2d.ngd dct2d.pcf
run par -w -intstyle ise -ol high dct2d_map.ncd dct2d.ncd dct2d.pcf
run trce -intstyle ise -v 3 -o dct2d.twr dct2d.ncd dct2d.pcf

# The tools succeed even when timing is missed.
if ! grep -q '^Timing errors: 0 ' dct2d.twr; then
  echo "build.sh: dct2d misses its timing; see dct2d.twr" >&2
  exit 1
fi
