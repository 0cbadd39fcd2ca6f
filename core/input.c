#include "input.h"

#include "instance.h"

void input_free(Memory *memory, Input *input) {
  bytecode_free(memory, &input->bytecode);
  VECTOR_FREE(memory, &input->line_starts);
  arena_free(memory, &input->arena);
  memory_free(memory, input);
}

// Nothing can lead back into an input that has no function.
static void drop_spent_input(Egg *egg) {
  Input *input = egg->input;
  if (!input || input->functions) return;
  while (egg->places.count > 0 && egg->places.items[egg->places.count - 1].input == input)
    egg->places.count--;
  egg->input = input->earlier;
  input_free(&egg->memory, input);
}

bool input_open(Egg *egg, EggText source, uint32_t offset) {
  vm_reset(egg);
  drop_spent_input(egg);
  begin_call(egg);
  Input *input = memory_resize(&egg->memory, NULL, sizeof(Input));
  if (!input) return false;
  *input = (Input){.earlier = egg->input, .id = ++egg->input_count, .offset = offset};
  egg->input = input;
  if (source.length > EGG_MAX_SOURCE) return fail_at(egg, FAILURE_SOURCE_LIMIT, (Span){0, 0});
  input->source = text_copy(&egg->memory, &input->arena, source);
  return !egg->memory.failed;
}

static void find_line_starts(Memory *memory, Input *input) {
  EggText source = input->source;
  VECTOR_PUSH(memory, &input->line_starts, 0);
  for (uint32_t at = 0; at < source.length; at++) {
    Char unit = source.units[at];
    if (unit == '\n' || (unit == '\r' && !text_has_at(source, at + 1, "\n")))
      VECTOR_PUSH(memory, &input->line_starts, at + 1);
  }
  if (memory->failed) input->line_starts.count = 0;
}

Position input_position(Memory *memory, Input *input, uint32_t offset) {
  if (input->line_starts.count == 0) find_line_starts(memory, input);
  if (input->line_starts.count == 0) return (Position){1, 1};
  uint32_t low = 0, high = input->line_starts.count;
  while (high - low > 1) {
    uint32_t middle = (low + high) / 2;
    *(input->line_starts.items[middle] <= offset ? &low : &high) = middle;
  }
  return (Position){low + 1, offset - input->line_starts.items[low] + 1};
}
