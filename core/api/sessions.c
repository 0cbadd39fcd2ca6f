// What a session keeps from one input to the next. A closure points into the code of the input that
// made it, and an error in that code points into its text, so an input must stay for as long as any
// of its functions can be called. The collector says which those are. The rest are freed here, and
// so are the names that only they used.
#include "api/instance.h"
#include "runtime/collector.h"

// Spent inputs wait to be freed together: no more than this, and no more than this part of the
// limit.
enum { MOST_WAITING = 256 * 1024, WAITING_DIVISOR = 16 };
// About the most that a text's names can weigh.
enum { NAME_BYTES_PER_UNIT = 16 };

static void free_chunk_at(Chunk **link) {
  Chunk *chunk = *link;
  *link = chunk->earlier;
  for (const Scope *function = chunk->program.functions; function; function = function->next) {
    if (function->name && function->name->function == function) function->name->function = NULL;
  }
  chunk_free(chunk);
}

static void keep_names(const Node *node) {
  if (is_word(node)) node->symbol->is_in_use = true;
  if (!is_apply(node)) return;
  keep_names(node->callee);
  for (uint32_t i = 0; i < node->count; i++)
    keep_names(node->args[i]);
}

static void free_unreached(Egg *egg) {
  if (!collect_garbage(&egg->vm)) return;
  egg->held_bytes = egg->waiting_bytes = 0;
  for (Chunk **link = &egg->bytecode.newest->earlier; *link;) {
    Chunk *chunk = *link;
    if (!chunk->is_reached && !chunk->is_held_by_host) {
      free_chunk_at(link);
      continue;
    }
    if (!chunk->is_reached) egg->held_bytes += chunk_size(chunk);
    keep_names(chunk->program.input.root);
    link = &chunk->earlier;
  }
  for (uint32_t i = 0; i < egg->globals.host_forms.count; i++)
    egg->globals.host_forms.items[i]->is_in_use = true;
  drop_unused_symbols(&egg->memory, &egg->symbols);
  Heap *heap = &egg->vm.heap;
  heap_recount(heap, &heap->name_bytes, symbols_size(&egg->symbols));
}

static bool is_freeing_due(const Egg *egg) {
  size_t most = MOST_WAITING + egg->vm.heap.used / 2;
  size_t share = egg->options.max_memory / WAITING_DIVISOR;
  // Each freeing looks at all that the host holds, so the more there is, the rarer it must be.
  return egg->waiting_bytes > (most < share ? most : share) + egg->held_bytes / 2 ||
         egg->options.collect_always;
}

void retire_previous_input(Egg *egg) {
  Chunk **link = &egg->bytecode.newest->earlier;
  if (!*link) return;
  size_t size = chunk_size(*link);
  if ((*link)->program.functions) {
    egg->waiting_bytes += size;
    Heap *heap = &egg->vm.heap;
    heap_recount(heap, &heap->input_bytes, heap->input_bytes + size);
  } else {
    // Nothing can lead back into an input that has no function. Only its names have to wait.
    size_t names = (size_t)(*link)->program.input.source.length * NAME_BYTES_PER_UNIT;
    egg->waiting_bytes += names < size ? names : size;
    Places *places = &egg->hosting.places;
    while (places->count > 0 && places->items[places->count - 1].input == &(*link)->program.input)
      places->count--;
    free_chunk_at(link);
  }
  if (is_freeing_due(egg)) free_unreached(egg);
}

bool make_room_for_input(Egg *egg) {
  // One without functions leaves nothing behind, and may be just what lets the others go.
  if (!current_program(egg)->functions || !egg->bytecode.newest->earlier) return true;
  return heap_make_room(&egg->vm, 0);
}

EggInput *egg_held_input(const Egg *egg) {
  return egg->bytecode.newest->is_held_by_host ? (EggInput *)egg->bytecode.newest : NULL;
}

void egg_release_input(Egg *egg, EggInput *input) {
  Chunk *chunk = (Chunk *)input;
  chunk->is_held_by_host = false;
  egg->waiting_bytes += chunk_size(chunk);
}

void egg_recover(Egg *egg) {
  begin_call(egg);
  egg->vm.handles.count = 0;
  abandon_collection(&egg->vm);
  forget_innermost(&egg->symbols);
  for (Variable *global = egg->globals.scope.variables; global; global = global->next) {
    global->walk.is_bound = has_first_value(global);
    global->walk.is_defined = false;
  }
}
