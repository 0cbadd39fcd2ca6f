// Puts a program's functions together into its chunk.
//
// In Egg even `+` is a binding that a program may change. Code is written as if no one will, unless
// the resolver has seen someone do it. When a session's later input does, the earlier ones are
// compiled again, without that assumption.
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

static bool compile_chunk(Bytecode *bytecode, Chunk *chunk) {
  Program *program = &chunk->program;
  if (!chunk->layout.functions && !lay_out(&chunk->layout, program, bytecode->kind == CODE_TRACED))
    return false;
  chunk->code.count = chunk->sites.count = chunk->links.count = chunk->instruction_count = 0;
  mark_effects(program->input.root);
  Emitter emitter = {.memory = program->input.memory, .bytecode = bytecode, .chunk = chunk};
  // An earlier input's own code has run, and only its functions can run again.
  if (chunk == bytecode->newest)
    compile_function(&emitter, &chunk->layout.functions[0], program->input.root);
  for (const Scope *scope = program->functions; scope; scope = scope->next)
    compile_function(&emitter, function_of(scope), last_arg(scope->node));
  if (emitter.memory->failed || emitter.is_over_limit) return false;

  chunk->was_compiled = true;
  pair_instructions(chunk);
  for (const Scope *scope = program->functions; scope; scope = scope->next)
    function_of(scope)->code = chunk->code.items + function_of(scope)->code_offset;
  return true;
}

static bool review_assumptions(Bytecode *bytecode) {
  const Globals *globals = bytecode->globals;
  while (bytecode->assumptions.count < globals->scope.variable_count && !globals->memory->failed)
    VECTOR_PUSH(globals->memory, &bytecode->assumptions, (struct Assumption){0});
  if (globals->memory->failed) return false;
  for (const Variable *global = globals->scope.variables; global; global = global->next) {
    struct Assumption *assumption = &bytecode->assumptions.items[global->number];
    if (!assumption->is_made || assumption->writes == global->writes) continue;
    assumption->is_made = false;
    bytecode->is_stale = true;
  }
  return true;
}

void assume_unchanged(Emitter *emitter, const Variable *variable) {
  if (is_global(variable))
    emitter->bytecode->assumptions.items[variable->number] =
        (struct Assumption){true, variable->writes};
}

bool compile_chunks(Bytecode *bytecode) {
  if (!review_assumptions(bytecode)) return false;
  for (Chunk *chunk = bytecode->newest->earlier; chunk && bytecode->is_stale;
       chunk = chunk->earlier) {
    if (chunk->was_compiled && !compile_chunk(bytecode, chunk)) return false;
  }
  bytecode->is_stale = false;
  return compile_chunk(bytecode, bytecode->newest);
}

bool compile_again(Bytecode *bytecode, bool is_careful) {
  bytecode->is_careful = is_careful;
  bytecode->is_stale = true;
  // If the newest is left half written, a later input may still call its functions.
  bytecode->is_stale = !compile_chunks(bytecode);
  return !bytecode->is_stale;
}

void chunk_free(Chunk *chunk) {
  Memory *memory = chunk->program.input.memory;
  VECTOR_FREE(memory, &chunk->code);
  VECTOR_FREE(memory, &chunk->sites);
  VECTOR_FREE(memory, &chunk->links);
  VECTOR_FREE(memory, &chunk->constants);
  input_close(&chunk->program.input);
  memory_free(memory, chunk);
}

const Site *find_site(const Bytecode *bytecode, const uint32_t *word, Chunk **chunk) {
  uintptr_t offset;
  for (*chunk = bytecode->newest;; *chunk = (*chunk)->earlier) {
    offset = ((uintptr_t)word - (uintptr_t)(*chunk)->code.items) / sizeof *word;
    if (offset < (*chunk)->code.count) break;
  }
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
