// Marks what a run can still reach, with an explicit stack because a list may be millions deep.
#include "instance.h"

static void mark_values(Egg *egg, const Value *values, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (!is_object(values[i])) continue;
    Object *object = as_pointer(values[i]);
    if (object->is_marked) continue;
    object->is_marked = true;
    if (object->kind != OBJECT_STRING)
      VECTOR_PUSH(&egg->memory, &egg->vm.heap.unscanned, object);
    else if (((String *)object)->buffer)
      ((Object *)((String *)object)->buffer)->is_marked = true;
  }
}

static void mark_stack(Egg *egg) {
  Vm *vm = &egg->vm;
  if (!vm->stack) return;
  Input *input;
  Value *top = vm->pc ? vm->base + find_site(egg, vm->pc, &input)->live
                      : vm->stack + FRAME_HEADER + vm->global_count;
  mark_values(egg, vm->stack, (size_t)(top - vm->stack));
  // Frames are not cleared when they are made, so nothing above may point to a freed object.
  memset(top, 0, (size_t)(vm->stack + vm->stack_size - top) * sizeof(Value));
}

bool collect_garbage(Egg *egg) {
  Vm *vm = &egg->vm;
  Heap *heap = &vm->heap;
  mark_stack(egg);
  mark_values(egg, &vm->result, 1);
  mark_values(egg, vm->handles.items, vm->handles.count);
  mark_values(egg, vm->kept.items, vm->kept.count);
  for (Input *input = egg->input; input; input = input->earlier)
    mark_values(egg, input->bytecode.constants.items, input->bytecode.constants.count);

  while (heap->unscanned.count > 0) {
    Object *object = heap->unscanned.items[--heap->unscanned.count];
    if (object->kind == OBJECT_ARRAY)
      mark_values(egg, ((Array *)object)->items, ((Array *)object)->length);
    else
      mark_values(egg, &((Closure *)object)->scope, 1);
  }
  charge(vm, heap->used);
  heap_sweep(&egg->memory, heap, egg->memory.failed);
  return !egg->memory.failed;
}
