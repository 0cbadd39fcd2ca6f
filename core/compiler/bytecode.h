// An input's compiled code, and the way back from it to the tree.
#ifndef EGG_BYTECODE_H
#define EGG_BYTECODE_H

#include "compiler/opcodes.h"
#include "compiler/scope.h"

#include <string.h>

typedef uint32_t Register;

// Under a frame's registers lie where to return to and the scope's record.
enum { FRAME_RETURN = -2, FRAME_SCOPE = -1, FRAME_HEADER = 2 };

// What is known about one instruction.
typedef struct {
  uint32_t offset;
  // The registers from here up hold nothing that is needed, so the collector skips them.
  Register live;
  const Node *node;
} Site;

// What the ENTER and LEAVE of one node point to.
typedef struct Evaluation {
  const Node *node;
  const Scope *scope;
  // NULL for a function's body and for the program.
  const struct Evaluation *parent;
  // The last operand in this call whose value is waiting when this one begins, and when it ends.
  const struct Evaluation *waiting_before, *waiting_after;
  Register result;
} Evaluation;

typedef struct {
  // The program's own code comes first.
  VECTOR(uint32_t) code;
  VECTOR(Site) sites;
  VECTOR(EggValue) constants;
} Bytecode;

static inline EggValue value_operand(const uint32_t *operand) {
  EggValue value;
  memcpy(&value, operand, sizeof value);
  return value;
}

static inline const void *pointer_operand(const uint32_t *operand) {
  const void *pointer;
  memcpy(&pointer, operand, sizeof pointer);
  return pointer;
}

static inline const uint32_t *jump_target(const uint32_t *operand) {
  return (const uint32_t *)((const char *)operand + (int32_t)*operand);
}

// Compiles the current input, which is resolved, and any earlier one that it has made stale.
bool compile_inputs(Egg *egg);
void bytecode_free(Memory *memory, Bytecode *bytecode);

// The site of the instruction that a word of code belongs to, and its input.
const Site *find_site(Egg *egg, const uint32_t *word, struct Input **input);

#endif
