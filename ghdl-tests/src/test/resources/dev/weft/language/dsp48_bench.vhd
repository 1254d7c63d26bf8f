-- The model computes in integers; this checks it against numeric_std in every OPMODE.
library ieee, unisim;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.math_real.all;

entity dsp48_bench is
end entity dsp48_bench;

architecture bench of dsp48_bench is
  signal clk, subtract, carry, reset : std_logic := '0';
  signal enable  : std_logic := '1';
  signal a, b    : std_logic_vector(17 downto 0) := (others => '0');
  signal c, pcin : std_logic_vector(47 downto 0) := (others => '0');
  signal opmode  : std_logic_vector(6 downto 0) := (others => '0');
  type sums is array (0 to 2) of std_logic_vector(47 downto 0);
  signal p : sums;

  -- Instance 0 has no register, instance 1 has only P, and instance 2 has them all.
  type choices is array (0 to 2) of integer;
  constant INNER : choices := (0, 0, 1);
  constant LAST  : choices := (0, 1, 1);

  function legacy_mode(registered : integer) return string is
  begin
    if registered = 1 then
      return "MULT18X18S";
    end if;
    return "MULT18X18";
  end function legacy_mode;
begin
  slices : for i in p'range generate
    slice : entity unisim.DSP48
      generic map (
        AREG => INNER(i), BREG => INNER(i), CREG => INNER(i), MREG => INNER(i), PREG => LAST(i),
        OPMODEREG => INNER(i), SUBTRACTREG => INNER(i), CARRYINREG => INNER(i), CARRYINSELREG => INNER(i),
        LEGACY_MODE => legacy_mode(INNER(i)))
      port map (
        P => p(i), A => a, B => b, BCIN => b, C => c, PCIN => pcin, OPMODE => opmode, SUBTRACT => subtract,
        CARRYIN => carry, CARRYINSEL => "00", CLK => clk, CEA => '1', CEB => '1', CEC => '1', CEM => '1',
        CEP => enable, CECTRL => '1', CECARRYIN => '1', CECINSUB => '1', RSTA => '0', RSTB => '0', RSTC => '0',
        RSTM => '0', RSTP => reset, RSTCTRL => '0', RSTCARRYIN => '0');
  end generate slices;

  process
    constant UNKNOWN : std_logic_vector(47 downto 0) := (others => 'X');
    variable seed, other_seed : positive := 1;
    variable held, xy, z, sum : signed(47 downto 0);
    variable legal, fed_back  : boolean;

    impure function random(width : positive) return std_logic_vector is
      variable bits : std_logic_vector(width - 1 downto 0) := (others => '0');
      variable draw : real;
    begin
      for i in bits'range loop
        uniform(seed, other_seed, draw);
        if draw < 0.5 then
          bits(i) := '1';
        end if;
      end loop;
      return bits;
    end function random;

    procedure edge is
    begin
      wait for 1 ns; clk <= '1';
      wait for 1 ns; clk <= '0';
    end procedure edge;
  begin
    for round in 0 to 1023 loop
      opmode <= "0110000"; c <= random(48); subtract <= '0'; carry <= '0';
      edge;
      held := signed(p(1));
      assert p(1) = c report "loading C" severity failure;

      a <= random(18); b <= random(18); c <= random(48); pcin <= random(48);
      (subtract, carry) <= random(2);
      opmode <= std_logic_vector(to_unsigned(round mod 128, 7));
      if round < 128 then
        a <= (17 => '1', others => '0'); b <= (17 => '1', others => '0');
      end if;
      edge;
      legal    := (opmode(1 downto 0) = "01") = (opmode(3 downto 2) = "01") and opmode(3 downto 2) /= "10";
      fed_back := opmode(1 downto 0) = "10" or opmode(5 downto 4) = "10";
      case opmode(1 downto 0) is
        when "01" => xy := resize(signed(a) * signed(b), 48);
        when "10" => xy := held;
        when "11" => xy := resize(signed(a) & signed(b), 48);
        when others => xy := (others => '0');
      end case;
      if opmode(3 downto 2) = "11" then
        xy := xy + signed(c);
      end if;
      case opmode(6 downto 4) is
        when "000" => z := (others => '0');
        when "001" => z := signed(pcin);
        when "010" => z := held;
        when "011" => z := signed(c);
        when "101" => z := shift_right(signed(pcin), 17);
        when "110" => z := shift_right(held, 17);
        when others => legal := false;
      end case;
      xy  := xy + signed'('0' & carry);
      sum := z + xy;
      if subtract = '1' then
        sum := z - xy;
      end if;
      if not legal then
        sum := signed(UNKNOWN);
      end if;
      assert p(1) = std_logic_vector(sum) report "P in round " & integer'image(round) severity failure;
      assert (fed_back and p(0) = UNKNOWN) or (not fed_back and p(0) = p(1))
        report "unregistered P in round " & integer'image(round) severity failure;
    end loop;

    opmode <= "0000101"; subtract <= '0'; carry <= '0'; c <= UNKNOWN; pcin <= UNKNOWN;
    a <= std_logic_vector(to_signed(-3, 18)); b <= std_logic_vector(to_signed(5, 18));
    edge;
    a(7) <= 'U';
    edge;
    edge;
    assert signed(p(2)) = -15 report "three edges to P, whatever the unused inputs" severity failure;
    enable <= '0';
    edge;
    assert signed(p(2)) = -15 report "holding" severity failure;
    enable <= '1';
    edge;
    assert p(2) = UNKNOWN report "an unknown operand" severity failure;
    enable <= '0'; reset <= '1';
    edge;
    assert signed(p(2)) = 0 report "a reset wins over the enable" severity failure;
    enable <= 'X'; reset <= '0'; opmode <= "0000000";
    edge;
    assert p(1) = UNKNOWN report "an unknown enable" severity failure;
    report "all checks ran";
    wait;
  end process;
end architecture bench;
