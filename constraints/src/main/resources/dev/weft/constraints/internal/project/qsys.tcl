# {{name}} for Qsys. Put this folder in your project's ip/ folder, or on Qsys's IP search path.

# Quartus II 13.0sp1 itself writes 13.1 here.
package require -exact qsys 13.1

set_module_property NAME {{name}}
set_module_property VERSION 1.0
set_module_property DISPLAY_NAME {{name}}
set_module_property DESCRIPTION {{summary}}
set_module_property GROUP Weft
set_module_property INSTANTIATE_IN_SYSTEM_MODULE true
set_module_property EDITABLE false
set_module_property ANALYZE_HDL false

add_fileset QUARTUS_SYNTH QUARTUS_SYNTH "" ""
set_fileset_property QUARTUS_SYNTH TOP_LEVEL {{top}}
{{files}}
{{interfaces}}
