// The tables of opcodes.h as data, and the searches over them that the compiler makes.
#include "bytecode/opcodes.h"

#include <string.h>

const OpcodeInfo opcode_info[SINGLE_OPCODE_COUNT] = {
#define X(name, operands, builtin, jumps_if) {#name, operands, BUILTIN_##builtin, jumps_if},
    OPCODES(X)
#undef X
};

const uint8_t first_of_pair[OPCODE_COUNT - SINGLE_OPCODE_COUNT] = {
#define X(first, second) OP_##first,
    PAIRS(X)
#undef X
};

Opcode paired_opcode(Opcode first, Opcode second) {
  switch (first * SINGLE_OPCODE_COUNT + second) {
#define X(first, second)                                                                           \
  case OP_##first *SINGLE_OPCODE_COUNT + OP_##second:                                              \
    return OP_##first##_THEN_##second;
    PAIRS(X)
#undef X
  default:
    return first;
  }
}

Opcode find_opcode(Builtin builtin, const char *operands, bool jumps_if) {
  for (uint32_t opcode = 0; opcode < SINGLE_OPCODE_COUNT; opcode++) {
    const OpcodeInfo *info = &opcode_info[opcode];
    if (info->builtin == builtin && info->jumps_if == jumps_if &&
        strcmp(info->operands, operands) == 0)
      return opcode;
  }
  return OP_FAIL;
}
