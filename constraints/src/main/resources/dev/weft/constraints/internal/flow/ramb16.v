// The RAMB16 as dev.weft.dsl.virtex4.Ramb16 connects it: it starts empty, port A writes whole words, and port B reads
// them at the same width. Any other use gives wrong or undefined words, and so fails the netlist's check.
module RAMB16 #(
  parameter READ_WIDTH_A = 0, READ_WIDTH_B = 0, WRITE_WIDTH_A = 0, WRITE_WIDTH_B = 0, WRITE_MODE_A = 0, WRITE_MODE_B = 0,
  parameter DOA_REG = 0, DOB_REG = 0, INVERT_CLK_DOA_REG = 0, INVERT_CLK_DOB_REG = 0, SIM_COLLISION_CHECK = 0,
  parameter INIT_A = 0, INIT_B = 0, SRVAL_A = 0, SRVAL_B = 0, RAM_EXTENSION_A = 0, RAM_EXTENSION_B = 0,
  parameter INIT_00 = 0, INIT_01 = 0, INIT_02 = 0, INIT_03 = 0, INIT_04 = 0, INIT_05 = 0, INIT_06 = 0, INIT_07 = 0,
  parameter INIT_08 = 0, INIT_09 = 0, INIT_0A = 0, INIT_0B = 0, INIT_0C = 0, INIT_0D = 0, INIT_0E = 0, INIT_0F = 0,
  parameter INIT_10 = 0, INIT_11 = 0, INIT_12 = 0, INIT_13 = 0, INIT_14 = 0, INIT_15 = 0, INIT_16 = 0, INIT_17 = 0,
  parameter INIT_18 = 0, INIT_19 = 0, INIT_1A = 0, INIT_1B = 0, INIT_1C = 0, INIT_1D = 0, INIT_1E = 0, INIT_1F = 0,
  parameter INIT_20 = 0, INIT_21 = 0, INIT_22 = 0, INIT_23 = 0, INIT_24 = 0, INIT_25 = 0, INIT_26 = 0, INIT_27 = 0,
  parameter INIT_28 = 0, INIT_29 = 0, INIT_2A = 0, INIT_2B = 0, INIT_2C = 0, INIT_2D = 0, INIT_2E = 0, INIT_2F = 0,
  parameter INIT_30 = 0, INIT_31 = 0, INIT_32 = 0, INIT_33 = 0, INIT_34 = 0, INIT_35 = 0, INIT_36 = 0, INIT_37 = 0,
  parameter INIT_38 = 0, INIT_39 = 0, INIT_3A = 0, INIT_3B = 0, INIT_3C = 0, INIT_3D = 0, INIT_3E = 0, INIT_3F = 0,
  parameter INITP_00 = 0, INITP_01 = 0, INITP_02 = 0, INITP_03 = 0, INITP_04 = 0, INITP_05 = 0, INITP_06 = 0, INITP_07 = 0
) (
  input CLKA, CLKB, ENA, ENB, SSRA, SSRB, REGCEA, REGCEB, CASCADEINA, CASCADEINB,
  input [14:0] ADDRA, ADDRB,
  input [31:0] DIA, DIB,
  input [3:0] DIPA, DIPB, WEA, WEB,
  output CASCADEOUTA, CASCADEOUTB,
  output [31:0] DOA, DOB,
  output [3:0] DOPA, DOPB
);
  localparam PARITY = WRITE_WIDTH_A / 9, DATA = WRITE_WIDTH_A - PARITY, LOW = $clog2(DATA);
  localparam [35:0] USED = ((36'd1 << PARITY) - 1) << 32 | ((36'd1 << DATA) - 1);

  // Setting every word at the start would take Yosys minutes, so a flag tells which have been written.
  reg [35:0] words [0:(16384 >> LOW) - 1];
  reg [(16384 >> LOW) - 1:0] written = 0;
  reg [35:0] word = 0;

  always @(posedge CLKA)
    if (ENA && &WEA) begin
      words[ADDRA[13:LOW]] <= {DIPA, DIA} & USED;
      written <= written | 1'b1 << ADDRA[13:LOW];
    end

  always @(posedge CLKB)
    if (ENB) word <= written[ADDRB[13:LOW]] ? words[ADDRB[13:LOW]] : 0;

  assign {DOPB, DOB} = READ_WIDTH_B == WRITE_WIDTH_A && DOB_REG == 0 ? word : 36'bx;
endmodule
