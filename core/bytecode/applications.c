// Compiles applications. The chapter looks `+` up and calls it like any function. Where nothing
// rebinds a built-in we know which it is, and it becomes one instruction. Likewise a call of a
// function that is defined once and never changed jumps straight to its code, with no checks.
#include "bytecode/expressions.h"
#include "names/resolver.h"

static Register compile_to_new_register(Emitter *emitter, const Node *node) {
  Register target = new_registers(emitter, 1);
  compile_into(emitter, node, target);
  return target;
}

// A later input may bring a function that sets a global. This one's functions must still come out
// the same if they are compiled again as careful code, so they take it that any global may be set.
static bool may_be_set_by_call(const Emitter *emitter, const Variable *variable) {
  return variable->is_set_by_closure || (is_global(variable) && emitter->function->scope->node);
}

Operand compile_operand(Emitter *emitter, const Node *node, unsigned later_effects) {
  Operand operand = {0};
  operand.is_constant = find_constant(emitter, node, &operand.value);
  if (operand.is_constant) {
    pass_over(emitter, node);
    return operand;
  }
  // A variable can stand for its value only if nothing changes it before the value is used.
  bool may_change = is_word(node) &&
                    (later_effects & EFFECT_WRITES ||
                     (later_effects & EFFECT_CALLS && may_be_set_by_call(emitter, node->variable)));
  operand.in = (may_change ? compile_to_new_register : compile_to_register)(emitter, node);
  return operand;
}

void compile_operands(Emitter *emitter, const Node *node, Operand operands[2]) {
  operands[0] = compile_operand(emitter, node->args[0], node->args[1]->effects);
  operands[1] = compile_operand(emitter, node->args[1], 0);
}

// The built-in that gives the same result with the operands swapped, if there is one.
static Builtin mirrored(Builtin builtin) {
  if (builtin == BUILTIN_LESS) return BUILTIN_GREATER;
  if (builtin == BUILTIN_GREATER) return BUILTIN_LESS;
  if (builtin == BUILTIN_AT_MOST) return BUILTIN_AT_LEAST;
  if (builtin == BUILTIN_AT_LEAST) return BUILTIN_AT_MOST;
  return is_comparison(builtin) || builtin == BUILTIN_MULTIPLY ? builtin : BUILTIN_NONE;
}

static bool try_binary(Emitter *emitter, const Node *node, Builtin builtin, Operand left,
                       Operand right, Register target, bool when, Label *label) {
  char shape[] = {'d', left.is_constant ? 'k' : 'r', right.is_constant ? 'k' : 'r', 0, 0};
  if (label) shape[3] = 'j';
  Opcode opcode = builtin ? find_opcode(builtin, shape + (label != NULL), when) : OP_FAIL;
  if (opcode == OP_FAIL) return false;
  if (label && right.is_constant)
    emit(emitter, node, opcode, left.in, right.value, label);
  else if (label)
    emit(emitter, node, opcode, left.in, right.in, label);
  else if (left.is_constant)
    emit(emitter, node, opcode, target, left.value, right.in);
  else if (right.is_constant)
    emit(emitter, node, opcode, target, left.in, right.value);
  else
    emit(emitter, node, opcode, target, left.in, right.in);
  return true;
}

void emit_binary(Emitter *emitter, const Node *node, Builtin builtin, Operand operands[2],
                 Register target, bool when, Label *label) {
  // Each built-in, or its mirror image, has an instruction for two registers.
  while (!try_binary(emitter, node, builtin, operands[0], operands[1], target, when, label) &&
         !try_binary(emitter, node, mirrored(builtin), operands[1], operands[0], target, when,
                     label)) {
    Operand *constant = &operands[!operands[0].is_constant];
    constant->is_constant = false;
    constant->in = new_registers(emitter, 1);
    emit(emitter, node, OP_CONSTANT, constant->in, constant->value);
  }
}

static bool is_small_whole(Operand operand) {
  double number = as_number(operand.value);
  return operand.is_constant && number >= 0 && number < INT32_MAX && number == (int32_t)number;
}

static void compile_binary(Emitter *emitter, const Node *node, Builtin builtin, Register target) {
  Operand operands[2];
  compile_operands(emitter, node, operands);
  bool ends_whole = !operands[0].is_constant && is_small_whole(operands[1]);
  uint32_t whole = ends_whole ? (uint32_t)as_number(operands[1].value) : 0;
  // Division is the processor's slowest arithmetic. By a power of two it can be done without,
  // exactly.
  bool is_power_of_two = whole > 0 && (whole & (whole - 1)) == 0;
  if (builtin == BUILTIN_ELEMENT && ends_whole)
    emit(emitter, node, OP_ELEMENT_AT, target, operands[0].in, whole);
  else if (builtin == BUILTIN_DIVIDE && is_power_of_two)
    emit(emitter, node, OP_MULTIPLY_K, target, operands[0].in, number_value(1.0 / whole));
  else if (builtin == BUILTIN_REMAINDER && is_power_of_two)
    emit(emitter, node, OP_LOW_BITS, target, operands[0].in, whole);
  else
    emit_binary(emitter, node, builtin, operands, target, false, NULL);
}

// Gives the first of the registers that then hold the arguments in order.
static Register compile_arguments(Emitter *emitter, const Node *node) {
  Register first = emitter->next_register;
  for (uint32_t i = 0; i < node->count; i++)
    compile_to_new_register(emitter, node->args[i]);
  return first;
}

static void compile_builtin(Emitter *emitter, const Node *node, Builtin builtin, Register target) {
  Opcode unary = node->count == 1 ? find_opcode(builtin, "dr", false) : OP_FAIL;
  bool has_binary = is_infix(builtin) || builtin == BUILTIN_ELEMENT || builtin == BUILTIN_ARRAY;
  if (unary != OP_FAIL)
    emit(emitter, node, unary, target, compile_to_register(emitter, node->args[0]));
  else if (has_binary && node->count == 2)
    compile_binary(emitter, node, builtin, target);
  else if (builtin == BUILTIN_ARRAY)
    emit(emitter, node, OP_ARRAY, target, compile_arguments(emitter, node), node->count);
  else
    emit(emitter, node, OP_BUILTIN, target, compile_arguments(emitter, node), node->count, builtin);
}

static void compile_known_call(Emitter *emitter, const Node *node, const Scope *function,
                               Register target) {
  Register first = compile_arguments(emitter, node);
  uint32_t level = level_of(function->parent);
  if (level == 0)
    emit(emitter, node, OP_CALL_TOP, function_of(function), first, target);
  else
    emit(emitter, node, OP_CALL_INNER, function_of(function), emitter->function->level - level,
         first, target);
}

static void compile_call(Emitter *emitter, const Node *node, Register target) {
  unsigned effects = 0;
  for (uint32_t i = 0; i < node->count; i++)
    effects |= node->args[i]->effects;
  // The callee waits where the new frame's scope will go.
  Register waiting = emitter->next_register - 1;
  Register callee = waiting;
  if (is_word(node->callee) && node->callee->is_certain &&
      is_in_frame(emitter, node->callee->variable))
    callee = compile_to_register(emitter, node->callee);
  else
    compile_into(emitter, node->callee, waiting);
  // Applying a non-function fails before the arguments are evaluated, if anyone could tell.
  if (effects) {
    emit(emitter, node, OP_CALLEE, waiting, callee);
    callee = waiting;
  } else {
    emit_extra(emitter, node, OP_CALLEE, waiting, callee);
  }
  emit(emitter, node, OP_CALL, callee, node->count, compile_arguments(emitter, node), target);
}

void compile_application(Emitter *emitter, const Node *node, Register target) {
  Builtin builtin = applied_builtin(node);
  const Scope *function = known_function(emitter, node);
  if (builtin || function) {
    assume_unchanged(emitter, node->callee->variable);
    pass_over(emitter, node->callee);
  }
  if (builtin) {
    compile_builtin(emitter, node, builtin, target);
    return;
  }
  // A target on top of the temporaries is idle until the call returns, so the frame can start
  // there.
  bool is_on_top =
      target >= emitter->function->register_count && target + 1 == emitter->next_register;
  new_registers(emitter, FRAME_HEADER - is_on_top);
  if (function)
    compile_known_call(emitter, node, function, target);
  else
    compile_call(emitter, node, target);
}
