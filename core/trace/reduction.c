// Evaluation as algebra. We never rewrite the program, but at any step we can write down what is
// left of it: the expression at hand, inside everything that waits for its value.
//
//   print(*(2, *(2, pow(2, 1))))      pow(2, 1)  is the focus
//                                     *(2, _)    waits for it, in the second call of pow
//                                     *(2, _)    waits for that, in the first call
//                                     print(_)   waits for that, in the program
//
// Within a call, what waits is the node's ancestors; past the body, it is the caller's. One that
// has nothing left to do, such as an `if` that has chosen, is left out. That is why a recursion
// grows only where it has work to come back to. A form needs no code here: its Flow says enough.
#include "trace/inspect.h"

enum { MAX_FOCUS = 90, MAX_SIDE = 48, MAX_WAITING = 100 };

// Whether a part is its parent's tail: the last thing that it does, and its value.
static bool is_tail(const Evaluation *part) {
  const Node *parent = part->parent->node;
  if (parent->form == FORM_NONE || part->result != part->parent->result) return false;
  Flow flow = form_info[parent->form].flow;
  bool is_sequence = flow == FLOW_IN_ORDER || flow == FLOW_STOPS_EARLY;
  return flow == FLOW_BRANCHES || (is_sequence && part->node == last_arg(parent));
}

// Up to the hole in an argument list. A call has values there. A sequence is done with those
// arguments, and any other form may still need them as they are written.
static void append_before(Builder *text, const Evaluation *parent, const Value *base,
                          uint32_t hole) {
  const Node *node = parent->node;
  Flow flow = form_info[node->form].flow;
  if (node->form == FORM_NONE) {
    append_operands_up_to(text, parent, base, hole);
  } else {
    if (flow == FLOW_IN_ORDER || flow == FLOW_STOPS_EARLY) hole = 0;
    append_code(text, node->callee, MAX_SIDE);
    append(text, "(");
    append_nodes(text, node->args, hole, MAX_SIDE);
  }
  if (hole > 0) append(text, ", ");
}

// Writes the parent of a part as the two texts on either side of that part.
static void append_waiting(Inspector *inspector, const Evaluation *part, const Value *base) {
  const Node *node = part->parent->node;
  bool is_operator = part->node == node->callee;
  uint32_t hole = 0;
  while (!is_operator && node->args[hole] != part->node)
    hole++;

  append_comma(inspector->out);
  append(inspector->out, "{'before':");
  Builder *text = begin_text(inspector);
  if (!is_operator) append_before(text, part->parent, base, hole);
  end_text(inspector);

  append(inspector->out, ",'after':");
  text = begin_text(inspector);
  uint32_t next = is_operator ? 0 : hole + 1;
  append(text, is_operator ? "(" : next < node->count ? ", " : "");
  append_nodes(text, node->args + next, node->count - next, MAX_SIDE);
  append(text, ")");
  end_text(inspector);
  append(inspector->out, "}");
}

static void append_focus(Inspector *inspector) {
  const Evaluation *evaluation = inspector->evaluation;
  const Evaluation *parent = evaluation->parent;
  Builder *text = begin_text(inspector);
  if (inspector->is_enter)
    append_code(text, evaluation->node, MAX_FOCUS);
  else
    append_result(text, parent, evaluation->node, result_of(inspector, evaluation), MAX_FOCUS);
  end_text(inspector);
}

void append_reduction(Inspector *inspector) {
  Builder *out = inspector->out;
  append(out, ",'reduction':{'focus':");
  append_focus(inspector);
  append(out, ",'waiting':[");
  uint32_t count = 0;
  Frame frame = current_frame(inspector->vm);
  const Evaluation *part = inspector->evaluation;
  for (uint32_t callers = call_depth(inspector->vm);; callers--) {
    for (; part->parent; part = part->parent) {
      if (!is_tail(part) && ++count <= MAX_WAITING) append_waiting(inspector, part, frame.base);
    }
    if (callers == 0) break;
    frame = calling_frame(frame);
    part = call_of(frame);
  }
  append(out, "],'depth':%u}", count);
}
