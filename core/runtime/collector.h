// Finding what a program can no longer reach.
#ifndef EGG_COLLECTOR_H
#define EGG_COLLECTOR_H

#include "runtime/vm.h"

// False if there was no memory to mark with, in which case nothing is freed. Afterwards each chunk
// says whether a closure on the heap has code in it.
bool collect_garbage(Vm *vm);
// Clears away what is left of a collection that was cut short.
void abandon_collection(Vm *vm);

// The values that an object holds.
typedef struct {
  Value *values;
  uint32_t count;
} Contents;

static inline Contents contents_of(Value object) {
  if (has_tag(object, TAG_CLOSURE)) return (Contents){&as_closure(object)->scope, 1};
  if (has_tag(object, TAG_STRING))
    return is_deferred(object) ? (Contents){&((Deferred *)as_string(object))->rest, 1}
                               : (Contents){NULL, 0};
  Array *array = as_array(object);
  if (array->length == 0 && is_appended(array)) return (Contents){array->items, APPENDED_SIZE};
  return (Contents){array->items, array->length};
}

static inline size_t chunk_size(const Chunk *chunk) {
  return sizeof(Chunk) + chunk->program.input.arena.size + chunk->code.capacity * sizeof(uint32_t) +
         chunk->sites.capacity * sizeof(Site) + chunk->links.capacity * sizeof(Link) +
         chunk->constants.capacity * sizeof(Value);
}

static inline Chunk *chunk_of(const Closure *closure) {
  return (Chunk *)closure->function->scope->program;
}

#endif
