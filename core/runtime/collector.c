// The chapter leaves dead scopes and arrays to JavaScript's garbage collector. Ours marks and
// sweeps: it marks every object that can be reached from the roots (the stack, the code's
// constants, what the host holds), and heap.c frees the rest. The objects still to be looked into
// wait on a stack of our own, because a list may be millions deep.
#include "runtime/vm.h"

static void mark_values(Vm *vm, const Value *values, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (!is_object(values[i])) continue;
    Object *object = as_pointer(values[i]);
    if (object->is_marked) continue;
    object->is_marked = true;
    if (object->kind != OBJECT_STRING)
      VECTOR_PUSH(vm->memory, &vm->heap.unscanned, object);
    else if (((String *)object)->buffer)
      ((Object *)((String *)object)->buffer)->is_marked = true;
  }
}

static void mark_stack(Vm *vm) {
  if (!vm->stack) return;
  Chunk *chunk;
  Value *top = vm->pc ? vm->base + find_site(vm->bytecode, vm->pc, &chunk)->live
                      : vm->stack + FRAME_HEADER + vm->global_count;
  mark_values(vm, vm->stack, (size_t)(top - vm->stack));
  // Frames are not cleared when they are made, so nothing above may point to a freed object.
  memset(top, 0, (size_t)(vm->stack + vm->stack_size - top) * sizeof(Value));
}

bool collect_garbage(Vm *vm) {
  Heap *heap = &vm->heap;
  mark_stack(vm);
  mark_values(vm, &vm->result, 1);
  mark_values(vm, vm->handles.items, vm->handles.count);
  mark_values(vm, vm->kept.items, vm->kept.count);
  for (Chunk *chunk = vm->bytecode->newest; chunk; chunk = chunk->earlier)
    mark_values(vm, chunk->constants.items, chunk->constants.count);

  while (heap->unscanned.count > 0) {
    Object *object = heap->unscanned.items[--heap->unscanned.count];
    if (object->kind == OBJECT_ARRAY)
      mark_values(vm, ((Array *)object)->items, ((Array *)object)->length);
    else
      mark_values(vm, &((Closure *)object)->scope, 1);
  }
  charge(vm, heap->used);
  heap_sweep(vm->memory, heap, vm->memory->failed);
  return !vm->memory->failed;
}
