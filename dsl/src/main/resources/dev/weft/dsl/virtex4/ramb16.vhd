-- Weft's simulation model of the Virtex-4 RAMB16. A read gives X while the other port writes the same bits, unless
-- that port is READ_FIRST and shares its clock edge; two writes to the same bits leave X. Cascading and inverted
-- output clocks are not modelled, and stop the simulation.
library ieee;
use ieee.std_logic_1164.all;

entity RAMB16 is
  generic (
    DOA_REG, DOB_REG                       : integer := 0;
    INIT_A, INIT_B                         : bit_vector := X"000000000";
    SRVAL_A, SRVAL_B                       : bit_vector := X"000000000";
    INVERT_CLK_DOA_REG, INVERT_CLK_DOB_REG : boolean := false;
    RAM_EXTENSION_A, RAM_EXTENSION_B       : string := "NONE";
    READ_WIDTH_A, READ_WIDTH_B             : integer := 0;
    WRITE_WIDTH_A, WRITE_WIDTH_B           : integer := 0;
    WRITE_MODE_A, WRITE_MODE_B             : string := "WRITE_FIRST";
    SIM_COLLISION_CHECK                    : string := "ALL";
    INIT_00, INIT_01, INIT_02, INIT_03, INIT_04, INIT_05, INIT_06, INIT_07,
    INIT_08, INIT_09, INIT_0A, INIT_0B, INIT_0C, INIT_0D, INIT_0E, INIT_0F,
    INIT_10, INIT_11, INIT_12, INIT_13, INIT_14, INIT_15, INIT_16, INIT_17,
    INIT_18, INIT_19, INIT_1A, INIT_1B, INIT_1C, INIT_1D, INIT_1E, INIT_1F,
    INIT_20, INIT_21, INIT_22, INIT_23, INIT_24, INIT_25, INIT_26, INIT_27,
    INIT_28, INIT_29, INIT_2A, INIT_2B, INIT_2C, INIT_2D, INIT_2E, INIT_2F,
    INIT_30, INIT_31, INIT_32, INIT_33, INIT_34, INIT_35, INIT_36, INIT_37,
    INIT_38, INIT_39, INIT_3A, INIT_3B, INIT_3C, INIT_3D, INIT_3E, INIT_3F,
    INITP_00, INITP_01, INITP_02, INITP_03, INITP_04, INITP_05, INITP_06, INITP_07
      : bit_vector(255 downto 0) := (others => '0')
  );
  port (
    CASCADEOUTA, CASCADEOUTB : out std_ulogic := '0';
    DOA, DOB                 : out std_logic_vector(31 downto 0) := (others => '0');
    DOPA, DOPB               : out std_logic_vector(3 downto 0) := (others => '0');
    ADDRA, ADDRB             : in  std_logic_vector(14 downto 0);
    CASCADEINA, CASCADEINB   : in  std_ulogic;
    CLKA, CLKB               : in  std_ulogic;
    DIA, DIB                 : in  std_logic_vector(31 downto 0);
    DIPA, DIPB               : in  std_logic_vector(3 downto 0);
    ENA, ENB                 : in  std_ulogic;
    REGCEA, REGCEB           : in  std_ulogic;
    SSRA, SSRB               : in  std_ulogic;
    WEA, WEB                 : in  std_logic_vector(3 downto 0)
  );
end entity RAMB16;

architecture model of RAMB16 is
  -- The data bits come first and the parity bits after them, in the memory and in a port's word.
  constant DATA_BITS : integer := 16384;
  subtype content is std_logic_vector(DATA_BITS + 2047 downto 0);
  subtype word is std_logic_vector(35 downto 0);
  constant UNKNOWN : word := (others => 'X');

  constant INITIAL : bit_vector(content'range) :=
    INITP_07 & INITP_06 & INITP_05 & INITP_04 & INITP_03 & INITP_02 & INITP_01 & INITP_00 &
    INIT_3F & INIT_3E & INIT_3D & INIT_3C & INIT_3B & INIT_3A & INIT_39 & INIT_38 &
    INIT_37 & INIT_36 & INIT_35 & INIT_34 & INIT_33 & INIT_32 & INIT_31 & INIT_30 &
    INIT_2F & INIT_2E & INIT_2D & INIT_2C & INIT_2B & INIT_2A & INIT_29 & INIT_28 &
    INIT_27 & INIT_26 & INIT_25 & INIT_24 & INIT_23 & INIT_22 & INIT_21 & INIT_20 &
    INIT_1F & INIT_1E & INIT_1D & INIT_1C & INIT_1B & INIT_1A & INIT_19 & INIT_18 &
    INIT_17 & INIT_16 & INIT_15 & INIT_14 & INIT_13 & INIT_12 & INIT_11 & INIT_10 &
    INIT_0F & INIT_0E & INIT_0D & INIT_0C & INIT_0B & INIT_0A & INIT_09 & INIT_08 &
    INIT_07 & INIT_06 & INIT_05 & INIT_04 & INIT_03 & INIT_02 & INIT_01 & INIT_00;

  -- The data bits that one access covers.
  type span is record
    first, size : integer;
  end record;
  constant NOTHING : span := (0, 0);

  type port_state is record
    read, written : span;
    edge          : time;
    latch, stage  : word;
  end record;

  -- An unknown address may be anywhere.
  function span_at(address : std_logic_vector(14 downto 0); width : integer) return span is
    constant SIZE : integer := width - width / 9;
    variable first : integer := 0;
    variable place : integer := DATA_BITS / 2;
  begin
    if width = 0 then
      return NOTHING;
    end if;
    for i in 13 downto 0 loop
      exit when place < SIZE;
      case to_x01(address(i)) is
        when '1' => first := first + place;
        when '0' => null;
        when others => return (0, DATA_BITS);
      end case;
      place := place / 2;
    end loop;
    return (first, SIZE);
  end function span_at;

  function overlap(one, other : span) return boolean is
  begin
    return one.size > 0 and other.size > 0
      and one.first < other.first + other.size and other.first < one.first + one.size;
  end function overlap;

  function to_word(bits : bit_vector) return word is
    constant GIVEN  : std_logic_vector(bits'length - 1 downto 0) := to_stdlogicvector(bits);
    variable result : word := (others => '0');
  begin
    result(GIVEN'range) := GIVEN;
    return result;
  end function to_word;
begin
  assert RAM_EXTENSION_A = "NONE" and RAM_EXTENSION_B = "NONE" and not INVERT_CLK_DOA_REG and not INVERT_CLK_DOB_REG
    report "RAMB16: cascading and inverted output clocks are not modelled" severity failure;

  process (CLKA, CLKB)
    variable memory : content := to_stdlogicvector(INITIAL);
    variable a : port_state := (NOTHING, NOTHING, time'low, to_word(INIT_A), to_word(INIT_A));
    variable b : port_state := (NOTHING, NOTHING, time'low, to_word(INIT_B), to_word(INIT_B));
    variable edge_a, edge_b : boolean;

    impure function word_at(place : span) return word is
      constant PARITY : integer := DATA_BITS + place.first / 8;
      variable result : word := (others => '0');
    begin
      if place.size = DATA_BITS then
        return UNKNOWN;
      end if;
      result(place.size - 1 downto 0) := memory(place.first + place.size - 1 downto place.first);
      result(31 + place.size / 8 downto 32) := memory(PARITY + place.size / 8 - 1 downto PARITY);
      return result;
    end function word_at;

    -- Both ports read before either writes.
    procedure start(
      side : inout port_state; address : in std_logic_vector(14 downto 0); enable, stage_enable : in std_ulogic;
      write : in std_logic_vector(3 downto 0); read_width, write_width : in integer; mode : in string) is
    begin
      if to_x01(stage_enable) = '1' then
        side.stage := side.latch;
      elsif to_x01(stage_enable) = 'X' then
        side.stage := UNKNOWN;
      end if;
      side.edge    := now;
      side.read    := NOTHING;
      side.written := NOTHING;
      if to_x01(enable) /= '0' then
        if to_x01(write) /= "0000" then
          side.written := span_at(address, write_width);
        end if;
        if side.written.size = 0 or mode /= "NO_CHANGE" then
          side.read  := span_at(address, read_width);
          side.latch := word_at(side.read);
        end if;
      end if;
    end procedure start;

    procedure finish(
      side : inout port_state; other : in port_state; enable, reset : in std_ulogic;
      write : in std_logic_vector(3 downto 0); data : in word; mode : in string; reset_value : in bit_vector) is
      constant FIRST : integer := side.written.first;
      constant SIZE  : integer := side.written.size;
      constant BYTES : integer := (SIZE + 7) / 8;
      variable given : word := to_x01(data);
      variable low, high : integer;
    begin
      if SIZE = DATA_BITS then
        memory := (others => 'X');
      elsif SIZE > 0 then
        -- A port narrower than four bytes needs its write enables repeated.
        for i in BYTES to 3 loop
          if write(i) /= write(i mod BYTES) then
            given := UNKNOWN;
          end if;
        end loop;
        if is_x(enable) or is_x(write) or (other.edge = now and overlap(side.written, other.written)) then
          given := UNKNOWN;
        end if;
        for i in 0 to BYTES - 1 loop
          if to_x01(write(i)) /= '0' or given = UNKNOWN then
            low  := 8 * i;
            high := low + (SIZE - 1) mod 8;
            memory(FIRST + high downto FIRST + low) := given(high downto low);
            if SIZE >= 8 then
              memory(DATA_BITS + FIRST / 8 + i) := given(32 + i);
            end if;
          end if;
        end loop;
      end if;
      if SIZE > 0 and mode = "WRITE_FIRST" then
        side.latch := word_at(side.read);
      end if;
      if is_x(enable) or (to_x01(enable) = '1' and is_x(reset)) then
        side.latch := UNKNOWN;
      elsif to_x01(enable) = '1' and to_x01(reset) = '1' then
        side.latch := to_word(reset_value);
        side.read  := NOTHING;
      end if;
    end procedure finish;

    procedure collide(reader : inout port_state; writer : in port_state; mode : in string) is
    begin
      if reader.edge = writer.edge and overlap(reader.read, writer.written)
        and not (mode = "READ_FIRST" and edge_a and edge_b) then
        reader.latch := UNKNOWN;
      end if;
    end procedure collide;

    procedure show(side : in port_state; staged : in integer; signal data, parity : out std_logic_vector) is
      variable shown : word := side.latch;
    begin
      if staged = 1 then
        shown := side.stage;
      end if;
      data   <= shown(31 downto 0);
      parity <= shown(35 downto 32);
    end procedure show;
  begin
    edge_a := rising_edge(CLKA);
    edge_b := rising_edge(CLKB);
    if edge_a then
      start(a, ADDRA, ENA, REGCEA, WEA, READ_WIDTH_A, WRITE_WIDTH_A, WRITE_MODE_A);
    end if;
    if edge_b then
      start(b, ADDRB, ENB, REGCEB, WEB, READ_WIDTH_B, WRITE_WIDTH_B, WRITE_MODE_B);
    end if;
    if edge_a then
      finish(a, b, ENA, SSRA, WEA, DIPA & DIA, WRITE_MODE_A, SRVAL_A);
    end if;
    if edge_b then
      finish(b, a, ENB, SSRB, WEB, DIPB & DIB, WRITE_MODE_B, SRVAL_B);
    end if;
    if edge_a or edge_b then
      collide(a, b, WRITE_MODE_B);
      collide(b, a, WRITE_MODE_A);
    end if;
    if edge_a or edge_b or now = 0 ns then
      show(a, DOA_REG, DOA, DOPA);
      show(b, DOB_REG, DOB, DOPB);
    end if;
  end process;
end architecture model;
