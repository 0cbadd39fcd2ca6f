// An input's life, and its lines.
#include "syntax/input.h"

bool input_open(Input *input, Memory *memory, Symbols *symbols, EggText source, uint32_t offset) {
  *input = (Input){.memory = memory, .symbols = symbols, .offset = offset};
  if (source.length > EGG_MAX_SOURCE)
    return reject_input(input, FAILURE_SOURCE_LIMIT, (Span){0, 0});
  input->source = text_copy(memory, &input->arena, source);
  return !memory->failed;
}

void input_close(Input *input) {
  VECTOR_FREE(input->memory, &input->line_starts);
  arena_free(input->memory, &input->arena);
}

bool reject_input(Input *input, FailureCode code, Span span) {
  input->failure = failure_at(code, input, span);
  return false;
}

static void find_line_starts(Input *input) {
  Memory *memory = input->memory;
  EggText source = input->source;
  VECTOR_PUSH(memory, &input->line_starts, 0);
  for (uint32_t at = 0; at < source.length; at++) {
    Char unit = source.units[at];
    if (unit == '\n' || (unit == '\r' && !text_has_at(source, at + 1, "\n")))
      VECTOR_PUSH(memory, &input->line_starts, at + 1);
  }
  if (memory->failed) input->line_starts.count = 0;
}

Position input_position(Input *input, uint32_t offset) {
  if (input->line_starts.count == 0) find_line_starts(input);
  if (input->line_starts.count == 0) return (Position){1, 1};
  uint32_t low = 0, high = input->line_starts.count;
  while (high - low > 1) {
    uint32_t middle = (low + high) / 2;
    *(input->line_starts.items[middle] <= offset ? &low : &high) = middle;
  }
  return (Position){low + 1, offset - input->line_starts.items[low] + 1};
}
