// A step is the moment at which the chapter's `evaluate` is called on a node, or returns from it.
// The machine counts them, and pauses at any number that it is given. To search, we have it pause
// at every one, and hold each against the query.
#include "trace/seek.h"

static bool is_at_breakpoint(const Evaluation *evaluation, EggWords breakpoints) {
  for (uint32_t i = 0; i < breakpoints.count; i += 2) {
    uint32_t from = (uint32_t)breakpoints.words[i], to = (uint32_t)breakpoints.words[i + 1];
    uint32_t start = evaluation->span.from;
    if (start >= from && start <= to)
      return !evaluation->parent || evaluation->parent->span.from < from;
  }
  return false;
}

static bool matches(const Vm *vm, const EggStepQuery *query) {
  bool is_enter = *vm->pc == OP_ENTER;
  const Evaluation *evaluation = evaluation_at(vm->pc);
  Span span = evaluation->span;
  return (is_enter ? query->enter : query->leave) && call_depth(vm) <= query->max_call_depth &&
         (query->node.count == 0 || (span.from == (uint32_t)query->node.words[0] &&
                                     span.to == (uint32_t)query->node.words[1])) &&
         (!query->at_breakpoints || is_at_breakpoint(evaluation, query->breakpoints)) &&
         (!query->notable_only || is_notable_step(vm->pc));
}

void seek(Seeker *seeker, Vm *vm, int64_t step, const EggStepQuery *query) {
  *seeker = (Seeker){.stop_at = step, .found_step = -1, .query = query};
  vm_pause_at(vm, query ? vm->steps : step);
}

EggStatus run_to_stop(Seeker *seeker, Vm *vm) {
  for (;;) {
    EggStatus status = vm_run(vm);
    if (status != EGG_AT_STEP) return status;
    if (seeker->query && matches(vm, seeker->query)) {
      seeker->found_step = vm->steps;
      if (seeker->query->stop_at_first) return status;
    }
    if (vm->steps == seeker->stop_at) return status;
    vm_pass_step(vm);
    vm_pause_at(vm, vm->steps);
  }
}
