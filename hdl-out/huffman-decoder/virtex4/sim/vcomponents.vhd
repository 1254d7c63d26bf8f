-- Declares the Xilinx primitives that this design uses, for tools other than ISE, which has its own.

library ieee;
use ieee.std_logic_1164.all;

package vcomponents is
  component SRL16E
    generic (
      INIT : bit_vector := X"0000"
    );
    port (
      Q   : out std_ulogic := '0';
      A0  : in  std_ulogic;
      A1  : in  std_ulogic;
      A2  : in  std_ulogic;
      A3  : in  std_ulogic;
      CE  : in  std_ulogic;
      CLK : in  std_ulogic;
      D   : in  std_ulogic
    );
  end component;
end package vcomponents;
