// What a loop can change.
#ifndef EGG_CHECK_LOOPS_H
#define EGG_CHECK_LOOPS_H

#include "check/diagnostics/remarks.h"

// When a walk in the order of evaluation last saw each thing done to a variable; 0 is never.
typedef struct {
  uint32_t read, raised, lowered, overwritten, measured, used_as_index;
  // Its last `set`, and the last `element` whose index it was.
  const Node *set, *lookup;
} History;

typedef struct {
  Inference inference;
  History *variables;
  uint32_t now;
  // When a function that may change bindings was last called.
  uint32_t called;
} Timeline;

static inline History *history_of(const Timeline *timeline, const Variable *variable) {
  return &timeline->variables[note_index(timeline->inference.program, variable)];
}

// Whether a call that passes on a parameter takes it further from making `test` come out otherwise
// than `outcome`.
bool recurs_away(const Node *call, const Node *test, bool outcome);
// Whether a binding is made with a literal, only to be built upon at once.
bool is_total_remade(const Node *node, const Node *next);
// Enters an application, whose arguments have been walked.
void record_in_timeline(Timeline *timeline, const Node *node);
// For a `while` that has just been walked, with the times at which it and its body began.
Remark remark_on_loop(const Timeline *timeline, const Node *loop, uint32_t start,
                      uint32_t body_start);

#endif
