// Compiles atoms and special forms. Each is told where its value is wanted: in some register, as
// the function's result, or nowhere. So `set(i, +(i, 1))` adds straight into the register of `i`,
// and a `while` in a `do` never makes the `false` that no one would look at.
#include "bytecode/expressions.h"

#include "values/arithmetic.h"

// Targets that are no register.
static const Register DISCARD = UINT32_MAX, RESULT = UINT32_MAX - 1;

static bool find_folded(Emitter *emitter, const Node *node, Value *value) {
  Builtin builtin = applied_builtin(node);
  if (!is_arithmetic(builtin) || node->count != 2) return false;
  const Node *left = node->args[0], *right = node->args[1];
  if (left->kind != EGG_NODE_NUMBER || right->kind != EGG_NODE_NUMBER) return false;
  *value = number_value(arithmetic(builtin, left->number, right->number));
  assume_unchanged(emitter, node->callee->variable);
  return true;
}

bool find_constant(Emitter *emitter, const Node *node, Value *value) {
  if (is_literal(node)) {
    *value = literal_value(emitter, node);
    return true;
  }
  if (!is_word(node)) return find_folded(emitter, node, value);
  Variable *variable = node->variable;
  const Operand *alias = alias_of(emitter, variable);
  if (alias) {
    *value = alias->value;
    return alias->is_constant;
  }
  if (constant_builtin(node))
    *value = builtin_value(constant_builtin(node));
  else if (node->is_certain && variable->has_number && has_one_definition(variable) &&
           may_assume(emitter, variable))
    *value = number_value(variable->literal);
  else
    return false;
  assume_unchanged(emitter, variable);
  return true;
}

static bool is_register_word(const Emitter *emitter, const Node *node) {
  return is_word(node) && node->is_certain && is_in_frame(emitter, node->variable);
}

Register compile_to_register(Emitter *emitter, const Node *node) {
  if (is_register_word(emitter, node)) {
    pass_over(emitter, node);
    return register_of(emitter, node->variable);
  }
  Register target = new_registers(emitter, 1);
  compile_into(emitter, node, target);
  return target;
}

static void emit_return(Emitter *emitter, const Node *node, Register value) {
  take_steps(emitter, emitter->before_return);
  emit(emitter, node, return_opcode(emitter), value);
  // The code below this does not come by way of them.
  emitter->steps -= emitter->before_return.count;
}

static void deliver(Emitter *emitter, const Node *node, Register value, Register target) {
  if (target == RESULT)
    emit_return(emitter, node, value);
  else if (target != DISCARD && target != value)
    emit(emitter, node, OP_MOVE, target, value);
}

static void deliver_constant(Emitter *emitter, const Node *node, Value value, Register target) {
  if (target == DISCARD) return;
  Register held = target == RESULT ? new_registers(emitter, 1) : target;
  emit(emitter, node, OP_CONSTANT, held, value);
  deliver(emitter, node, held, target);
}

static void compile_if(Emitter *emitter, const Node *node, Register target) {
  Label otherwise = {0}, end = {0};
  const Node *first = node->args[1], *second = node->args[2];
  // An `if` that is there for one branch's effect needs no jump around the other.
  bool is_first_idle = target == DISCARD && is_idle(first);
  if (is_first_idle || (target == DISCARD && is_idle(second))) {
    Label past = by_passing_over(emitter, is_first_idle ? first : second, &end);
    compile_branch(emitter, node->args[0], is_first_idle, &past);
    compile_for_effect(emitter, is_first_idle ? second : first);
  } else {
    compile_branch(emitter, node->args[0], false, &otherwise);
    compile_into(emitter, first, target);
    if (target != RESULT) emit(emitter, node, OP_JUMP, &end);
    place_label(emitter, &otherwise);
    compile_into(emitter, second, target);
  }
  place_label(emitter, &end);
}

static void compile_while(Emitter *emitter, const Node *node, Register target) {
  compile_loop(emitter, node);
  deliver_constant(emitter, node, VALUE_FALSE, target);
}

static void compile_do(Emitter *emitter, const Node *node, Register target) {
  if (node->count == 0) deliver_constant(emitter, node, VALUE_FALSE, target);
  for (uint32_t i = 0; i < node->count; i++)
    compile_into(emitter, node->args[i], i + 1 < node->count ? DISCARD : target);
}

// A session's globals outlast a run that its step limit stops, so one must not be written before
// its value has been left. Careful code keeps the value back in a spare register. That makes the
// same frames as fast code only where the value comes from a single last instruction.
static void compile_into_session(Emitter *emitter, const Node *node, Register global) {
  const Node *value = node->args[1];
  Register spare = new_registers(emitter, 1);
  if ((value->form && value->form != FORM_FUN) || inlined_body(emitter, value)) {
    compile_into(emitter, value, spare);
    emit(emitter, node, OP_MOVE, global, spare);
    return;
  }
  emitter->next_register = spare;
  compile_into(emitter, value, emitter->bytecode->is_careful ? spare : global);
  emit_extra(emitter, node, OP_MOVE, global, spare);
}

static void compile_write(Emitter *emitter, const Node *node, Register target) {
  const Node *word = node->args[0];
  Register value;
  if (is_register_word(emitter, word)) {
    value = register_of(emitter, word->variable);
    bool is_copy = alias_of(emitter, word->variable);
    if (!is_copy && is_global(word->variable) && emitter->bytecode->globals->top == TOP_IS_SHARED)
      compile_into_session(emitter, node, value);
    else
      compile_into(emitter, node->args[1], value);
    if (is_copy) emit_write(emitter, node, value);
  } else {
    value = compile_to_register(emitter, node->args[1]);
    emit_write(emitter, node, value);
  }
  deliver(emitter, node, value, target);
}

static void compile_and_or(Emitter *emitter, const Node *node, Register target) {
  bool is_and = node->form == FORM_AND;
  Label end = {0};
  if (node->count == 0) {
    deliver_constant(emitter, node, boolean_value(is_and), target);
    return;
  }
  Register value = new_registers(emitter, 1);
  for (uint32_t i = 0; i < node->count; i++) {
    if (i > 0) emit(emitter, node, is_and ? OP_IF_FALSE : OP_UNLESS_FALSE, value, &end);
    compile_into(emitter, node->args[i], value);
  }
  place_label(emitter, &end);
  deliver(emitter, node, value, target);
}

static void compile_inlined(Emitter *emitter, const Node *node, Register target) {
  Inlining inlining;
  compile_into(emitter, begin_inlining(emitter, node, &inlining), target);
  end_inlining(emitter, &inlining);
}

// For the nodes that make their value with one last instruction.
static void compile_value(Emitter *emitter, const Node *node, Register target) {
  Value constant;
  bool is_register = target != DISCARD && target != RESULT;
  if (find_constant(emitter, node, &constant)) {
    if (is_apply(node)) pass_over(emitter, node->callee);
    for (uint32_t i = 0; is_apply(node) && i < node->count; i++)
      pass_over(emitter, node->args[i]);
    deliver_constant(emitter, node, constant, target);
    return;
  }
  if (!is_register && is_register_word(emitter, node)) {
    deliver(emitter, node, register_of(emitter, node->variable), target);
    return;
  }
  Register value = is_register ? target : new_registers(emitter, 1);
  if (is_word(node))
    emit_read(emitter, node, value);
  else if (node->form == FORM_FUN)
    emit(emitter, node, OP_CLOSURE, value, function_of(node->scope));
  else
    compile_application(emitter, node, value);
  deliver(emitter, node, value, target);
}

static void compile_node(Emitter *emitter, const Node *node, Register target) {
  switch ((Form)node->form) {
  case FORM_IF:
    compile_if(emitter, node, target);
    break;
  case FORM_WHILE:
    compile_while(emitter, node, target);
    break;
  case FORM_DO:
    compile_do(emitter, node, target);
    break;
  case FORM_DEFINE:
  case FORM_SET:
    compile_write(emitter, node, target);
    break;
  case FORM_AND:
  case FORM_OR:
    compile_and_or(emitter, node, target);
    break;
  case FORM_FUN:
  case FORM_NONE:
    compile_value(emitter, node, target);
    break;
  }
}

void compile_into(Emitter *emitter, const Node *node, Register target) {
  if (target == DISCARD && is_idle(node)) {
    pass_over(emitter, node);
    return;
  }
  Register mark = emitter->next_register;
  Steps before_return = emitter->before_return;
  if (target == RESULT) emitter->before_return = step_before(emitter, node, before_return);
  take_step(emitter, node);
  if (node->is_malformed)
    emit(emitter, node, OP_FAIL);
  else if (inlined_body(emitter, node))
    compile_inlined(emitter, node, target);
  else
    compile_node(emitter, node, target);
  take_step(emitter, node);
  emitter->before_return = before_return;
  emitter->next_register = mark;
}

void compile_for_effect(Emitter *emitter, const Node *node) {
  compile_into(emitter, node, DISCARD);
}

void compile_body(Emitter *emitter, const Node *body) {
  compile_into(emitter, body, RESULT);
}
