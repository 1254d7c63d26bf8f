/*
 * Codes a gradient from interrupts, and prints the file in hexadecimal. On your computer, "xxd -r -p" makes a .jpg of it.
 * The names from system.h are those of an instance called jpeg_avalon_0, as Qsys calls the first.
 */
#include <stdio.h>
#include <sys/alt_irq.h>
#include <unistd.h>

#include "jpeg_avalon.h"
#include "system.h"

#define WIDTH (JPEG_AVALON_MAX_WIDTH < 48 ? JPEG_AVALON_MAX_WIDTH : 48)
#define HEIGHT 32

static uint8_t pixels[HEIGHT][WIDTH][JPEG_AVALON_PIXEL_BYTES];
static uint8_t file[8192];
static jpeg_avalon_job job;

int main(void) {
  unsigned x, y, channel;
  size_t i;

  for (y = 0; y < HEIGHT; y++) {
    for (x = 0; x < WIDTH; x++) {
      for (channel = 0; channel < JPEG_AVALON_PIXEL_BYTES; channel++) {
        pixels[y][x][channel] = (uint8_t)(channel == 0 ? 5 * x : channel == 1 ? 8 * y : 128);
      }
    }
  }

  job.base = JPEG_AVALON_0_BASE;
  job.pixels = &pixels[0][0][0];
  job.width = WIDTH;
  job.height = HEIGHT;
  job.quality = JPEG_AVALON_RUNTIME_TABLES ? 90 : 0;
  job.file = file;
  job.capacity = sizeof file;

  /* Without interrupts, jpeg_avalon_encode(&job) does all of this. */
  alt_ic_isr_register(JPEG_AVALON_0_IRQ_INTERRUPT_CONTROLLER_ID, JPEG_AVALON_0_IRQ, jpeg_avalon_isr, &job, NULL);
  jpeg_avalon_start(&job, 1);
  while (job.result == JPEG_AVALON_BUSY) {
    usleep(100);
  }

  if (job.result != JPEG_AVALON_OK) {
    printf("The frame failed with jpeg_avalon_result %d\n", (int)job.result);
    return 1;
  }
  for (i = 0; i < job.length; i++) {
    printf(i % 32 == 31 || i + 1 == job.length ? "%02x\n" : "%02x", file[i]);
  }
  return 0;
}
