// Three ways to hold memory, all on the host's one allocator: single blocks, vectors that grow by
// half, and arenas. An arena cuts small blocks off the front of a large chunk and never gives one
// back alone, which suits a tree: its nodes are made together and die together.
#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 16, FIRST_CHUNK = 1024, LARGEST_CHUNK = 256 * 1024 };

typedef struct ArenaChunk {
  struct ArenaChunk *previous;
  double blocks[];
} ArenaChunk;

static void *system_reallocate(void *user, void *block, size_t size) {
  (void)user;
  if (size > 0) return realloc(block, size);
  free(block);
  return NULL;
}

Memory memory_from(const EggOptions *options) {
  return (Memory){options->reallocate ? options->reallocate : system_reallocate, options->user,
                  false};
}

void *memory_resize(Memory *memory, void *block, size_t size) {
  void *resized = memory->failed ? NULL : memory->reallocate(memory->user, block, size);
  if (!resized) memory->failed = true;
  return resized;
}

void memory_free(Memory *memory, void *block) {
  if (block) memory->reallocate(memory->user, block, 0);
}

void *vector_grow(Memory *memory, void *items, uint32_t *capacity, uint64_t needed, size_t size) {
  uint64_t wanted = (uint64_t)*capacity + *capacity / 2 + FIRST_CAPACITY;
  if (wanted < needed) wanted = needed;
  if (wanted * size > INT32_MAX) memory->failed = true;
  void *grown = memory_resize(memory, items, (size_t)(wanted * size));
  if (!grown) return items;
  *capacity = (uint32_t)wanted;
  return grown;
}

void *arena_allocate(Memory *memory, Arena *arena, size_t size) {
  size = size == 0 ? sizeof(double) : (size + sizeof(double) - 1) & ~(sizeof(double) - 1);
  if (size > arena->room) {
    if (arena->chunk_size < LARGEST_CHUNK) arena->chunk_size = arena->chunk_size * 2 + FIRST_CHUNK;
    size_t room = size > arena->chunk_size ? size : arena->chunk_size;
    ArenaChunk *chunk = memory_resize(memory, NULL, sizeof(ArenaChunk) + room);
    if (!chunk) return NULL;
    chunk->previous = arena->chunks;
    arena->chunks = chunk;
    arena->next = memset(chunk->blocks, 0, room);
    arena->room = room;
    arena->size += room;
  }
  void *block = arena->next;
  arena->next += size;
  arena->room -= size;
  return block;
}

void arena_free(Memory *memory, Arena *arena) {
  while (arena->chunks) {
    ArenaChunk *previous = arena->chunks->previous;
    memory_free(memory, arena->chunks);
    arena->chunks = previous;
  }
  *arena = (Arena){0};
}
