// Puts a program's functions together into its chunk, and finds the chunk that a word of code is
// in.
#include "bytecode/emitter.h"
#include "names/resolver.h"

static void compile_prologue(Emitter *emitter, const Node *node) {
  const Function *function = emitter->function;
  if (!function->scope->program) return;
  if (function->record_size > 0) emit(emitter, node, OP_OPEN_SCOPE, function->record_size);
  if (emitter->bytecode->kind == CODE_TRACED) emit(emitter, node, OP_NUMBER_SCOPE);
  for (const Variable *variable = function->scope->variables; variable; variable = variable->next) {
    Location location = location_of(variable);
    if (location.storage == IN_RECORD && variable->is_parameter)
      emit(emitter, node, OP_SET_SLOT, location.slot, variable->argument);
    if (location.storage == IN_REGISTER && variable->may_be_unset)
      emit(emitter, node, OP_CONSTANT, location.slot, VALUE_UNSET);
  }
}

static void compile_function(Emitter *emitter, Function *function, const Node *body) {
  function->code_offset = emitter->chunk->code.count;
  emitter->function = function;
  emitter->next_register = emitter->steps = emitter->all_steps = 0;
  uint32_t first_site = emitter->chunk->sites.count;
  new_registers(emitter, function->register_count);
  compile_prologue(emitter, function->scope->node ? function->scope->node : body);
  if (emitter->bytecode->kind == CODE_PLAIN)
    compile_body(emitter, body);
  else
    compile_stepped_body(emitter, body);
  settle_steps(emitter, function, first_site);
}

static void pair_instructions(Chunk *chunk) {
  for (uint32_t i = 1; i < chunk->sites.count; i++) {
    uint32_t *first = chunk->code.items + chunk->sites.items[i - 1].offset;
    *first = paired_opcode(*first, chunk->code.items[chunk->sites.items[i].offset]);
  }
}

// How many chunks' code starts at or before an address.
static uint32_t chunks_up_to(const Bytecode *bytecode, const uint32_t *word) {
  uint32_t low = 0, high = bytecode->by_address.count;
  while (low < high) {
    uint32_t middle = (low + high) / 2;
    if (bytecode->by_address.items[middle].address <= (uintptr_t)word)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static bool list_by_address(Bytecode *bytecode, Chunk *chunk) {
  if (chunk->code.count == 0) return true;
  if (!VECTOR_RESERVE(bytecode->globals->memory, &bytecode->by_address, 1)) return false;
  uint32_t index = chunks_up_to(bytecode, chunk->code.items);
  CodeStart *at = bytecode->by_address.items + index;
  memmove(at + 1, at, (bytecode->by_address.count++ - index) * sizeof *at);
  *at = (CodeStart){(uintptr_t)chunk->code.items, chunk};
  return true;
}

static void forget_code(Bytecode *bytecode, Chunk *chunk) {
  drop_assumptions(bytecode, chunk);
  chunk->code.count = chunk->sites.count = chunk->links.count = chunk->instruction_count = 0;
  uint32_t after = chunks_up_to(bytecode, chunk->code.items);
  if (after == 0 || bytecode->by_address.items[after - 1].chunk != chunk) return;
  CodeStart *next = bytecode->by_address.items + after;
  memmove(next - 1, next, (bytecode->by_address.count-- - after) * sizeof *next);
}

static bool compile_chunk(Bytecode *bytecode, Chunk *chunk) {
  Program *program = &chunk->program;
  if (!chunk->layout.functions && !lay_out(&chunk->layout, program, bytecode->kind == CODE_TRACED))
    return false;
  chunk->bytecode = bytecode;
  forget_code(bytecode, chunk);
  mark_effects(program->input.root);
  Emitter emitter = {.memory = program->input.memory, .bytecode = bytecode, .chunk = chunk};
  // An earlier input's own code has run, and only its functions can run again.
  if (chunk == bytecode->newest)
    compile_function(&emitter, &chunk->layout.functions[0], program->input.root);
  for (const Scope *scope = program->functions; scope; scope = scope->next)
    compile_function(&emitter, function_of(scope), last_arg(scope->node));
  if (emitter.memory->failed || emitter.is_over_limit || !list_by_address(bytecode, chunk))
    return false;

  chunk->was_compiled = true;
  pair_instructions(chunk);
  for (const Scope *scope = program->functions; scope; scope = scope->next)
    function_of(scope)->code = chunk->code.items + function_of(scope)->code_offset;
  return true;
}

bool compile_chunks(Bytecode *bytecode, bool are_all_stale) {
  bytecode->is_stale = true;
  Chunks misled = {0};
  bool is_well = find_misled_chunks(bytecode, &misled);
  for (uint32_t i = 0; i < misled.count && is_well && !are_all_stale; i++)
    is_well = !misled.items[i]->was_compiled || compile_chunk(bytecode, misled.items[i]);
  VECTOR_FREE(bytecode->globals->memory, &misled);
  for (Chunk *chunk = bytecode->newest->earlier; chunk && is_well && are_all_stale;
       chunk = chunk->earlier)
    is_well = !chunk->was_compiled || compile_chunk(bytecode, chunk);
  bytecode->is_stale = !is_well || !compile_chunk(bytecode, bytecode->newest);
  return !bytecode->is_stale;
}

bool compile_again(Bytecode *bytecode, bool is_careful) {
  bytecode->is_careful = is_careful;
  return compile_chunks(bytecode, true);
}

void chunk_free(Chunk *chunk) {
  Memory *memory = chunk->program.input.memory;
  if (chunk->bytecode) forget_code(chunk->bytecode, chunk);
  VECTOR_FREE(memory, &chunk->code);
  VECTOR_FREE(memory, &chunk->sites);
  VECTOR_FREE(memory, &chunk->links);
  VECTOR_FREE(memory, &chunk->constants);
  input_close(&chunk->program.input);
  memory_free(memory, chunk);
}

void bytecode_free(Bytecode *bytecode) {
  bytecode->by_address.count = 0;
  while (bytecode->newest) {
    Chunk *earlier = bytecode->newest->earlier;
    chunk_free(bytecode->newest);
    bytecode->newest = earlier;
  }
  VECTOR_FREE(bytecode->globals->memory, &bytecode->by_address);
  VECTOR_FREE(bytecode->globals->memory, &bytecode->assumers);
}

const Site *find_site(const Bytecode *bytecode, const uint32_t *word, Chunk **chunk) {
  *chunk = bytecode->by_address.items[chunks_up_to(bytecode, word) - 1].chunk;
  uint32_t offset = (uint32_t)(word - (*chunk)->code.items);
  const Site *sites = (*chunk)->sites.items;
  uint32_t low = 0, high = (*chunk)->sites.count;
  while (high - low > 1) {
    uint32_t middle = (low + high) / 2;
    *(sites[middle].offset <= offset ? &low : &high) = middle;
  }
  return &sites[low];
}

Bookmark bookmark_of(const Chunk *chunk, const Site *site) {
  return (Bookmark){chunk, chunk->sites.count - site->number};
}

const uint32_t *careful_twin(Bookmark bookmark) {
  const Chunk *chunk = bookmark.chunk;
  uint32_t number = chunk->instruction_count - bookmark.from_end;
  // The extra instructions before a twin have its number too, so it is the last one that does.
  uint32_t low = 0, high = chunk->sites.count;
  while (high - low > 1) {
    uint32_t middle = (low + high) / 2;
    *(chunk->sites.items[middle].number <= number ? &low : &high) = middle;
  }
  return chunk->code.items + chunk->sites.items[low].offset;
}
