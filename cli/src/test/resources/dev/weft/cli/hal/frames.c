/* Takes the driver through its paces on the pixels in pixels.raw. It prints each result, with the file in hexadecimal. */
#include <io.h>
#include <stdio.h>
#include <stdlib.h>

#include "jpeg_avalon.h"
#include "system.h"

static uint8_t pixels[1 << 16];
static uint8_t file[1 << 16];
static jpeg_avalon_job job;

static void report(const char *name, jpeg_avalon_result result) {
  size_t i;

  printf("%s %d ", name, (int)result);
  for (i = 0; result == JPEG_AVALON_OK && i < job.length; i++) {
    printf("%02x", file[i]);
  }
  printf("\n");
}

static void frame(const char *name, unsigned width, unsigned height, unsigned quality, size_t capacity) {
  job.width = width;
  job.height = height;
  job.quality = quality;
  job.capacity = capacity;
  report(name, jpeg_avalon_encode(&job));
}

int main(int argc, char **argv) {
  FILE *source = fopen("pixels.raw", "rb");
  unsigned width, height, i;
  uint8_t steps[64];

  if (argc != 3 || source == NULL || fread(pixels, 1, sizeof pixels, source) == 0) {
    return 8;
  }
  width = (unsigned)atoi(argv[1]);
  height = (unsigned)atoi(argv[2]);
  job.pixels = pixels;
  job.file = file;

  job.base = 2 * JPEG_AVALON_0_BASE;
  frame("elsewhere", width, height, 0, sizeof file);
  job.base = JPEG_AVALON_0_BASE;
  frame("wide", JPEG_AVALON_MAX_WIDTH + 1, 1, 0, sizeof file);
  frame("quality101", width, height, 101, sizeof file);
  frame("cramped", width, height, 0, 700);
  frame("plain", width, height, 0, sizeof file);
  frame("exact", width, height, 0, job.length);
  frame("quality100", width, height, 100, sizeof file);
  for (i = 1; i <= 8; i++) {
    char name[] = {'r', 'o', 'w', 's', (char)('0' + i), 0};
    frame(name, width, i, 0, sizeof file);
  }

  jpeg_avalon_start(&job, 0);
  (void)IORD(job.base, JPEG_AVALON_OUTPUT_REG);
  report("meddled", jpeg_avalon_service(&job));
  jpeg_avalon_start(&job, 0);
  IOWR(job.base, JPEG_AVALON_SIZE_REG, 0);
  while (jpeg_avalon_service(&job) == JPEG_AVALON_BUSY) {
  }
  report("refused", job.result);

  for (i = 0; i < 64; i++) {
    steps[i] = (uint8_t)(3 + i);
  }
  job.length = 0;
  report("table2", jpeg_avalon_set_table(job.base, 2, steps));
  jpeg_avalon_set_table(job.base, 0, steps);
  jpeg_avalon_set_table(job.base, 1, steps);
  frame("tables", width, height, 0, sizeof file);
  return 0;
}
