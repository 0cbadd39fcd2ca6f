#include "trace/seek.h"

#include "instance.h"

static bool is_condition(const Evaluation *evaluation) {
  const Node *parent = evaluation->parent->node;
  return (parent->form == FORM_IF || parent->form == FORM_WHILE) &&
         parent->args[0] == evaluation->node;
}

static bool is_notable(const Evaluation *evaluation, bool is_enter) {
  const Node *node = evaluation->node;
  // A call's body is where its scope appears and where it returns.
  if (!evaluation->parent) return true;
  if (is_enter) return node->is_malformed || (is_apply(node) && node->form != FORM_FUN);
  return is_condition(evaluation) || (!is_literal(node) && !constant_builtin(node));
}

static bool is_at_breakpoint(const Evaluation *evaluation, EggWords breakpoints) {
  for (uint32_t i = 0; i < breakpoints.count; i += 2) {
    uint32_t from = (uint32_t)breakpoints.words[i], to = (uint32_t)breakpoints.words[i + 1];
    uint32_t start = evaluation->node->span.from;
    if (start >= from && start <= to)
      return !evaluation->parent || evaluation->parent->node->span.from < from;
  }
  return false;
}

static bool matches(const Egg *egg, const EggStepQuery *query) {
  bool is_enter = *egg->vm.pc == OP_ENTER;
  const Evaluation *evaluation = pointer_operand(egg->vm.pc + 1);
  Span span = evaluation->node->span;
  return (is_enter ? query->enter : query->leave) && call_depth(egg) <= query->max_call_depth &&
         (query->node.count == 0 || (span.from == (uint32_t)query->node.words[0] &&
                                     span.to == (uint32_t)query->node.words[1])) &&
         (!query->at_breakpoints || is_at_breakpoint(evaluation, query->breakpoints)) &&
         (!query->notable_only || is_notable(evaluation, is_enter));
}

// A query has to see every step. Without one, the fast loop runs on to the stop or the limit.
static void plan_next_stop(Egg *egg) {
  Vm *vm = &egg->vm;
  int64_t limit = egg->options.max_steps;
  bool stops_first = vm->stop_at >= 0 && (limit < 0 || vm->stop_at < limit);
  vm->next_stop = vm->query ? vm->steps : stops_first ? vm->stop_at : limit;
}

void egg_stop_at(Egg *egg, int64_t step, const EggStepQuery *query) {
  egg->vm.stop_at = step;
  egg->vm.query = query;
  egg->vm.found_step = -1;
  plan_next_stop(egg);
}

EggStatus stop_at_step(Egg *egg) {
  Vm *vm = &egg->vm;
  if (vm->steps == egg->options.max_steps) {
    fail_here(egg, FAILURE_STEP_LIMIT, 0);
    return EGG_FAILED;
  }
  if (vm->query && matches(egg, vm->query)) {
    vm->found_step = vm->steps;
    if (vm->query->stop_at_first) return EGG_AT_STEP;
  }
  if (vm->steps == vm->stop_at) return EGG_AT_STEP;
  vm->next_stop = ++vm->steps;
  vm->pc += instruction_size(OP_ENTER);
  return EGG_PAUSED;
}

int64_t egg_steps(const Egg *egg) {
  return egg->vm.steps;
}

int64_t egg_found_step(const Egg *egg) {
  return egg->vm.found_step;
}
