// Reading the call stack: where a run is, how it got there, and what its variables hold.
#include "instance.h"

uint32_t call_depth(const Egg *egg) {
  return egg->options.max_call_depth - egg->vm.calls_left;
}

Frame calling_frame(Frame frame) {
  const uint32_t *after_call = as_pointer(frame.base[FRAME_RETURN]);
  return (Frame){(Value *)((char *)frame.base - after_call[-2]), after_call - 1};
}

Place frame_place(Egg *egg, Frame frame) {
  Place place;
  place.node = find_site(egg, frame.pc, &place.input)->node;
  return place;
}

Place current_place(Egg *egg) {
  return frame_place(egg, current_frame(&egg->vm));
}

bool fail_here(Egg *egg, FailureCode code, uint32_t detail) {
  if (!egg->vm.pc) return fail_at(egg, code, (Span){0, 0});
  egg->failure = failure_of(code, current_place(egg), detail);
  return false;
}

void abort_run(Egg *egg) {
  if (egg->memory.failed) fail_here(egg, FAILURE_OUT_OF_MEMORY, 0);
  egg->failed_call_depth = call_depth(egg);
  Frame frame = current_frame(&egg->vm);
  for (uint32_t i = 0; i < egg->failed_call_depth && i < MAX_REPORTED_CALLS; i++) {
    frame = calling_frame(frame);
    VECTOR_PUSH(&egg->memory, &egg->failed_calls, frame_place(egg, frame));
  }
  vm_reset(egg);
}

Value *variable_content(const Vm *vm, Value *base, uint32_t level, const Variable *variable) {
  if (variable->storage == IN_GLOBAL) return vm->stack + FRAME_HEADER + variable->slot;
  if (variable->storage == IN_REGISTER) return base + variable->slot;
  Value record = record_above(base[FRAME_SCOPE], level - variable->scope->level);
  return as_array(record)->items + variable->slot;
}

const Variable *bound_variable(const Vm *vm, Value *base, uint32_t level,
                               const Variable *variable) {
  while (variable && *variable_content(vm, base, level, variable) == VALUE_UNSET)
    variable = outer_variable(variable);
  return variable;
}
