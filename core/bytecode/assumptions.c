// In Egg even `+` is a binding that a program may change. Code is written as if no one will, unless
// the resolver has seen someone do it. When a session's later input does, the earlier ones that
// counted on it are compiled again. So each global has a list of those, and each chunk a list of
// its own entries, to take them out when it is compiled again or freed:
//
//                      chunk 3           chunk 1
//   +        first --> [ entry ] <-----> [ entry ]
//                          |                 |
//   square   first --> [ entry ]             |
//   limit    first ----------------------> [ entry ]
#include "bytecode/emitter.h"

// A long input would otherwise be compiled again for each of its functions that is redefined.
enum { MOST_TIMES_MISLED = 8 };

bool may_assume(const Emitter *emitter, const Variable *variable) {
  return !is_global(variable) || emitter->chunk->times_misled < MOST_TIMES_MISLED;
}

const Scope *known_function(const Emitter *emitter, const Node *call) {
  const Scope *function = applied_function(call);
  return function && may_assume(emitter, call->callee->variable) ? function : NULL;
}

static Assumers *assumers_of(const Bytecode *bytecode, const Variable *global) {
  return &bytecode->assumers.items[global->number];
}

void assume_unchanged(Emitter *emitter, const Variable *variable) {
  if (!is_global(variable) || emitter->bytecode->globals->top != TOP_IS_SHARED) return;
  Chunk *chunk = emitter->chunk;
  Assumers *assumers = assumers_of(emitter->bytecode, variable);
  // Chunks are compiled one at a time, so this one's entry can only be the first.
  if (assumers->first && assumers->first->chunk == chunk) return;
  Assumption *entry = memory_resize(emitter->memory, NULL, sizeof *entry);
  if (!entry) return;
  *entry = (Assumption){chunk, variable, NULL, assumers->first, chunk->assumptions};
  if (entry->next) entry->next->previous = entry;
  assumers->first = chunk->assumptions = entry;
}

void drop_assumptions(Bytecode *bytecode, Chunk *chunk) {
  while (chunk->assumptions) {
    Assumption *entry = chunk->assumptions;
    chunk->assumptions = entry->next_of_chunk;
    if (entry->next) entry->next->previous = entry->previous;
    if (entry->previous)
      entry->previous->next = entry->next;
    else
      assumers_of(bytecode, entry->global)->first = entry->next;
    memory_free(bytecode->globals->memory, entry);
  }
}

bool find_misled_chunks(Bytecode *bytecode, Chunks *misled) {
  const Globals *globals = bytecode->globals;
  Memory *memory = globals->memory;
  if (globals->top != TOP_IS_SHARED) return true;
  while (bytecode->assumers.count < globals->scope.variable_count && !memory->failed)
    VECTOR_PUSH(memory, &bytecode->assumers, (Assumers){0});
  const Program *program = &bytecode->newest->program;
  for (uint32_t i = 0; i < program->used_global_count && !memory->failed; i++) {
    const Variable *global = program->used_globals[i];
    Assumers *assumers = assumers_of(bytecode, global);
    while (assumers->first && assumers->writes != global->writes) {
      Chunk *chunk = assumers->first->chunk;
      chunk->times_misled++;
      drop_assumptions(bytecode, chunk);
      VECTOR_PUSH(memory, misled, chunk);
    }
    assumers->writes = global->writes;
  }
  return !memory->failed;
}
