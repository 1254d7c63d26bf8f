library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity timer is
  port (
    clk      : in  std_logic;
    rst      : in  std_logic;
    start    : in  std_logic;        -- ignored while the timer runs
    finished : out std_logic := '0'
  );
end entity timer;

architecture rtl of timer is
  type phase_t is (IDLE, COUNT, DONE);

  -- Registers
  signal phase : phase_t              := IDLE;
  signal ticks : unsigned(3 downto 0) := (others => '0');  -- 0..9

  -- Logic
  signal ticks_last : std_logic := '0';
begin
  ticks_last <= '1' when ticks = 9 else '0';

  process (clk)
  begin
    if rising_edge(clk) then
      case phase is
        when IDLE =>
          if start = '1' then
            phase <= COUNT;
          end if;
        when COUNT =>
          if ticks_last = '1' then
            ticks <= (others => '0');
            phase <= DONE;
          else
            ticks <= ticks + 1;
          end if;
        when DONE =>
          phase <= IDLE;
      end case;
      if rst = '1' then
        phase <= IDLE;
        ticks <= (others => '0');
      end if;
    end if;
  end process;

  finished <= '1' when phase = DONE else '0';
end architecture rtl;
