// Reading the call stack: where a run is, how it got there, and what its variables hold. A frame
// keeps only where to return to. The call just before that place says where the caller's frame is,
// and its site says which node it was, so running pays nothing for good error messages.
#include "runtime/vm.h"

uint32_t call_depth(const Vm *vm) {
  return vm->limits.call_depth - vm->calls_left - vm->calls_kept;
}

Frame calling_frame(Frame frame) {
  const uint32_t *after_call = as_pointer(frame.base[FRAME_RETURN]);
  return (Frame){(Value *)((char *)frame.base - after_call[-2]), after_call - 1};
}

// The node that a frame is at, and the inlined call that it is in.
static Link frame_link(const Vm *vm, Frame frame, Chunk **chunk) {
  const Site *site = find_site(vm->bytecode, frame.pc, chunk);
  if (site->node) return (Link){site->node, 0, site->inlined_call};
  // A COUNT has stopped at the first of its steps that is over the limit.
  const Link *links = (*chunk)->links.items;
  Link step = links[frame.pc[2] - 1];
  for (int64_t steps = vm->steps; steps < vm->limits.steps && step.next; steps++)
    step = links[step.next - 1];
  return step;
}

Place frame_place(Vm *vm, Frame frame) {
  Chunk *chunk;
  const Node *node = frame_link(vm, frame, &chunk).node;
  return (Place){&chunk->program.input, node};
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

// Only the innermost frame can be in any, since what is inlined makes no real call.
static void note_inlined_calls(Vm *vm) {
  Chunk *chunk;
  Link link = frame_link(vm, current_frame(vm), &chunk);
  for (; link.inlined_call; vm->traceback->depth++) {
    link = chunk->links.items[link.inlined_call - 1];
    VECTOR_PUSH(vm->memory, &vm->traceback->calls, (Place){&chunk->program.input, link.node});
  }
}

static bool is_within(const Node *part, const Node *whole) {
  return whole->span.from <= part->span.from && part->span.to <= whole->span.to;
}

// Whether a `while` of the same function lies around a place, or is that place.
static bool is_in_loop(Place place) {
  bool is_inside = false;
  for (const Node *node = place.input->root; node && is_apply(node);) {
    Flow flow = form_info[node->form].flow;
    is_inside = flow == FLOW_LOOPS || (is_inside && flow != FLOW_DEFERS);
    if (node == place.node) break;
    const Node *inner = is_within(place.node, node->callee) ? node->callee : NULL;
    for (uint32_t i = 0; !inner && i < node->count; i++) {
      if (is_within(place.node, node->args[i])) inner = node->args[i];
    }
    node = inner;
  }
  return is_inside;
}

// An endless loop may well be caught in a short recursion, so a loop is blamed unless the calls are
// very deep.
static bool is_in_recursion(Place place, const Traceback *traceback) {
  if (traceback->depth > MAX_REPORTED_CALLS) return true;
  const Place *calls = traceback->calls.items;
  bool has_repeat = false;
  for (uint32_t i = 0; i < traceback->calls.count; i++) {
    uint32_t first = 0;
    while (calls[first].node != calls[i].node)
      first++;
    has_repeat |= first < i;
    if (first == i && is_in_loop(calls[i])) return false;
  }
  return has_repeat && !is_in_loop(place);
}

void abort_run(Vm *vm) {
  if (vm->memory->failed) fail_here(vm, FAILURE_OUT_OF_MEMORY, 0);
  vm->traceback->depth = 0;
  if (vm->pc) note_inlined_calls(vm);
  uint32_t first = vm->traceback->depth;
  vm->traceback->depth += call_depth(vm);
  Frame frame = current_frame(vm);
  for (uint32_t i = first; i < vm->traceback->depth && i < MAX_REPORTED_CALLS; i++) {
    frame = calling_frame(frame);
    VECTOR_PUSH(vm->memory, &vm->traceback->calls, frame_place(vm, frame));
  }
  Failure *failure = vm->failure;
  if (failure->code == FAILURE_STEP_LIMIT || failure->code == FAILURE_TIME_LIMIT)
    failure->is_in_recursion = is_in_recursion(failure->place, vm->traceback);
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
