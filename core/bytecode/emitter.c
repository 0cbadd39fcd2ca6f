// A jump forward is written before its target is known. Until then its operand holds the place of
// the previous jump to the same label, so the jumps that wait form a list inside the code itself,
// and placing the label walks that list and fills them in.
#include "bytecode/emitter.h"

enum { LONGEST_INSTRUCTION = 7 };

static uint32_t jump_operand(Label *label, uint32_t offset) {
  if (label->is_placed) return (label->offset - offset) * (uint32_t)sizeof(uint32_t);
  uint32_t earlier = label->offset;
  label->offset = offset;
  return earlier;
}

void emit(Emitter *emitter, const Node *node, Opcode opcode, ...) {
  Memory *memory = emitter->memory;
  Chunk *chunk = emitter->chunk;
  uint32_t at = chunk->code.count;
  VECTOR_PUSH(memory, &chunk->sites, (Site){at, emitter->next_register, node});
  if (!VECTOR_RESERVE(memory, &chunk->code, LONGEST_INSTRUCTION)) return;

  uint32_t *code = chunk->code.items;
  code[at++] = opcode;
  va_list operands;
  va_start(operands, opcode);
  for (const char *kind = opcode_info[opcode].operands; *kind; at += 1 + IS_WIDE(*kind), kind++) {
    if (*kind == 'k') {
      Value value = va_arg(operands, Value);
      memcpy(code + at, &value, sizeof value);
    } else if (*kind == 'p') {
      const void *pointer = va_arg(operands, const void *);
      memcpy(code + at, &pointer, sizeof pointer);
    } else if (*kind == 'j') {
      code[at] = jump_operand(va_arg(operands, Label *), at);
    } else {
      code[at] = va_arg(operands, uint32_t) * (*kind == 'n' ? 1 : (uint32_t)sizeof(Value));
    }
  }
  va_end(operands);
  chunk->code.count = at;
}

void place_label(Emitter *emitter, Label *label) {
  uint32_t *code = emitter->chunk->code.items;
  uint32_t jump = label->offset;
  *label = (Label){true, emitter->chunk->code.count};
  while (jump != 0) {
    uint32_t earlier = code[jump];
    code[jump] = jump_operand(label, jump);
    jump = earlier;
  }
}

Register new_registers(Emitter *emitter, uint32_t count) {
  Register first = emitter->next_register;
  emitter->next_register += count;
  Bytecode *bytecode = emitter->bytecode;
  if (emitter->next_register > bytecode->largest_frame)
    bytecode->largest_frame = emitter->next_register;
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
