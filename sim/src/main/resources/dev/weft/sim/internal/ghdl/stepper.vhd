-- Runs ${top} by commands on standard input, and answers each with the outputs.
--   s BITS         sets the inputs
--   t BITS DELAY   raises the chosen clocks, DELAY picoseconds after the last edge

library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;

entity ${top}_stepper is
end entity;

architecture bench of ${top}_stepper is
  signal clocks  : std_logic_vector(${clocks} - 1 downto 0) := (others => '0');
  signal inputs  : std_logic_vector(${inputs} - 1 downto 0) := "${rest}";
  signal outputs : std_logic_vector(${outputs} - 1 downto 0);
begin
  dut : entity work.${top}
    port map (
${connections});

  process
    variable request, answer : line;
    variable command         : character;
    variable values          : bit_vector(inputs'range);
    variable rising          : bit_vector(clocks'range);
    variable delay           : natural;
    variable edge            : time := 0 ns;
  begin
    while not endfile(input) loop
      readline(input, request);
      read(request, command);
      if command = 's' then
        read(request, values);
        inputs <= to_stdlogicvector(values);
        wait for 1 fs;
      else
        read(request, rising);
        read(request, delay);
        edge := edge + delay * 1 ps;
        wait for edge - now;
        clocks <= to_stdlogicvector(rising), (others => '0') after delay * 1 ps / 2;
        wait for 1 fs;
      end if;
      write(answer, string'("@ "));
      for i in outputs'range loop
        case to_x01(outputs(i)) is
          when '0'    => write(answer, character'('0'));
          when '1'    => write(answer, character'('1'));
          when others => write(answer, character'('x'));
        end case;
      end loop;
      writeline(output, answer);
    end loop;
    wait;
  end process;
end architecture;
