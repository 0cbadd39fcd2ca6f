// A jump forward is written before its target is known. Until then its operand holds the place of
// the previous jump to the same label, so the jumps that wait form a list inside the code itself,
// and placing the label walks that list and fills them in.
#include "bytecode/emitter.h"

enum { LONGEST_INSTRUCTION = 8 };

// The cost is the steps above the jump, less those above its label.
static void aim_jump(uint32_t *code, uint32_t operand, const Label *label) {
  code[operand] = (label->offset - operand) * (uint32_t)sizeof(uint32_t);
  code[operand + 1] -= label->steps_above;
}

static void write_jump(Emitter *emitter, uint32_t operand, Label *label) {
  uint32_t *code = emitter->chunk->code.items;
  code[operand + 1] = emitter->steps + label->detour.count;
  if (label->then) label = label->then;
  if (label->is_placed) {
    aim_jump(code, operand, label);
  } else {
    code[operand] = label->offset;
    label->offset = operand;
  }
}

// In careful code a jump with steps on its way goes to an instruction that counts them.
static void write_detour(Emitter *emitter, const Node *node, Label *start, const Label *label) {
  Label over = {0};
  emit_extra(emitter, node, OP_JUMP, &over);
  place_label(emitter, start);
  emit_count(emitter, label->detour);
  emit_extra(emitter, node, OP_JUMP, label->then);
  place_label(emitter, &over);
}

static void write_instruction(Emitter *emitter, const Node *node, Opcode opcode, bool is_extra,
                              va_list operands) {
  Chunk *chunk = emitter->chunk;
  uint32_t at = chunk->code.count;
  VECTOR_PUSH(emitter->memory, &chunk->sites,
              (Site){at, emitter->next_register, node, emitter->inlined_calls,
                     -(int32_t)emitter->steps, chunk->instruction_count});
  if (!VECTOR_RESERVE(emitter->memory, &chunk->code, LONGEST_INSTRUCTION)) return;
  chunk->instruction_count += !is_extra;
  emitter->steps += opcode == OP_ENTER || opcode == OP_LEAVE;

  uint32_t *code = chunk->code.items;
  Label *label = NULL, detour = {0};
  code[at++] = opcode;
  for (const char *kind = opcode_info[opcode].operands; *kind; at += 1 + IS_WIDE(*kind), kind++) {
    if (*kind == 'k') {
      Value value = va_arg(operands, Value);
      memcpy(code + at, &value, sizeof value);
    } else if (*kind == 'p') {
      const void *pointer = va_arg(operands, const void *);
      memcpy(code + at, &pointer, sizeof pointer);
    } else if (*kind == 'j') {
      label = va_arg(operands, Label *);
      write_jump(emitter, at, label->then && emitter->bytecode->is_careful ? &detour : label);
    } else if (*kind != 's') {
      code[at] = va_arg(operands, uint32_t) * (*kind == 'n' ? 1 : (uint32_t)sizeof(Value));
    }
  }
  chunk->code.count = at;
  if (detour.offset) write_detour(emitter, node, &detour, label);
}

void emit(Emitter *emitter, const Node *node, Opcode opcode, ...) {
  va_list operands;
  va_start(operands, opcode);
  write_instruction(emitter, node, opcode, false, operands);
  va_end(operands);
}

void emit_extra(Emitter *emitter, const Node *node, Opcode opcode, ...) {
  if (!emitter->bytecode->is_careful) return;
  va_list operands;
  va_start(operands, opcode);
  write_instruction(emitter, node, opcode, true, operands);
  va_end(operands);
}

void place_label(Emitter *emitter, Label *label) {
  uint32_t *code = emitter->chunk->code.items;
  uint32_t jump = label->offset;
  *label = (Label){
      .is_placed = true, .offset = emitter->chunk->code.count, .steps_above = emitter->steps};
  while (jump != 0) {
    uint32_t earlier = code[jump];
    aim_jump(code, jump, label);
    jump = earlier;
  }
}

Register new_registers(Emitter *emitter, uint32_t count) {
  Register first = emitter->next_register;
  emitter->next_register += count;
  uint32_t *most = emitter->function->scope->node ? &emitter->bytecode->largest_frame
                                                  : &emitter->chunk->frame_size;
  if (emitter->next_register > *most) *most = emitter->next_register;
  return first;
}

Value literal_value(Emitter *emitter, const Node *literal) {
  if (literal->kind == EGG_NODE_NUMBER) return number_value(literal->number);
  if (literal->kind == EGG_NODE_BOOLEAN) return boolean_value(literal->detail);
  if (literal->constant || emitter->is_over_limit) return literal->constant;

  Bytecode *bytecode = emitter->bytecode;
  Chunk *chunk = emitter->chunk;
  if (!VECTOR_RESERVE(emitter->memory, &chunk->constants, 1)) return VALUE_UNDEFINED;
  Value string = bytecode->make_string(bytecode->machine, literal->string);
  if (string == VALUE_FAILED) {
    bytecode->newest->program.input.failure =
        failure_at(FAILURE_MEMORY_LIMIT, &chunk->program.input, literal->span);
    emitter->is_over_limit = true;
    return VALUE_UNDEFINED;
  }
  chunk->constants.items[chunk->constants.count++] = string;
  return ((Node *)literal)->constant = string;
}
