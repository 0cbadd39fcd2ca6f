// The compiler for traces, which does nothing clever. It follows the chapter's `evaluate` node by
// node, and puts each between an ENTER and a LEAVE, the two moments at which a trace can stop:
//
//   +(n, 1)    ENTER  ENTER + LEAVE  ENTER n LEAVE  ENTER 1 LEAVE  CALL  LEAVE
//
// Every operand keeps a register of its own until its application ends, so that it can be shown.
#include "bytecode/emitter.h"

static Evaluation *evaluate(Emitter *emitter, const Node *node, Evaluation *parent,
                            Register result);

static Register evaluate_operand(Emitter *emitter, const Node *node, Evaluation *parent) {
  Register result = new_registers(emitter, 1);
  parent->waiting_after = evaluate(emitter, node, parent, result);
  return result;
}

static void step_if(Emitter *emitter, const Node *node, Evaluation *self) {
  Label otherwise = {0}, end = {0};
  emit(emitter, node, OP_IF_FALSE, evaluate_operand(emitter, node->args[0], self), &otherwise);
  evaluate(emitter, node->args[1], self, self->result);
  emit(emitter, node, OP_JUMP, &end);
  place_label(emitter, &otherwise);
  evaluate(emitter, node->args[2], self, self->result);
  place_label(emitter, &end);
}

static void step_while(Emitter *emitter, const Node *node, Evaluation *self) {
  Label test = {0}, end = {0};
  place_label(emitter, &test);
  emit(emitter, node, OP_IF_FALSE, evaluate_operand(emitter, node->args[0], self), &end);
  evaluate(emitter, node->args[1], self, self->result);
  emit(emitter, node, OP_JUMP, &test);
  place_label(emitter, &end);
  emit(emitter, node, OP_CONSTANT, self->result, VALUE_FALSE);
}

// For `do`, `and` and `or`.
static void step_sequence(Emitter *emitter, const Node *node, Evaluation *self) {
  Label end = {0};
  if (node->count == 0)
    emit(emitter, node, OP_CONSTANT, self->result, boolean_value(node->form == FORM_AND));
  for (uint32_t i = 0; i < node->count; i++) {
    if (i > 0 && node->form != FORM_DO)
      emit(emitter, node, node->form == FORM_AND ? OP_IF_FALSE : OP_UNLESS_FALSE, self->result,
           &end);
    evaluate(emitter, node->args[i], self, self->result);
  }
  place_label(emitter, &end);
}

static void step_call(Emitter *emitter, const Node *node, Evaluation *self) {
  Register callee = evaluate_operand(emitter, node->callee, self);
  emit(emitter, node, OP_CALLEE, callee, callee);
  for (uint32_t i = 0; i < node->count; i++)
    evaluate_operand(emitter, node->args[i], self);
  Register first = new_registers(emitter, FRAME_HEADER + node->count) + FRAME_HEADER;
  for (uint32_t i = 0; i < node->count; i++)
    emit(emitter, node, OP_MOVE, first + i, callee + 1 + i);
  emit(emitter, node, OP_CALL, callee, node->count, first, self->result);
}

static void step_application(Emitter *emitter, const Node *node, Evaluation *self) {
  switch ((Form)node->form) {
  case FORM_NONE:
    step_call(emitter, node, self);
    break;
  case FORM_IF:
    step_if(emitter, node, self);
    break;
  case FORM_WHILE:
    step_while(emitter, node, self);
    break;
  case FORM_DO:
  case FORM_AND:
  case FORM_OR:
    step_sequence(emitter, node, self);
    break;
  case FORM_DEFINE:
  case FORM_SET:
    evaluate(emitter, node->args[1], self, self->result);
    emit_write(emitter, node, self->result);
    break;
  case FORM_FUN:
    emit(emitter, node, OP_CLOSURE, self->result, function_of(node->scope));
    break;
  }
}

static void step_node(Emitter *emitter, const Node *node, Evaluation *self) {
  if (node->is_malformed)
    emit(emitter, node, OP_FAIL);
  else if (is_literal(node))
    emit(emitter, node, OP_CONSTANT, self->result, literal_value(emitter, node));
  else if (is_word(node))
    emit_read(emitter, node, self->result);
  else
    step_application(emitter, node, self);
}

// A reader is spared the steps that teach nothing, such as that 1 is 1. But a function's body is
// where its scope appears and where it returns, and a condition decides something, however plain.
static void choose_notable_steps(Evaluation *self) {
  const Node *node = self->node, *parent = self->parent ? self->parent->node : NULL;
  Flow flow = parent && parent->form ? form_info[parent->form].flow : FLOW_IN_ORDER;
  bool is_condition = (flow == FLOW_BRANCHES || flow == FLOW_LOOPS) && parent->args[0] == node;
  bool has_parts = is_apply(node) && node->form != FORM_FUN;
  self->is_enter_notable = !parent || has_parts || node->is_malformed;
  self->is_leave_notable = !parent || is_condition || !(is_literal(node) || constant_builtin(node));
}

static Evaluation *evaluate(Emitter *emitter, const Node *node, Evaluation *parent,
                            Register result) {
  Evaluation *self =
      arena_allocate(emitter->memory, &emitter->chunk->program.input.arena, sizeof *self);
  if (!self) return NULL;
  const Evaluation *waiting = parent ? parent->waiting_after : NULL;
  uint32_t offset = emitter->chunk->program.input.offset;
  *self = (Evaluation){.node = node,
                       .span = {node->span.from + offset, node->span.to + offset},
                       .scope = emitter->function->scope,
                       .parent = parent,
                       .waiting_before = waiting,
                       .waiting_after = waiting,
                       .result = result};
  choose_notable_steps(self);
  Register mark = emitter->next_register;
  emit(emitter, node, OP_ENTER, self);
  step_node(emitter, node, self);
  emit(emitter, node, OP_LEAVE, self);
  emitter->next_register = mark;
  return self;
}

void compile_stepped_body(Emitter *emitter, const Node *body) {
  Register result = new_registers(emitter, 1);
  evaluate(emitter, body, NULL, result);
  emit(emitter, body, return_opcode(emitter), result);
}
