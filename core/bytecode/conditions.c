// Compiles a node whose value only decides a jump. `if(<(a, b), ...)` need not make a boolean and
// then test it: one instruction compares and jumps.
#include "bytecode/expressions.h"

// Programs write "and" as if(a, b, false) and "or" as if(a, true, b), which need no extra jump.
static void branch_on_if(Emitter *emitter, const Node *node, bool when, Label *label) {
  Label otherwise = {0}, end = {0};
  Value first, second;
  bool is_first_known = find_constant(emitter, node->args[1], &first);
  bool is_second_known = find_constant(emitter, node->args[2], &second);
  if (is_first_known || is_second_known) {
    // In if(a, false, true), the test leads to the branch that jumps, and the other needs no code.
    bool second_jumps = is_second_known && (second != VALUE_FALSE) == when;
    bool goes_to_first = is_first_known && !second_jumps;
    bool jumps = goes_to_first ? (first != VALUE_FALSE) == when : second_jumps;
    Label known = by_passing_over(emitter, node->args[goes_to_first ? 1 : 2], jumps ? label : &end);
    compile_branch(emitter, node->args[0], goes_to_first, &known);
    compile_branch(emitter, node->args[goes_to_first ? 2 : 1], when, label);
  } else {
    compile_branch(emitter, node->args[0], false, &otherwise);
    compile_branch(emitter, node->args[1], when, label);
    emit(emitter, node, OP_JUMP, &end);
    place_label(emitter, &otherwise);
    compile_branch(emitter, node->args[2], when, label);
  }
  place_label(emitter, &end);
}

static void branch_on_and_or(Emitter *emitter, const Node *node, bool when, Label *label) {
  Label end = {0};
  bool decisive = node->form == FORM_OR;
  for (uint32_t i = 0; i + 1 < node->count; i++)
    compile_branch(emitter, node->args[i], decisive, decisive == when ? label : &end);
  compile_branch(emitter, last_arg(node), when, label);
  place_label(emitter, &end);
}

static void branch_on_comparison(Emitter *emitter, const Node *node, bool when, Label *label) {
  Builtin builtin = applied_builtin(node);
  bool is_negated = builtin == BUILTIN_UNEQUAL;
  Operand operands[2];
  pass_over(emitter, node->callee);
  compile_operands(emitter, node, operands);
  emit_binary(emitter, node, is_negated ? BUILTIN_EQUAL : builtin, operands, 0, when != is_negated,
              label);
}

static void branch_on_not(Emitter *emitter, const Node *node, bool when, Label *label) {
  pass_over(emitter, node->callee);
  compile_branch(emitter, node->args[0], !when, label);
}

static void branch_on_inlined(Emitter *emitter, const Node *node, bool when, Label *label) {
  Inlining inlining;
  compile_branch(emitter, begin_inlining(emitter, node, &inlining), when, label);
  end_inlining(emitter, &inlining);
}

typedef void Brancher(Emitter *emitter, const Node *node, bool when, Label *label);

// NULL for a node that has to make its value.
static Brancher *brancher_for(const Emitter *emitter, const Node *node) {
  Builtin builtin = applied_builtin(node);
  if (is_comparison(builtin) && node->count == 2) return branch_on_comparison;
  if (builtin == BUILTIN_NOT && node->count == 1) return branch_on_not;
  if (is_form(node, FORM_IF)) return branch_on_if;
  if ((node->form == FORM_AND || node->form == FORM_OR) && node->count > 0) return branch_on_and_or;
  return inlined_body(emitter, node) ? branch_on_inlined : NULL;
}

void compile_branch(Emitter *emitter, const Node *node, bool when, Label *label) {
  Register mark = emitter->next_register;
  if (applied_builtin(node)) assume_unchanged(emitter, node->callee->variable);
  Brancher *brancher = brancher_for(emitter, node);
  Value constant;
  if (find_constant(emitter, node, &constant)) {
    pass_over(emitter, node);
    if ((constant != VALUE_FALSE) == when) emit(emitter, node, OP_JUMP, label);
  } else if (brancher) {
    Label out = by_leaving(emitter, node, label);
    take_step(emitter, node);
    brancher(emitter, node, when, &out);
    take_step(emitter, node);
  } else {
    Register value = compile_to_register(emitter, node);
    emit(emitter, node, when ? OP_UNLESS_FALSE : OP_IF_FALSE, value, label);
  }
  emitter->next_register = mark;
}
