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
  bool must_rise = (builtin == BUILTIN_LESS || builtin == BUILTIN_AT_MOST) == (side == 0);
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

Remark remark_on_loop(const Timeline *timeline, const Node *loop, uint32_t start,
                      uint32_t body_start) {
  const Node *test = loop->args[0], *first = NULL;
  // A condition with no variable, such as `true`, is meant to be what it is.
  if (is_fixed(timeline, test, start, &first))
    return first ? (Remark){REMARK_STUCK_LOOP, test, first, test, loop, false} : (Remark){0};
  Builtin builtin = applied_builtin(test);
  if (!is_comparison(builtin) || builtin == BUILTIN_EQUAL || builtin == BUILTIN_UNEQUAL ||
      test->count != 2)
    return (Remark){0};
  Remark found = remark_on_counter(timeline, loop, 0, start, body_start);
  return found.kind ? found : remark_on_counter(timeline, loop, 1, start, body_start);
}
