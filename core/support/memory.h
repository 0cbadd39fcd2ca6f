// Allocation that may fail. A failure sticks until the next public call, so that a pass can carry
// on harmlessly and check once at its end.
#ifndef EGG_MEMORY_H
#define EGG_MEMORY_H

#include "egg.h"

typedef struct {
  void *(*reallocate)(void *user, void *block, size_t size);
  void *user;
  bool failed;
} Memory;

Memory memory_from(const EggOptions *options);
// NULL on failure, which leaves `block` as it was.
void *memory_resize(Memory *memory, void *block, size_t size);
void memory_free(Memory *memory, void *block);

// A growable array. All zeros is an empty one.
#define VECTOR(Type)                                                                               \
  struct {                                                                                         \
    Type *items; /* NOLINT(bugprone-macro-parentheses): a type */                                  \
    uint32_t count, capacity;                                                                      \
  }

// Gives the items, moved if need be. On failure they and the capacity stay as they were.
void *vector_grow(Memory *memory, void *items, uint32_t *capacity, uint64_t needed, size_t size);

// Makes room for `extra` more items, and says whether there is.
#define VECTOR_RESERVE(memory, vector, extra)                                                      \
  ((vector)->capacity - (vector)->count >= (extra) ||                                              \
   ((vector)->items = vector_grow(memory, (vector)->items, &(vector)->capacity,                    \
                                  (uint64_t)(vector)->count + (extra), sizeof *(vector)->items),   \
    (vector)->capacity - (vector)->count >= (extra)))

#define VECTOR_PUSH(memory, vector, ...)                                                           \
  (void)(VECTOR_RESERVE(memory, vector, 1) &&                                                      \
         ((vector)->items[(vector)->count++] = (__VA_ARGS__), true))

#define VECTOR_FREE(memory, vector)                                                                \
  (memory_free(memory, (vector)->items), (vector)->items = NULL,                                   \
   (vector)->count = (vector)->capacity = 0)

typedef VECTOR(int32_t) Words;

// Many small blocks that are freed together. All zeros is an empty one.
typedef struct {
  struct ArenaChunk *chunks;
  char *next;
  size_t room, chunk_size, size;
} Arena;

// Zeroed, or NULL.
void *arena_allocate(Memory *memory, Arena *arena, size_t size);
void arena_free(Memory *memory, Arena *arena);

#endif
