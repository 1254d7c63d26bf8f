#include "jpeg_avalon.h"

#include <io.h>

#define READ(base, name) ((uint32_t)IORD(base, JPEG_AVALON_##name##_REG))
#define WRITE(base, name, word) IOWR(base, JPEG_AVALON_##name##_REG, word)

static jpeg_avalon_result check(const jpeg_avalon_job *job) {
  if (READ(job->base, ID) != JPEG_AVALON_MAGIC) {
    return JPEG_AVALON_NOT_FOUND;
  }
  if (job->width == 0 || job->width > JPEG_AVALON_MAX_WIDTH || job->height == 0 || job->height > 65535) {
    return JPEG_AVALON_BAD_SIZE;
  }
  if (job->quality > 100) {
    return JPEG_AVALON_BAD_QUALITY;
  }
  if (!JPEG_AVALON_RUNTIME_TABLES && job->quality != 0 && job->quality != READ(job->base, QUALITY)) {
    return JPEG_AVALON_FIXED_TABLES;
  }
  return JPEG_AVALON_BUSY;
}

/* Also masks every interrupt, so that the line falls. */
static jpeg_avalon_result finish(jpeg_avalon_job *job, jpeg_avalon_result result) {
  WRITE(job->base, CONTROL, JPEG_AVALON_CONTROL_START_MSK);
  job->result = result;
  return result;
}

/* Returns 0 if the file's buffer is too small. */
static int take_words(jpeg_avalon_job *job, uint32_t status) {
  size_t length = job->length;
  uint32_t bytes = 4 * JPEG_AVALON_GET(STATUS_WORDS, status);
  uint32_t word = 0;
  uint32_t i;

  if (status & JPEG_AVALON_STATUS_DONE_MSK) {
    bytes -= JPEG_AVALON_GET(STATUS_UNUSED_BYTES, status);
  }
  if (bytes > job->capacity - length) {
    return 0;
  }
  for (i = 0; i < bytes; i++) {
    word = i % 4 == 0 ? READ(job->base, OUTPUT) : word >> 8;
    job->file[length + i] = (uint8_t)word;
  }
  job->length = length + bytes;
  return 1;
}

static void give_pixels(jpeg_avalon_job *job, uint32_t room) {
  for (; room > 0 && job->pixels_left > 0; room--, job->pixels_left--) {
    uint32_t pixel = 0;
    int i;

    for (i = 0; i < JPEG_AVALON_PIXEL_BYTES; i++) {
      pixel = pixel << 8 | *job->next++;
    }
    WRITE(job->base, PIXEL, pixel);
  }
  /* With nothing left to give, an empty queue would interrupt for ever. */
  if (job->pixels_left == 0 && (job->interrupts & JPEG_AVALON_CONTROL_IRQ_ON_ROOM_MSK)) {
    job->interrupts &= ~JPEG_AVALON_CONTROL_IRQ_ON_ROOM_MSK;
    WRITE(job->base, CONTROL, job->interrupts);
  }
}

jpeg_avalon_result jpeg_avalon_start(jpeg_avalon_job *job, int use_interrupts) {
  jpeg_avalon_result result = check(job);

  if (result != JPEG_AVALON_NOT_FOUND) {
    /* An earlier frame's interrupt must not find this job half made. */
    WRITE(job->base, CONTROL, JPEG_AVALON_CONTROL_START_MSK);
  }
  job->length = 0;
  job->next = job->pixels;
  job->pixels_left = (uint32_t)job->width * job->height;
  job->interrupts = use_interrupts ? JPEG_AVALON_CONTROL_IRQ_ON_ROOM_MSK | JPEG_AVALON_CONTROL_IRQ_ON_WORDS_MSK |
                                         JPEG_AVALON_CONTROL_IRQ_ON_END_MSK
                                   : 0;
  job->result = result;
  if (result == JPEG_AVALON_BUSY) {
    WRITE(job->base, SIZE, JPEG_AVALON_PUT(SIZE_WIDTH, job->width) | JPEG_AVALON_PUT(SIZE_HEIGHT, job->height));
    WRITE(job->base, QUALITY, job->quality);
    /* The job must be in memory before the interrupt that reads it can come. */
    __asm__ __volatile__("" ::: "memory");
    WRITE(job->base, CONTROL, JPEG_AVALON_CONTROL_START_MSK | job->interrupts);
  }
  return result;
}

jpeg_avalon_result jpeg_avalon_service(jpeg_avalon_job *job) {
  uint32_t status;

  if (job->result != JPEG_AVALON_BUSY) {
    return job->result;
  }
  status = READ(job->base, STATUS);
  if (status & JPEG_AVALON_STATUS_OVERRUN_MSK) {
    return finish(job, JPEG_AVALON_OVERRUN);
  }
  if (status & JPEG_AVALON_STATUS_REFUSED_MSK) {
    return finish(job, JPEG_AVALON_BAD_SIZE);
  }
  /* The last word has been taken already only if other code took it. */
  if ((status & JPEG_AVALON_STATUS_DONE_MSK) && JPEG_AVALON_GET(STATUS_WORDS, status) == 0) {
    return finish(job, JPEG_AVALON_OVERRUN);
  }
  if (!take_words(job, status)) {
    return finish(job, JPEG_AVALON_NO_SPACE);
  }
  if (status & JPEG_AVALON_STATUS_DONE_MSK) {
    return finish(job, JPEG_AVALON_OK);
  }
  give_pixels(job, JPEG_AVALON_GET(STATUS_ROOM, status));
  return JPEG_AVALON_BUSY;
}

jpeg_avalon_result jpeg_avalon_encode(jpeg_avalon_job *job) {
  jpeg_avalon_result result = jpeg_avalon_start(job, 0);

  while (result == JPEG_AVALON_BUSY) {
    result = jpeg_avalon_service(job);
  }
  return result;
}

void jpeg_avalon_isr(void *job) {
  jpeg_avalon_service((jpeg_avalon_job *)job);
}

jpeg_avalon_result jpeg_avalon_set_table(uint32_t base, unsigned table, const uint8_t steps[64]) {
  unsigned i;

  if (!JPEG_AVALON_RUNTIME_TABLES) {
    return JPEG_AVALON_FIXED_TABLES;
  }
  if (READ(base, ID) != JPEG_AVALON_MAGIC) {
    return JPEG_AVALON_NOT_FOUND;
  }
  for (i = 0; i < 64; i++) {
    if (table > 1 || steps[i] == 0) {
      return JPEG_AVALON_BAD_TABLE;
    }
  }
  /* With no frame in progress, the table never stays busy. */
  WRITE(base, CONTROL, JPEG_AVALON_CONTROL_START_MSK);
  for (i = 0; i < 64; i++) {
    while (READ(base, STATUS) & JPEG_AVALON_STATUS_TABLE_BUSY_MSK) {
    }
    WRITE(base, TABLE, JPEG_AVALON_PUT(TABLE_ENTRY, 64 * table + i) | JPEG_AVALON_PUT(TABLE_STEP, steps[i]));
  }
  return JPEG_AVALON_OK;
}
