#include "compiler/emitter.h"

#include "instance.h"
#include "runtime/strings.h"

enum { LONGEST_INSTRUCTION = 7 };

static uint32_t jump_operand(Label *label, uint32_t offset) {
  if (label->is_placed) return (label->offset - offset) * (uint32_t)sizeof(uint32_t);
  uint32_t earlier = label->offset;
  label->offset = offset;
  return earlier;
}

void emit(Emitter *emitter, const Node *node, Opcode opcode, ...) {
  Memory *memory = &emitter->egg->memory;
  Bytecode *bytecode = &emitter->input->bytecode;
  uint32_t at = bytecode->code.count;
  VECTOR_PUSH(memory, &bytecode->sites, (Site){at, emitter->next_register, node});
  if (!VECTOR_RESERVE(memory, &bytecode->code, LONGEST_INSTRUCTION)) return;

  uint32_t *code = bytecode->code.items;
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
  bytecode->code.count = at;
}

void place_label(Emitter *emitter, Label *label) {
  uint32_t *code = emitter->input->bytecode.code.items;
  uint32_t jump = label->offset;
  *label = (Label){true, emitter->input->bytecode.code.count};
  while (jump != 0) {
    uint32_t earlier = code[jump];
    code[jump] = jump_operand(label, jump);
    jump = earlier;
  }
}

Register new_registers(Emitter *emitter, uint32_t count) {
  Register first = emitter->next_register;
  emitter->next_register += count;
  Vm *vm = &emitter->egg->vm;
  if (emitter->next_register > vm->largest_frame) vm->largest_frame = emitter->next_register;
  return first;
}

Value literal_value(Emitter *emitter, const Node *literal) {
  if (literal->kind == EGG_NODE_NUMBER) return number_value(literal->number);
  if (literal->kind == EGG_NODE_BOOLEAN) return boolean_value(literal->detail);
  if (literal->constant || emitter->is_over_limit) return literal->constant;

  Egg *egg = emitter->egg;
  Bytecode *bytecode = &emitter->input->bytecode;
  if (!VECTOR_RESERVE(&egg->memory, &bytecode->constants, 1)) return VALUE_UNDEFINED;
  Value string = string_literal(egg, literal->string);
  if (string == VALUE_FAILED) {
    emitter->is_over_limit = !fail_at(egg, FAILURE_MEMORY_LIMIT, literal->span);
    return VALUE_UNDEFINED;
  }
  bytecode->constants.items[bytecode->constants.count++] = string;
  return ((Node *)literal)->constant = string;
}
