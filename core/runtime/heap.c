// Growing the heap, and sweeping it. A collection is due once the heap has doubled since the last,
// so the time spent collecting stays in proportion to the time spent allocating.
#include "runtime/heap.h"

#include "runtime/collector.h"

enum {
  PAGE_BYTES = 4096,
  // Small enough that short-lived objects stay in the processor's cache.
  LEAST_GROWTH = 512 * 1024,
  // A run is out of memory once a collection leaves less than this part of the limit free.
  // Going on would spend nearly all its time collecting.
  RESERVE_DIVISOR = 10,
};

// A large object has a page to itself, as its one cell.
typedef struct Page {
  struct Page *next;
  uint32_t cell_size, cell_count;
  Value cells[];
} Page;

static size_t page_size(const Page *page) {
  return sizeof(Page) + (size_t)page->cell_size * page->cell_count;
}

static Object *cell_at(Page *page, uint32_t index) {
  return (Object *)((char *)page->cells + (size_t)index * page->cell_size);
}

bool heap_make_room(Vm *vm, uint64_t size) {
  Heap *heap = &vm->heap;
  uint64_t limit = vm->limits.memory;
  bool is_at_limit = heap->used + size > limit;
  if (is_at_limit || heap->used + size > heap->collect_at || vm->limits.collect_always) {
    if (size <= limit && !collect_garbage(vm)) return false;
    uint64_t needed = heap->used + size;
    if (is_at_limit && needed > limit - limit / RESERVE_DIVISOR)
      return fail_here(vm, FAILURE_MEMORY_LIMIT, 0);
    uint64_t next = needed + (needed > LEAST_GROWTH ? needed : LEAST_GROWTH);
    heap->collect_at = (size_t)(next < limit ? next : limit);
  }
  return true;
}

static Page *new_page(Vm *vm, size_t cell_size, uint32_t cell_count) {
  Page *page = memory_resize(vm->memory, NULL, sizeof(Page) + cell_size * cell_count);
  if (!page) return NULL;
  Heap *heap = &vm->heap;
  page->next = heap->pages;
  page->cell_size = (uint32_t)cell_size;
  page->cell_count = cell_count;
  heap->pages = page;
  heap->used += page_size(page);
  charge(vm, page_size(page));
  return page;
}

void *heap_allocate(Vm *vm, uint64_t size) {
  Heap *heap = &vm->heap;
  if (size > LARGEST_CELL || vm->limits.collect_always) {
    if (!heap_make_room(vm, sizeof(Page) + size)) return NULL;
    Page *page = new_page(vm, (size_t)size, 1);
    return page ? page->cells : NULL;
  }

  void *cell = heap_take(heap, (size_t)size);
  if (cell || !heap_make_room(vm, PAGE_BYTES)) return cell;
  size_t class = size_class((size_t)size);
  if (!heap->free_cells[class]) {
    size_t cell_size = class * CELL_GRAIN;
    Page *page = new_page(vm, cell_size, (uint32_t)((PAGE_BYTES - sizeof(Page)) / cell_size));
    if (!page) return NULL;
    FreeCell *list = NULL;
    for (char *at = (char *)cell_at(page, page->cell_count); at > (char *)page->cells;) {
      at -= cell_size;
      *(FreeCell *)at = (FreeCell){.next = list};
      list = (FreeCell *)at;
    }
    heap->free_cells[class] = list;
  }
  return heap_take(heap, (size_t)size);
}

// Says whether any of the page's cells is in use.
static bool sweep_page(Heap *heap, Page *page, bool keep_all) {
  bool is_listed = page->cell_count > 1 && !keep_all;
  FreeCell *list = is_listed ? heap->free_cells[page->cell_size / CELL_GRAIN] : NULL;
  bool is_used = keep_all;
  size_t cell_size = page->cell_size;
  for (char *at = (char *)cell_at(page, page->cell_count); at > (char *)page->cells;) {
    at -= cell_size;
    FreeCell *cell = (FreeCell *)at;
    if (((Object *)at)->is_marked) {
      ((Object *)at)->is_marked = false;
      is_used = true;
    } else if (is_listed) {
      cell->next = list;
      list = cell;
    }
  }
  if (is_used && is_listed) heap->free_cells[cell_size / CELL_GRAIN] = list;
  return is_used;
}

void heap_sweep(Memory *memory, Heap *heap, bool keep_all) {
  if (!keep_all) memset(heap->free_cells, 0, sizeof heap->free_cells);
  for (Page **link = &heap->pages; *link;) {
    Page *page = *link;
    if (sweep_page(heap, page, keep_all)) {
      link = &page->next;
    } else {
      *link = page->next;
      heap->used -= page_size(page);
      memory_free(memory, page);
    }
  }
}

void heap_free(Memory *memory, Heap *heap) {
  while (heap->pages) {
    Page *next = heap->pages->next;
    memory_free(memory, heap->pages);
    heap->pages = next;
  }
  VECTOR_FREE(memory, &heap->unscanned);
}
