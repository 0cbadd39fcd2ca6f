// Usage: driver run | collect | starve
// Reads programs from standard input: a 32-bit length, a 32-bit flag for extras, UTF-16 units.
//   run      prints each one's outcome, and takes it through the tools
//   collect  the same, collecting at every allocation
//   starve   prints its outcome with each allocation failing in turn, and then an empty line
#include "drive.h"

#include <stdlib.h>
#include <string.h>

enum { MEMORY = 256 * 1024 * 1024, CALL_DEPTH = 1000000, TOOL_STEPS = 2000 };

typedef struct {
  // Allocations that will succeed before one fails.
  int64_t until_failure;
  bool keeps_failing;
  int64_t live_blocks;
} Allocator;

static void *reallocate(void *user, void *block, size_t size) {
  Allocator *allocator = user;
  if (size == 0) {
    allocator->live_blocks--;
    free(block);
    return NULL;
  }
  int64_t left = allocator->until_failure--;
  if (left == 0 || (left < 0 && allocator->keeps_failing)) return NULL;
  allocator->live_blocks += !block;
  return realloc(block, size);
}

static void drive(EggOptions options, EggText source, bool with_tools) {
  if (with_tools) {
    options.max_steps = TOOL_STEPS;
    drive_tools(&options, source);
  } else {
    drive_run(&options, source, stdout);
  }
}

static void starve(EggOptions options, EggText source, bool with_tools) {
  bool has_failed = true;
  for (int64_t turn = 0; has_failed; turn++) {
    Allocator allocator = {.until_failure = turn / 2, .keeps_failing = turn % 2};
    options.reallocate = reallocate;
    options.user = &allocator;
    drive(options, source, with_tools);
    REQUIRE(allocator.live_blocks == 0);
    has_failed = allocator.until_failure < 0;
  }
}

int main(int argc, char **argv) {
  REQUIRE(argc == 2);
  bool starves = strcmp(argv[1], "starve") == 0;
  uint32_t header[2];
  while (fread(header, sizeof header, 1, stdin) == 1) {
    uint16_t *units = malloc(header[0] * sizeof *units + 1);
    REQUIRE(units && fread(units, sizeof *units, header[0], stdin) == header[0]);
    EggOptions options = {.extras = header[1],
                          .collect_always = strcmp(argv[1], "collect") == 0,
                          .max_memory = MEMORY,
                          .max_call_depth = CALL_DEPTH,
                          .max_steps = -1};
    (starves ? starve : drive)(options, (EggText){units, header[0]}, false);
    (starves ? starve : drive)(options, (EggText){units, header[0]}, true);
    if (starves) (void)putchar('\n');
    free(units);
  }
  return 0;
}
