/* A Nios II for the test to play. Requests are lines that begin with '@'; the answers come on standard input. */
#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/alt_irq.h>
#include <unistd.h>

static void (*handler)(void *);
static void *handler_context;

static uint32_t answer(void) {
  unsigned word;

  fflush(stdout);
  if (scanf("%u", &word) != 1) {
    exit(9);
  }
  return word;
}

uint32_t bus_read(uint32_t address) {
  printf("@read %u\n", address);
  return answer();
}

void bus_write(uint32_t address, uint32_t word) {
  printf("@write %u %u\n", address, word);
}

int alt_ic_isr_register(uint32_t controller, uint32_t irq, void (*isr)(void *), void *context, void *flags) {
  handler = isr;
  handler_context = context;
  return controller != 0 || irq != 3 || flags != NULL;
}

/* Interrupts come only while the program sleeps. */
int usleep(useconds_t time) {
  printf("@sleep %u\n", time);
  if (answer()) {
    handler(handler_context);
  }
  return 0;
}
