# Makes the Project Navigator project {{top}}.xise, or brings it up to date, and builds it.
# Run it from any folder, in the ISE command prompt: xtclsh {{top}}.tcl

cd [file dirname [file normalize [info script]]]

if {[file exists {{top}}.xise]} {
  project open {{top}}.xise
} else {
  project new {{top}}.xise
}
project set family Virtex4
project set device {{die}}
project set package {{package}}
project set speed -{{speed}}

# Adding a file twice is an error.
proc add {path} {
  if {[catch {xfile get [file tail $path] name}]} {
    xfile add $path
  }
}
{{sources}}
add {{top}}.ucf
project set top {{top}}

project set "Add I/O Buffers" {{pads}} -process "Synthesize - XST"
project set "Trim Unconnected Signals" {{pads}} -process "Map"
project set "Place & Route Effort Level (Overall)" "High" -process "Place & Route"
project set "Unused IOB Pins" "Float" -process "Generate Programming File"
project set "FPGA Start-Up Clock" "JTAG Clock" -process "Generate Programming File"

set built [process run "{{goal}}"]
project close
if {!$built} {
  error "ISE could not build {{top}}; its messages are above"
}

# The tools succeed even when timing is missed.
set report [open {{top}}.twr]
set timing [read $report]
close $report
if {![regexp {Timing errors: 0 } $timing]} {
  error "{{top}} misses its timing; see {{top}}.twr"
}
