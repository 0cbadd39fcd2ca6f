// Compiles a node whose value only decides a jump. `if(<(a, b), ...)` need not make a boolean and
// then test it: one instruction compares and jumps.
#include "bytecode/expressions.h"

// Programs write "and" as if(a, b, false) and "or" as if(a, true, b), which need no extra jump.
static void branch_on_if(Emitter *emitter, const Node *node, bool when, Label *label) {
  Label otherwise = {0}, end = {0};
  Value constant;
  bool is_first_known = find_constant(emitter, node->args[1], &constant);
  if (is_first_known || find_constant(emitter, node->args[2], &constant)) {
    bool known_jumps = (constant != VALUE_FALSE) == when;
    compile_branch(emitter, node->args[0], is_first_known, known_jumps ? label : &end);
    compile_branch(emitter, node->args[is_first_known ? 2 : 1], when, label);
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
  compile_operands(emitter, node, operands);
  emit_binary(emitter, node, is_negated ? BUILTIN_EQUAL : builtin, operands, 0, when != is_negated,
              label);
}

void compile_branch(Emitter *emitter, const Node *node, bool when, Label *label) {
  Register mark = emitter->next_register;
  Builtin builtin = applied_builtin(node);
  if (builtin) assume_unchanged(emitter, node->callee->variable);
  Value constant;
  if (find_constant(emitter, node, &constant)) {
    if ((constant != VALUE_FALSE) == when) emit(emitter, node, OP_JUMP, label);
  } else if (is_comparison(builtin) && node->count == 2) {
    branch_on_comparison(emitter, node, when, label);
  } else if (builtin == BUILTIN_NOT && node->count == 1) {
    compile_branch(emitter, node->args[0], !when, label);
  } else if (is_form(node, FORM_IF)) {
    branch_on_if(emitter, node, when, label);
  } else if ((node->form == FORM_AND || node->form == FORM_OR) && node->count > 0) {
    branch_on_and_or(emitter, node, when, label);
  } else {
    Register value = compile_to_register(emitter, node);
    emit(emitter, node, when ? OP_UNLESS_FALSE : OP_IF_FALSE, value, label);
  }
  emitter->next_register = mark;
}
