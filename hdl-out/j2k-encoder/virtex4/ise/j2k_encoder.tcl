# Makes the Project Navigator project j2k_encoder.xise, or brings it up to date, and builds it.
# Run it from any folder, in the ISE command prompt: xtclsh j2k_encoder.tcl

cd [file dirname [file normalize [info script]]]

set fresh [expr {![file exists j2k_encoder.xise]}]
if {$fresh} {
  project new j2k_encoder.xise
} else {
  project open j2k_encoder.xise
}
project set family Virtex4
project set device xc4vlx25
project set package ff668
project set speed -10

# Adding a file twice is an error.
proc add {path} {
  if {$::fresh || [catch {xfile get [file tail $path] name}]} {
    xfile add $path
  }
}
add ../rtl/j2k_encoder_framer.vhd
add ../rtl/j2k_encoder_row_gate.vhd
add ../rtl/j2k_encoder_colour_transform.vhd
add ../rtl/j2k_encoder_dwt_register_slice.vhd
add ../rtl/j2k_encoder_first_columns.vhd
add ../rtl/j2k_encoder_first_rows.vhd
add ../rtl/j2k_encoder_dsp48_add_c.vhd
add ../rtl/j2k_encoder_first_vertical_0_multiply_add.vhd
add ../rtl/j2k_encoder_first_vertical_0.vhd
add ../rtl/j2k_encoder_first_vertical_1_multiply_add.vhd
add ../rtl/j2k_encoder_first_vertical_1.vhd
add ../rtl/j2k_encoder_first_vertical_2_multiply_add.vhd
add ../rtl/j2k_encoder_first_vertical_2.vhd
add ../rtl/j2k_encoder_first_vertical_3_multiply_add.vhd
add ../rtl/j2k_encoder_first_vertical_3.vhd
add ../rtl/j2k_encoder_first_horizontal_0_multiply_add.vhd
add ../rtl/j2k_encoder_first_horizontal_0.vhd
add ../rtl/j2k_encoder_first_horizontal_1_multiply_add.vhd
add ../rtl/j2k_encoder_first_horizontal_1.vhd
add ../rtl/j2k_encoder_first_horizontal_2_multiply_add.vhd
add ../rtl/j2k_encoder_first_horizontal_2.vhd
add ../rtl/j2k_encoder_first_horizontal_3_multiply_add.vhd
add ../rtl/j2k_encoder_first_horizontal_3.vhd
add ../rtl/j2k_encoder_scaler_multiplier.vhd
add ../rtl/j2k_encoder_scaler.vhd
add ../rtl/j2k_encoder_first_queue_shift_register.vhd
add ../rtl/j2k_encoder_first_queue.vhd
add ../rtl/j2k_encoder_first_feeder.vhd
add ../rtl/j2k_encoder_first_flusher.vhd
add ../rtl/j2k_encoder_level_1.vhd
add ../rtl/j2k_encoder_dwt_lows_shift_register.vhd
add ../rtl/j2k_encoder_dwt_lows.vhd
add ../rtl/j2k_encoder_deeper_columns.vhd
add ../rtl/j2k_encoder_deeper_rows.vhd
add ../rtl/j2k_encoder_deeper_vertical_0.vhd
add ../rtl/j2k_encoder_deeper_vertical_1.vhd
add ../rtl/j2k_encoder_deeper_vertical_2.vhd
add ../rtl/j2k_encoder_deeper_vertical_3.vhd
add ../rtl/j2k_encoder_deeper_horizontal_0.vhd
add ../rtl/j2k_encoder_deeper_horizontal_1.vhd
add ../rtl/j2k_encoder_deeper_horizontal_2.vhd
add ../rtl/j2k_encoder_deeper_horizontal_3.vhd
add ../rtl/j2k_encoder_deeper_queue_shift_register.vhd
add ../rtl/j2k_encoder_deeper_queue.vhd
add ../rtl/j2k_encoder_deeper_feeder.vhd
add ../rtl/j2k_encoder_deeper_flusher.vhd
add ../rtl/j2k_encoder_levels_2_to_5.vhd
add ../rtl/j2k_encoder_dwt_register_slice_2.vhd
add ../rtl/j2k_encoder_numbering.vhd
add ../rtl/j2k_encoder_j2k_dwt.vhd
add ../rtl/j2k_encoder_quantizer_multiplier.vhd
add ../rtl/j2k_encoder_quantizer_multiplier_2.vhd
add ../rtl/j2k_encoder_j2k_quantizer.vhd
add ../rtl/j2k_encoder_ring_rows.vhd
add ../rtl/j2k_encoder_ring_writer.vhd
add ../rtl/j2k_encoder_ram_banks.vhd
add ../rtl/j2k_encoder_store_answers_shift_register.vhd
add ../rtl/j2k_encoder_store_answers.vhd
add ../rtl/j2k_encoder_on_chip_store.vhd
add ../rtl/j2k_encoder_block_order.vhd
add ../rtl/j2k_encoder_quad_scan.vhd
add ../rtl/j2k_encoder_ring_reader.vhd
add ../rtl/j2k_encoder_stripe_buffer.vhd
add ../rtl/j2k_encoder_quad_analyser.vhd
add ../rtl/j2k_encoder_byte_stacks.vhd
add ../rtl/j2k_encoder_suffixes_mel_bytes.vhd
add ../rtl/j2k_encoder_suffixes_fifo_shift_register.vhd
add ../rtl/j2k_encoder_suffixes_fifo.vhd
add ../rtl/j2k_encoder_suffix_store.vhd
add ../rtl/j2k_encoder_coder_vlc_codes_shift_register.vhd
add ../rtl/j2k_encoder_coder_vlc_codes.vhd
add ../rtl/j2k_encoder_vlc_packer.vhd
add ../rtl/j2k_encoder_coder_register_slice.vhd
add ../rtl/j2k_encoder_coder_register_slice_2.vhd
add ../rtl/j2k_encoder_coder_fifo_shift_register.vhd
add ../rtl/j2k_encoder_coder_fifo.vhd
add ../rtl/j2k_encoder_mel_coder.vhd
add ../rtl/j2k_encoder_bit_stuffer.vhd
add ../rtl/j2k_encoder_coder_mag_sgn_codes_shift_register.vhd
add ../rtl/j2k_encoder_coder_mag_sgn_codes.vhd
add ../rtl/j2k_encoder_mag_sgn_packer.vhd
add ../rtl/j2k_encoder_coder_fifo_2_shift_register.vhd
add ../rtl/j2k_encoder_coder_fifo_2.vhd
add ../rtl/j2k_encoder_coder_mag_sgn_words.vhd
add ../rtl/j2k_encoder_coder_register_slice_4.vhd
add ../rtl/j2k_encoder_segment_coder.vhd
add ../rtl/j2k_encoder_roster_fifo_shift_register.vhd
add ../rtl/j2k_encoder_roster_fifo.vhd
add ../rtl/j2k_encoder_roster.vhd
add ../rtl/j2k_encoder_main_header.vhd
add ../rtl/j2k_encoder_packet_headers.vhd
add ../rtl/j2k_encoder_writer_fifo_shift_register.vhd
add ../rtl/j2k_encoder_writer_fifo.vhd
add ../rtl/j2k_encoder_writer_fifo_2_shift_register.vhd
add ../rtl/j2k_encoder_writer_fifo_2.vhd
add ../rtl/j2k_encoder_file_writer.vhd
add ../rtl/j2k_encoder_beat_packer.vhd
add ../rtl/j2k_encoder_back_end.vhd
add ../rtl/j2k_encoder.vhd
add j2k_encoder.ucf
project set top rtl j2k_encoder

# If XST refuses the VHDL, add the line "-use_new_parser yes" to j2k_encoder.xst, which build.sh reads too.
set script [open j2k_encoder.xst]
if {[regexp -line -nocase {^\s*-use_new_parser\s+yes} [read $script]]} {
  project set "Other XST Command Line Options" "-use_new_parser yes" -process "Synthesize - XST"
}
close $script

project set "Add I/O Buffers" true -process "Synthesize - XST"
project set "Trim Unconnected Signals" true -process "Map"
project set "Place & Route Effort Level (Overall)" "High" -process "Place & Route"
project set "Unused IOB Pins" "Float" -process "Generate Programming File"
project set "FPGA Start-Up Clock" "JTAG Clock" -process "Generate Programming File"

set built [process run "Implement Design"]
project close
if {[string is false -strict $built]} {
  error "ISE could not build j2k_encoder; its messages are above"
}

# The tools succeed even when timing is missed.
if {[catch {open j2k_encoder.twr} report]} {
  puts "There is no j2k_encoder.twr, so check the timing in Project Navigator."
} else {
  set timing [read $report]
  close $report
  if {![regexp {Timing errors: 0 } $timing]} {
    error "j2k_encoder misses its timing; see j2k_encoder.twr"
  }
}
