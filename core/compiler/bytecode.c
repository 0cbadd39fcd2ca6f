// Puts an input's functions together into its bytecode.
#include "compiler/emitter.h"
#include "compiler/passes.h"
#include "instance.h"

static void compile_prologue(Emitter *emitter, const Node *node) {
  const Scope *scope = emitter->scope;
  if (scope == &emitter->egg->globals) return;
  if (scope->record_size > 0) emit(emitter, node, OP_OPEN_SCOPE, scope->record_size);
  if (emitter->egg->options.purpose == EGG_FOR_TRACE) emit(emitter, node, OP_NUMBER_SCOPE);
  for (Variable *variable = scope->variables; variable; variable = variable->next) {
    if (variable->storage == IN_RECORD && variable->is_parameter)
      emit(emitter, node, OP_SET_SLOT, variable->slot, variable->argument);
    if (variable->storage == IN_REGISTER && variable->may_be_unset)
      emit(emitter, node, OP_CONSTANT, variable->slot, VALUE_UNSET);
  }
}

static void compile_scope(Emitter *emitter, Scope *scope, const Node *body) {
  scope->code_offset = emitter->input->bytecode.code.count;
  emitter->scope = scope;
  emitter->next_register = 0;
  new_registers(emitter, scope->register_count);
  compile_prologue(emitter, scope->node ? scope->node : body);
  const EggOptions *options = &emitter->egg->options;
  if (options->purpose == EGG_FOR_TRACE || options->max_steps >= 0)
    compile_stepped_body(emitter, body);
  else
    compile_body(emitter, body);
}

static void pair_instructions(Bytecode *bytecode) {
  for (uint32_t i = 1; i < bytecode->sites.count; i++) {
    uint32_t *first = bytecode->code.items + bytecode->sites.items[i - 1].offset;
    *first = paired_opcode(*first, bytecode->code.items[bytecode->sites.items[i].offset]);
  }
}

static bool compile_input(Egg *egg, Input *input) {
  Bytecode *bytecode = &input->bytecode;
  bytecode->code.count = bytecode->sites.count = 0;
  mark_effects(input->root);
  Emitter emitter = {.egg = egg, .input = input};
  // An earlier input's own code has run, and only its functions can run again.
  if (input == egg->input) compile_scope(&emitter, input->top_scope, input->root);
  for (Scope *function = input->functions; function; function = function->next)
    compile_scope(&emitter, function, last_arg(function->node));
  if (egg->memory.failed || emitter.is_over_limit) return false;

  pair_instructions(bytecode);
  for (Scope *function = input->functions; function; function = function->next)
    function->code = bytecode->code.items + function->code_offset;
  return true;
}

bool compile_inputs(Egg *egg) {
  for (Input *input = egg->input->earlier; input && egg->has_stale_code; input = input->earlier) {
    if (input->top_scope && !compile_input(egg, input)) return false;
  }
  egg->has_stale_code = false;
  return compile_input(egg, egg->input);
}

void bytecode_free(Memory *memory, Bytecode *bytecode) {
  VECTOR_FREE(memory, &bytecode->code);
  VECTOR_FREE(memory, &bytecode->sites);
  VECTOR_FREE(memory, &bytecode->constants);
}

const Site *find_site(Egg *egg, const uint32_t *word, Input **input) {
  const Bytecode *bytecode;
  uintptr_t offset;
  for (*input = egg->input;; *input = (*input)->earlier) {
    bytecode = &(*input)->bytecode;
    offset = ((uintptr_t)word - (uintptr_t)bytecode->code.items) / sizeof *word;
    if (offset < bytecode->code.count) break;
  }
  uint32_t low = 0, high = bytecode->sites.count;
  while (high - low > 1) {
    uint32_t middle = (low + high) / 2;
    *(bytecode->sites.items[middle].offset <= offset ? &low : &high) = middle;
  }
  return &bytecode->sites.items[low];
}
