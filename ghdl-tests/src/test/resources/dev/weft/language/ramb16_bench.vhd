library ieee, unisim;
use ieee.std_logic_1164.all;

entity ramb16_bench is
end entity ramb16_bench;

architecture bench of ramb16_bench is
  signal clk, reset : std_logic := '0';
  signal address_a, address_b : std_logic_vector(14 downto 0) := (others => '0');
  signal write_a, write_b     : std_logic_vector(3 downto 0) := "0000";
  signal data                 : std_logic_vector(31 downto 0) := (others => '0');
  type words is array (0 to 2) of std_logic_vector(31 downto 0);
  signal a, b : words;
  constant UNKNOWN : std_logic_vector(31 downto 0) := (others => 'X');

  function mode(index : integer) return string is
  begin
    case index is
      when 0 => return "READ_FIRST";
      when 1 => return "WRITE_FIRST";
      when others => return "NO_CHANGE";
    end case;
  end function mode;
begin
  blocks : for i in words'range generate
    ram : entity unisim.RAMB16
      generic map (
        READ_WIDTH_A => 36, WRITE_WIDTH_A => 36, READ_WIDTH_B => 36, WRITE_WIDTH_B => 36, WRITE_MODE_A => mode(i),
        SRVAL_B => X"0000000EE", INIT_00 => X"0000000000000000000000000000000000000000000000002222222211111111")
      port map (
        DOA => a(i), DOB => b(i), ADDRA => address_a, ADDRB => address_b, CASCADEINA => '0', CASCADEINB => '0',
        CLKA => clk, CLKB => clk, DIA => data, DIB => x"BBBBBBBB", DIPA => "0000", DIPB => "0000", ENA => '1',
        ENB => '1', REGCEA => '0', REGCEB => '0', SSRA => '0', SSRB => reset, WEA => write_a, WEB => write_b);
  end generate blocks;

  process
    procedure edge(word_a, word_b : std_logic; bytes_a, bytes_b : std_logic_vector) is
    begin
      address_a(5) <= word_a; address_b(5) <= word_b; write_a <= bytes_a; write_b <= bytes_b;
      wait for 1 ns; clk <= '1';
      wait for 1 ns; clk <= '0';
    end procedure edge;
  begin
    data <= x"AAAAAAAA";
    edge('0', '1', "0000", "0000");
    assert a(0) = x"11111111" and b(0) = x"22222222" report "INIT" severity failure;
    edge('1', '1', "1111", "0000");
    assert a(0) = x"22222222" and b(0) = x"22222222" report "READ_FIRST" severity failure;
    assert a(1) = x"AAAAAAAA" and b(1) = UNKNOWN report "WRITE_FIRST" severity failure;
    assert a(2) = x"11111111" and b(2) = UNKNOWN report "NO_CHANGE" severity failure;
    edge('0', '1', "0100", "0000");
    assert a(1) = x"11AA1111" and b(1) = x"AAAAAAAA" report "a byte enable" severity failure;
    edge('0', 'X', "0000", "0000");
    assert a(1) = x"11AA1111" and b(1) = UNKNOWN report "an unknown read address" severity failure;
    reset <= '1';
    edge('1', '1', "0000", "0000");
    assert a(1) = x"AAAAAAAA" and b(1) = x"000000EE" report "SSR" severity failure;
    reset <= '0';
    edge('1', '1', "1111", "1111");
    edge('0', '1', "0000", "0000");
    assert a(0) = x"11AA1111" and b(0) = UNKNOWN report "two writes to one word" severity failure;
    edge('X', '1', "1111", "0000");
    edge('0', '0', "0000", "0000");
    assert b(0) = UNKNOWN report "an unknown write address" severity failure;
    report "all checks ran";
    wait;
  end process;
end architecture bench;
