// The chapter leaves dead scopes and arrays to JavaScript's garbage collector. Ours marks and
// sweeps: it marks every object that can be reached from the roots (the stack, the code's
// constants, values on their way in from the host), and heap.c frees the rest. The objects still to
// be looked into wait on a stack of our own, because a list may be millions deep.
//
// Two things that are not on the heap are kept alive by what is: a host's function by any value
// that names it, and a session's earlier input by any closure whose code is in it.
#include "runtime/collector.h"

// A call for each object of a long list would add half to the time of a collection.
__attribute__((always_inline)) static inline void mark(Vm *vm, Value value) {
  if (is_host_function(value))
    vm->loans.host_functions.items[host_number(value)] = HOST_FUNCTION_MARKED;
  if (!is_object(value)) return;
  Object *object = as_pointer(value);
  if (object->is_marked) return;
  object->is_marked = true;
  if (!has_tag(value, TAG_STRING) || is_deferred(value))
    VECTOR_PUSH(vm->memory, &vm->heap.unscanned, value);
  else if (as_string(value)->buffer)
    ((Object *)as_string(value)->buffer)->is_marked = true;
}

static void mark_values(Vm *vm, const Value *values, size_t count) {
  for (size_t i = 0; i < count; i++)
    mark(vm, values[i]);
}

static void mark_stack(Vm *vm) {
  if (!vm->stack) return;
  Chunk *chunk;
  Value *top = vm->pc ? vm->base + find_site(vm->bytecode, vm->pc, &chunk)->live
                      : vm->stack + FRAME_HEADER + vm->global_count;
  mark_values(vm, vm->stack, (size_t)(top - vm->stack));
  // Frames are not cleared when they are made, so nothing above may point to a freed object.
  clear_stack_from(vm, top);
}

static void mark_contents(Vm *vm) {
  Heap *heap = &vm->heap;
  while (heap->unscanned.count > 0) {
    Value object = heap->unscanned.items[--heap->unscanned.count];
    if (has_tag(object, TAG_CLOSURE)) chunk_of(as_closure(object))->is_reached = true;
    Contents contents = contents_of(object);
    for (uint32_t i = 0; i < contents.count; i++)
      mark(vm, contents.values[i]);
  }
}

// An input that no closure reaches stops counting at once. It may still be running, so it is freed
// only between runs.
static void count_reached_chunks(Vm *vm) {
  size_t bytes = 0;
  for (const Chunk *chunk = vm->bytecode->newest; chunk; chunk = chunk->earlier) {
    if (chunk->is_reached && chunk != vm->bytecode->newest) bytes += chunk_size(chunk);
  }
  heap_recount(&vm->heap, &vm->heap.input_bytes, bytes);
}

bool collect_garbage(Vm *vm) {
  mark_stack(vm);
  mark_values(vm, &vm->result, 1);
  mark_values(vm, vm->handles.items, vm->handles.count);
  for (Chunk *chunk = vm->bytecode->newest; chunk; chunk = chunk->earlier) {
    chunk->is_reached = false;
    mark_values(vm, chunk->constants.items, chunk->constants.count);
  }
  mark_contents(vm);
  if (!evict_unmarked(vm)) {
    mark_values(vm, vm->loans.values.items, vm->loans.values.count);
    mark_contents(vm);
  }
  count_reached_chunks(vm);
  charge(vm, vm->heap.used);
  heap_sweep(vm->memory, &vm->heap, vm->memory->failed);
  return !vm->memory->failed;
}

void abandon_collection(Vm *vm) {
  vm->heap.unscanned.count = vm->loans.index.count = vm->loans.indexed = 0;
  heap_sweep(vm->memory, &vm->heap, true);
}
