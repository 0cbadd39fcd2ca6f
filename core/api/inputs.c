// Reading inputs, and handing their trees to the host and back.
#include "api/instance.h"
#include "syntax/parser.h"
#include "syntax/records.h"

bool open_input(Egg *egg, EggText source, uint32_t offset) {
  vm_reset(&egg->vm);
  note_bound_globals(&egg->vm);
  begin_call(egg);
  Chunk *chunk = memory_resize(&egg->memory, NULL, sizeof(Chunk));
  if (!chunk) return false;
  *chunk = (Chunk){.program = {.input = {.memory = &egg->memory}, .globals = &egg->globals},
                   .earlier = egg->bytecode.newest};
  egg->bytecode.newest = chunk;
  retire_previous_input(egg);
  return adopt_failure(
      egg, input_open(&chunk->program.input, &egg->memory, &egg->symbols, source, offset));
}

bool adopt_failure(Egg *egg, bool is_well) {
  if (!is_well) egg->failure = current_input(egg)->failure;
  return is_well;
}

bool egg_read(Egg *egg, EggText source, uint32_t offset) {
  return open_input(egg, source, offset) && adopt_failure(egg, parse(current_input(egg)));
}

EggWords egg_tree(Egg *egg) {
  begin_call(egg);
  egg->words.count = 0;
  write_records(&egg->memory, &egg->words, current_input(egg)->root);
  return egg->memory.failed ? (EggWords){0} : (EggWords){egg->words.items, egg->words.count};
}

bool egg_replace_tree(Egg *egg, EggWords records, EggText texts) {
  begin_call(egg);
  return adopt_failure(egg, read_records(current_input(egg), records, texts));
}

bool egg_declare_form(Egg *egg, EggText name) {
  begin_call(egg);
  Symbol *symbol = intern(&egg->memory, &egg->symbols, name);
  if (symbol) VECTOR_PUSH(&egg->memory, &egg->globals.host_forms, symbol);
  return !egg->memory.failed;
}
