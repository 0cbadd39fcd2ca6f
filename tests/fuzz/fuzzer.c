// libFuzzer's entry: each input goes through every tool, and through bounded runs.
#include "../native/drive.h"

#include <stdlib.h>

enum { MEMORY = 256 * 1024, CALL_DEPTH = 200, STEPS = 3000, FREE_SLICES = 4, FUEL = 200 };

// Bytes past ASCII stand for characters that the core treats specially.
static uint16_t unit_for(uint8_t byte) {
  static const uint16_t special[] = {0xA0,   0xAB,   0xBB,   0x60C,  0x6F1,  0x633,
                                     0x200B, 0x200C, 0x2018, 0x2019, 0x201C, 0x201D,
                                     0x2028, 0xD83D, 0xDE00, 0xFEFF};
  return byte < 0x80 ? byte : special[byte % (sizeof special / sizeof *special)];
}

// Code that counts its steps is compiled differently, so this runs the ordinary kind.
static void run_for_a_while(EggOptions options, EggText source) {
  options.max_steps = -1;
  Egg *egg = egg_new(&options);
  REQUIRE(egg);
  EggStatus status = egg_read(egg, source, 0) && egg_start(egg) ? EGG_PAUSED : EGG_FAILED;
  for (int slice = 0; slice < FREE_SLICES && status == EGG_PAUSED; slice++)
    status = egg_resume(egg, FUEL);
  if (status == EGG_FAILED) REQUIRE(egg_failure(egg).units);
  egg_free(egg);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  uint16_t *units = malloc(size * sizeof *units + 1);
  REQUIRE(units);
  for (size_t i = 0; i < size; i++)
    units[i] = unit_for(bytes[i]);
  EggText source = {units, (uint32_t)size};
  EggOptions options = {.extras = size % 2,
                        .collect_always = size % 8 >= 6,
                        .max_memory = MEMORY,
                        .max_call_depth = CALL_DEPTH,
                        .max_steps = STEPS};
  run_for_a_while(options, source);
  drive_tools(&options, source);
  free(units);
  return 0;
}
