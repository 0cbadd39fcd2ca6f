#include "instance.h"
#include "syntax/parser.h"

Egg *egg_new(const EggOptions *options) {
  Memory memory = memory_from(options);
  Egg *egg = memory_resize(&memory, NULL, sizeof(Egg));
  if (!egg) return NULL;
  *egg = (Egg){.options = *options, .memory = memory};
  egg->symbols.extras = options->extras;
  egg->report.memory = &egg->memory;
  vm_init(egg);
  return egg;
}

void egg_free(Egg *egg) {
  if (!egg) return;
  Memory *memory = &egg->memory;
  vm_free(egg);
  while (egg->input) {
    Input *earlier = egg->input->earlier;
    input_free(memory, egg->input);
    egg->input = earlier;
  }
  symbols_free(memory, &egg->symbols);
  VECTOR_FREE(memory, &egg->host_forms);
  VECTOR_FREE(memory, &egg->places);
  VECTOR_FREE(memory, &egg->failed_calls);
  VECTOR_FREE(memory, &egg->words);
  builder_free(&egg->report);
  memory_free(memory, egg);
}

void begin_call(Egg *egg) {
  egg->memory.failed = false;
  egg->failure = (Failure){.code = FAILURE_OUT_OF_MEMORY};
  egg->failed_calls.count = egg->failed_call_depth = 0;
}

Builder *begin_report(Egg *egg) {
  begin_call(egg);
  egg->report.count = 0;
  return &egg->report;
}

bool egg_read(Egg *egg, EggText source, uint32_t offset) {
  if (!input_open(egg, source, offset)) return false;
  egg->input->root = parse(egg);
  return egg->input->root != NULL;
}

bool egg_declare_form(Egg *egg, EggText name) {
  begin_call(egg);
  Symbol *symbol = intern(&egg->memory, &egg->symbols, name);
  if (symbol) VECTOR_PUSH(&egg->memory, &egg->host_forms, symbol);
  return !egg->memory.failed;
}
