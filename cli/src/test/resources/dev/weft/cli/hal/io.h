/* Stands in for the HAL's io.h: each access goes to the test, which runs it on the simulated bus. */
#include <stdint.h>

uint32_t bus_read(uint32_t address);
void bus_write(uint32_t address, uint32_t word);

#define IORD(base, reg) bus_read((base) + 4 * (reg))
#define IOWR(base, reg, word) bus_write((base) + 4 * (reg), (word))
