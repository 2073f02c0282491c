// Runs exported drivers. Each call of a hook is printed as a letter and a byte, as drivers.rs reads them.
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static int waits_left;

static void record(int letter, unsigned byte)
{
    putchar(letter);
    putchar(byte);
}

#define HOOKS(name) \
    void name##_reset(uint32_t low_ms) { record('R', low_ms); } \
    void name##_command(uint8_t opcode) { record('C', opcode); } \
    void name##_data(const uint8_t *bytes, size_t length) { while (length--) record('D', *bytes++); } \
    bool name##_wait_idle(bool level, uint32_t limit_ms) { record('W', level); return limit_ms >= 3000 && --waits_left; } \
    void name##_delay(uint32_t ms) { record('P', ms > 0); }

// The file holds the frame, and then the previous one if there is one.
static void run(bool (*draw)(const uint8_t *, const uint8_t *), const char *path, size_t frame_bytes, int failing_wait)
{
    uint8_t *frames = malloc(2 * frame_bytes);
    FILE *file = fopen(path, "rb");
    bool has_previous = fread(frames, frame_bytes, 2, file) == 2;
    waits_left = failing_wait;
    record('E', draw(frames, has_previous ? frames + frame_bytes : NULL));
    fclose(file);
    free(frames);
}

#include "cases.h"
