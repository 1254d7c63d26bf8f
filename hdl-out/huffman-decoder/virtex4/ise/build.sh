#!/bin/sh
# Builds huffman_decoder for xc4vlx25-ff668-10 with ISE 14.7. Exits with 1 if a step fails or timing is missed, and with 3 without ISE.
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
rm -f huffman_decoder.syr \
  huffman_decoder_map.ncd \
  huffman_decoder_map.mrp \
  huffman_decoder.pcf \
  huffman_decoder.par \
  huffman_decoder.twr \
  huffman_decoder.bit

run xst -intstyle ise -ifn huffman_decoder.xst -ofn huffman_decoder.syr
run ngdbuild -intstyle ise -dd _ngo -nt timestamp -uc huffman_decoder.ucf -p xc4vlx25-ff668-10 huffman_decoder.ngc huffman_decoder.ngd
run map -intstyle ise -p xc4vlx25-ff668-10 -pr off -o huffman_decoder_map.ncd huffman_decoder.ngd huffman_decoder.pcf
run par -w -intstyle ise -ol high huffman_decoder_map.ncd huffman_decoder.ncd huffman_decoder.pcf
run trce -intstyle ise -v 3 -o huffman_decoder.twr huffman_decoder.ncd huffman_decoder.pcf

# The tools succeed even when timing is missed.
if ! grep -q '^Timing errors: 0 ' huffman_decoder.twr; then
  echo "build.sh: huffman_decoder misses its timing; see huffman_decoder.twr" >&2
  exit 1
fi
