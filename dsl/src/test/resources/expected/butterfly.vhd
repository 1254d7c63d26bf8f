-- A sum, and a difference scaled by cos(pi/4), two cycles later.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity butterfly is
  port (
    clk  : in  std_logic;
    rst  : in  std_logic;
    a    : in  std_logic_vector(7 downto 0);                     -- -128..127
    b    : in  std_logic_vector(7 downto 0);                     -- -128..127
    sum  : out std_logic_vector(8 downto 0) := (others => '0');  -- -256..254
    diff : out std_logic_vector(8 downto 0) := (others => '0')   -- -180..180
  );
end entity butterfly;

architecture rtl of butterfly is
  -- Constants
  constant cos : signed(8 downto 0) := to_signed(181, 9);  -- 0.707

  -- Registers
  signal delta    : signed(8 downto 0)  := (others => '0');  -- -255..255
  signal scaled   : signed(16 downto 0) := (others => '0');  -- -180.293..180.293 with 8 fraction bits
  signal total_d1 : signed(8 downto 0)  := (others => '0');  -- -256..254
  signal total_d2 : signed(8 downto 0)  := (others => '0');  -- -256..254

  -- Logic
  signal total    : signed(8 downto 0)  := (others => '0');  -- -256..254
  signal diff_sum : signed(16 downto 0) := (others => '0');  -- -179.793..180.793 with 8 fraction bits
begin
  total    <= resize(signed(a), 9) + resize(signed(b), 9);
  diff_sum <= scaled + 128;

  process (clk)
  begin
    if rising_edge(clk) then
      delta    <= resize(signed(a), 9) - resize(signed(b), 9);
      scaled   <= signed(resize(unsigned(delta * cos), 17));
      total_d1 <= total;
      total_d2 <= total_d1;
    end if;
  end process;

  sum  <= std_logic_vector(total_d2);
  diff <= std_logic_vector(diff_sum(16 downto 8));
end architecture rtl;
