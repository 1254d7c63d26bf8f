#include <stdint.h>

int alt_ic_isr_register(uint32_t controller, uint32_t irq, void (*isr)(void *), void *context, void *flags);
