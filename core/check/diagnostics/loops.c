// A loop ends only if it changes what its condition reads. The walk stamps each variable with the
// time of its last change, so to ask what a loop has changed takes no second walk of its body.
#include "check/diagnostics/loops.h"

static bool is_word_for(const Node *node, const Variable *variable) {
  return is_word(node) && node->variable == variable;
}

static bool is_positive(const Node *node) {
  return node->kind == EGG_NODE_NUMBER && node->number > 0;
}

// 1 if a value is the variable's own plus a number, -1 if minus one, and otherwise 0.
static int step_of(const Node *value, const Variable *variable) {
  Builtin builtin = applied_builtin(value);
  if ((builtin != BUILTIN_ADD && builtin != BUILTIN_SUBTRACT) || value->count != 2) return 0;
  if (is_word_for(value->args[0], variable) && is_positive(value->args[1]))
    return builtin == BUILTIN_ADD ? 1 : -1;
  return builtin == BUILTIN_ADD && is_positive(value->args[0]) &&
         is_word_for(value->args[1], variable);
}

static bool wants_less(const Node *test) {
  return applied_builtin(test) == BUILTIN_LESS || applied_builtin(test) == BUILTIN_AT_MOST;
}

static bool is_ordering(const Node *test) {
  Builtin builtin = applied_builtin(test);
  return (wants_less(test) || builtin == BUILTIN_GREATER || builtin == BUILTIN_AT_LEAST) &&
         test->count == 2;
}

void record_in_timeline(Timeline *timeline, const Node *node) {
  uint32_t now = ++timeline->now;
  if (flow_of(node) == FLOW_BINDS || flow_of(node) == FLOW_ASSIGNS) {
    History *history = history_of(timeline, node->args[0]->variable);
    int step = step_of(node->args[1], node->args[0]->variable);
    *(step > 0 ? &history->raised : step < 0 ? &history->lowered : &history->overwritten) = now;
    if (flow_of(node) == FLOW_ASSIGNS) history->set = node;
  }
  if (node->form) return;
  if (acts_of_call(&timeline->inference, node) & ACT_CHANGES) timeline->called = now;
  Builtin builtin = applied_builtin(node);
  if (node->count == 0 || !is_word(last_arg(node))) return;
  History *history = history_of(timeline, last_arg(node)->variable);
  if (builtin == BUILTIN_LENGTH) history->measured = now;
  if (builtin == BUILTIN_ELEMENT) {
    history->used_as_index = now;
    history->lookup = node;
  }
}

// Whether it may have changed other than by a step that we can see.
static bool may_jump(const Timeline *timeline, const Node *word, uint32_t start) {
  const Variable *variable = word->variable;
  return !word->is_certain || history_of(timeline, variable)->overwritten > start ||
         (timeline->called > start && (variable->is_set_by_closure || is_shared(variable)));
}

// Whether an expression has the same value each time round. `first` gets the variable that it reads
// which was most likely meant to change.
static bool is_fixed(const Timeline *timeline, const Node *node, uint32_t start,
                     const Node **first) {
  if (is_word(node)) {
    if (constant_builtin(node)) return true;
    const History *history = history_of(timeline, node->variable);
    if (!*first) *first = node;
    return !may_jump(timeline, node, start) && history->raised <= start &&
           history->lowered <= start;
  }
  if (!is_apply(node)) return true;
  if (!applied_builtin(node) && flow_of(node) != FLOW_STOPS_EARLY && node->form != FORM_IF)
    return false;
  for (uint32_t i = 0; i < node->count; i++) {
    if (!is_fixed(timeline, node->args[i], start, first)) return false;
  }
  return true;
}

// Whether the body starts by making the counter anew.
static bool restarts(const Node *body, const Variable *counter) {
  const Node *first = is_sequence(body) && body->count > 0 ? body->args[0] : body;
  return is_form(first, FORM_DEFINE) && first->args[0]->variable == counter &&
         first->args[1]->kind == EGG_NODE_NUMBER;
}

// The word whose length a counter may reach, if it stays below `bound` or, with `may_equal`, at it.
static const Node *length_reached(const Node *bound, bool may_equal) {
  if (!may_equal) {
    if (applied_builtin(bound) != BUILTIN_ADD || bound->count != 2 || !is_positive(bound->args[1]))
      return NULL;
    bound = bound->args[0];
  }
  bool is_length = applied_builtin(bound) == BUILTIN_LENGTH && bound->count == 1;
  return is_length && is_word(bound->args[0]) ? bound->args[0] : NULL;
}

// For a condition that compares its argument at `side` with a bound.
static Remark remark_on_counter(const Timeline *timeline, const Node *loop, uint32_t side,
                                uint32_t start, uint32_t body_start) {
  const Node *test = loop->args[0], *counter = test->args[side], *bound = test->args[1 - side];
  const Node *unused = NULL;
  if (!is_word(counter) || !is_fixed(timeline, bound, start, &unused)) return (Remark){0};
  const History *history = history_of(timeline, counter->variable);
  bool rises = history->raised > start, falls = history->lowered > start;
  if (rises == falls) return (Remark){0};
  if (restarts(loop->args[1], counter->variable))
    return (Remark){REMARK_RESTARTS, loop->args[1]->args[0], counter, NULL, loop, false};
  if (may_jump(timeline, counter, start)) return (Remark){0};

  Builtin builtin = applied_builtin(test);
  bool must_rise = wants_less(test) == (side == 0);
  if (rises != must_rise) return (Remark){REMARK_WRONG_WAY, test, counter, test, loop, false};
  const Node *items =
      length_reached(bound, builtin == BUILTIN_AT_MOST || builtin == BUILTIN_AT_LEAST);
  // A body that asks for the length again is looking out for the end itself.
  if (rises && items && history->used_as_index > start &&
      is_word_for(history->lookup->args[0], items->variable) &&
      history_of(timeline, items->variable)->measured <= body_start)
    return (Remark){.kind = REMARK_PAST_THE_END, .node = test, .subject = items};
  return (Remark){0};
}

static bool is_any_step(const Node *node) {
  return name_count(node) == 1 && node->form != FORM_FUN && node->args[0]->is_certain &&
         step_of(node->args[1], node->args[0]->variable) != 0;
}

// Whether an inner loop's counter is where that loop left it, each time the outer one comes round.
static bool is_never_reset(const Timeline *timeline, const Node *inner, uint32_t start) {
  const Node *test = inner->args[0], *unused = NULL;
  if (!is_ordering(test) || !is_word(test->args[0])) return false;
  const History *history = history_of(timeline, test->args[0]->variable);
  bool rises = history->raised > start, falls = history->lowered > start;
  return rises != falls && rises == wants_less(test) && !may_jump(timeline, test->args[0], start) &&
         is_fixed(timeline, test->args[1], start, &unused);
}

bool is_total_remade(const Node *node, const Node *next) {
  if (!is_form(node, FORM_DEFINE) || !is_literal(node->args[1]) || !is_form(next, FORM_SET))
    return false;
  const Variable *total = node->args[0]->variable;
  const Node *value = next->args[1];
  return next->args[0]->variable == total && is_arithmetic(applied_builtin(value)) &&
         value->count == 2 && is_word_for(value->args[0], total);
}

static bool is_false(const Node *node) {
  return constant_builtin(node) == BUILTIN_FALSE;
}

// For the expressions that the loop evaluates each time round.
static Remark remark_on_body(const Timeline *timeline, const Node *loop, uint32_t start) {
  const Node *test = loop->args[0], *body = loop->args[1], *unused = NULL;
  Node *const *steps = is_sequence(body) ? body->args : &loop->args[1];
  uint32_t count = is_sequence(body) ? body->count : 1;
  const Node *equated = applied_builtin(test) == BUILTIN_EQUAL && test->count == 2 &&
                                is_word(test->args[0]) &&
                                !may_jump(timeline, test->args[0], start) &&
                                is_fixed(timeline, test->args[1], start, &unused)
                            ? test->args[0]
                            : NULL;
  for (uint32_t i = 0; i < count; i++) {
    const Node *step = steps[i];
    if (equated && is_any_step(step) && step->args[0]->variable == equated->variable) {
      const History *history = history_of(timeline, equated->variable);
      if (history->raised <= start || history->lowered <= start)
        return (Remark){.kind = REMARK_UNTIL, .node = test, .subject = test};
    }
    if (step->form == FORM_WHILE && is_never_reset(timeline, step, start))
      return (Remark){
          .kind = REMARK_NEVER_RESET, .node = step->args[0], .subject = step->args[0]->args[0]};
    if (i + 1 < count && is_total_remade(step, steps[i + 1]))
      return (Remark){.kind = REMARK_TOTAL_RESTARTS, .node = step, .subject = step->args[0]};
    // A bare `while(true, …)` is meant to be endless, but not one that tries to stop itself.
    if (constant_builtin(test) == BUILTIN_TRUE && step->form == FORM_IF && is_false(step->args[1]))
      return (Remark){REMARK_NO_WAY_OUT, test, test, NULL, loop, false};
  }
  return (Remark){0};
}

Remark remark_on_loop(const Timeline *timeline, const Node *loop, uint32_t start,
                      uint32_t body_start) {
  const Node *test = loop->args[0], *first = NULL;
  if (is_fixed(timeline, test, start, &first) && first)
    return (Remark){REMARK_STUCK_LOOP, test, first, test, loop, false};
  for (uint32_t side = 0; side < 2 && is_ordering(test); side++) {
    Remark found = remark_on_counter(timeline, loop, side, start, body_start);
    if (found.kind) return found;
  }
  Remark found = remark_on_body(timeline, loop, start);
  return found.kind ? found : (Remark){REMARK_SOME_LOOP, test, test, NULL, loop, false};
}

bool recurs_away(const Node *call, const Node *test, bool outcome) {
  if (!is_ordering(test) || !is_word(test->args[0]) || !is_literal(test->args[1])) return false;
  const Variable *variable = test->args[0]->variable;
  if (!variable->is_parameter || variable->writes > 0 || variable->argument >= call->count ||
      variable->scope != call->callee->variable->function)
    return false;
  int step = step_of(call->args[variable->argument], variable);
  return step != 0 && (step > 0) != (wants_less(test) == outcome);
}
