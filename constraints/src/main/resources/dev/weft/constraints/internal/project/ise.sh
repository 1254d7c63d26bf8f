#!/bin/sh
# Builds {{top}} for {{part}} with ISE 14.7. Exits with 1 if a step fails or timing is missed, and with 3 without ISE.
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
rm -f {{outputs}}

{{steps}}

# The tools succeed even when timing is missed.
if ! grep -q '^Timing errors: 0 ' {{top}}.twr; then
  echo "build.sh: {{top}} misses its timing; see {{top}}.twr" >&2
  exit 1
fi
