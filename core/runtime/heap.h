// Where objects live. Egg makes many small ones and drops them soon, so they come from pages of
// equal cells, with a list of the free cells of each size. To allocate is to take the first:
//
//   free_cells[3] -------------------+                 +--------> on to another page
//                                    v                 |
//   +------+------+-------+--------+------+--------+---|--+
//   | next | size | count | in use | free | in use | free |      a page of 24-byte cells
//   +------+------+-------+--------+--|---+--------+------+
//                                     +---------------^
//
// A large object has a page to itself. Nothing ever moves, so an address is good for life.
#ifndef EGG_HEAP_H
#define EGG_HEAP_H

#include "values/value.h"

typedef struct Vm Vm;

enum { CELL_GRAIN = 8, LARGEST_CELL = 256, SIZE_CLASSES = LARGEST_CELL / CELL_GRAIN + 1 };

typedef struct FreeCell {
  Object object;
  struct FreeCell *next;
} FreeCell;

typedef struct {
  FreeCell *free_cells[SIZE_CLASSES];
  struct Page *pages;
  // What the memory limit bounds: the pages, the stack, and a session's earlier inputs and names.
  size_t used, input_bytes, name_bytes;
  size_t collect_at;
  // Marked objects whose contents are not yet marked.
  VECTOR(Value) unscanned;
} Heap;

static inline size_t size_class(size_t size) {
  return ((size > sizeof(FreeCell) ? size : sizeof(FreeCell)) + CELL_GRAIN - 1) / CELL_GRAIN;
}

// The fast path: a free cell if one is at hand, or NULL.
static inline void *heap_take(Heap *heap, size_t size) {
  if (size > LARGEST_CELL) return NULL;
  FreeCell **list = &heap->free_cells[size_class(size)];
  FreeCell *cell = *list;
  if (cell) *list = cell->next;
  return cell;
}

// Sets one of the parts of `used`.
static inline void heap_recount(Heap *heap, size_t *part, size_t bytes) {
  heap->used = heap->used - *part + bytes;
  *part = bytes;
}

// May collect. NULL after setting the failure.
void *heap_allocate(Vm *vm, uint64_t size);
// Collects if it is time to, then says whether this many more bytes are within the limit.
bool heap_make_room(Vm *vm, uint64_t size);
// Frees what is not marked, and unmarks the rest. With `keep_all`, only unmarks.
void heap_sweep(Memory *memory, Heap *heap, bool keep_all);
void heap_free(Memory *memory, Heap *heap);

#endif
