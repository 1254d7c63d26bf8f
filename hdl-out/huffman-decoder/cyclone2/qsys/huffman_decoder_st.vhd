-- huffman_decoder for Qsys: each stream has one data port, and packets are marked at both ends.
-- out_data holds, from its low bits up: out_data, out_component.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity huffman_decoder_st is
  port (
    clk               : in  std_logic;
    rst               : in  std_logic;
    in_valid          : in  std_logic;
    in_ready          : out std_logic                     := '0';
    in_data           : in  std_logic_vector(7 downto 0);
    in_startofpacket  : in  std_logic;
    in_endofpacket    : in  std_logic;
    out_valid         : out std_logic                     := '0';
    out_ready         : in  std_logic;
    out_data          : out std_logic_vector(13 downto 0) := (others => '0');
    out_startofpacket : out std_logic                     := '0';
    out_endofpacket   : out std_logic                     := '0';
    error             : out std_logic_vector(4 downto 0)  := (others => '0')
  );
end entity huffman_decoder_st;

architecture rtl of huffman_decoder_st is
  -- Registers
  signal out_between_packets : std_logic := '1';

  -- Logic
  signal out_valid_i : std_logic := '0';

  -- From core
  signal core_in_ready      : std_logic                     := '0';
  signal core_error         : std_logic_vector(4 downto 0)  := (others => '0');
  signal core_out_valid     : std_logic                     := '0';
  signal core_out_data      : std_logic_vector(11 downto 0) := (others => '0');
  signal core_out_component : std_logic_vector(1 downto 0)  := (others => '0');
  signal core_out_last      : std_logic                     := '0';
begin
  out_valid_i <= core_out_valid;

  u_core : entity work.huffman_decoder
    port map (
      clk           => clk,
      rst           => rst,
      in_valid      => in_valid,
      in_ready      => core_in_ready,
      in_data       => in_data,
      in_last       => in_endofpacket,
      error         => core_error,
      out_valid     => core_out_valid,
      out_ready     => out_ready,
      out_data      => core_out_data,
      out_component => core_out_component,
      out_last      => core_out_last);

  process (clk)
  begin
    if rising_edge(clk) then
      if out_valid_i = '1' and out_ready = '1' then
        out_between_packets <= core_out_last;
      end if;
      if rst = '1' then
        out_between_packets <= '1';
      end if;
    end if;
  end process;

  in_ready          <= core_in_ready;
  out_data          <= core_out_component & core_out_data;
  out_endofpacket   <= core_out_last;
  out_startofpacket <= out_between_packets;
  error             <= core_error;
  out_valid         <= out_valid_i;
end architecture rtl;
