// Reading the call stack: where a run is, how it got there, and what its variables hold. A frame
// keeps only where to return to. The call just before that place says where the caller's frame is,
// and its site says which node it was, so running pays nothing for good error messages.
#include "runtime/vm.h"

uint32_t call_depth(const Vm *vm) {
  return vm->limits.call_depth - vm->calls_left;
}

Frame calling_frame(Frame frame) {
  const uint32_t *after_call = as_pointer(frame.base[FRAME_RETURN]);
  return (Frame){(Value *)((char *)frame.base - after_call[-2]), after_call - 1};
}

Place frame_place(Vm *vm, Frame frame) {
  Chunk *chunk;
  const Site *site = find_site(vm->bytecode, frame.pc, &chunk);
  return (Place){&chunk->program.input, site->node};
}

Place current_place(Vm *vm) {
  return frame_place(vm, current_frame(vm));
}

bool fail_here(Vm *vm, FailureCode code, uint32_t detail) {
  Chunk *chunk = vm->bytecode->newest;
  if (vm->pc)
    *vm->failure = failure_of(code, current_place(vm), detail);
  else
    *vm->failure = failure_at(code, chunk ? &chunk->program.input : NULL, (Span){0, 0});
  return false;
}

void abort_run(Vm *vm) {
  if (vm->memory->failed) fail_here(vm, FAILURE_OUT_OF_MEMORY, 0);
  vm->traceback->depth = call_depth(vm);
  Frame frame = current_frame(vm);
  for (uint32_t i = 0; i < vm->traceback->depth && i < MAX_REPORTED_CALLS; i++) {
    frame = calling_frame(frame);
    VECTOR_PUSH(vm->memory, &vm->traceback->calls, frame_place(vm, frame));
  }
  vm_reset(vm);
}

Value *variable_content(const Vm *vm, Value *base, uint32_t level, const Variable *variable) {
  Location location = location_of(variable);
  if (location.storage == IN_GLOBAL) return vm->stack + FRAME_HEADER + location.slot;
  if (location.storage == IN_REGISTER) return base + location.slot;
  Value record = record_above(base[FRAME_SCOPE], level - level_of(variable->scope));
  return as_array(record)->items + location.slot;
}

const Variable *bound_variable(const Vm *vm, Value *base, uint32_t level,
                               const Variable *variable) {
  while (variable && *variable_content(vm, base, level, variable) == VALUE_UNSET)
    variable = outer_variable(variable);
  return variable;
}
