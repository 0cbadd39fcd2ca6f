// Writes instructions, and hands out registers as a stack: an expression takes those it needs above
// the ones in use, and gives them back when it is done.
#ifndef EGG_EMITTER_H
#define EGG_EMITTER_H

#include "bytecode/bytecode.h"

typedef struct {
  Memory *memory;
  Bytecode *bytecode;
  Chunk *chunk;
  const Function *function;
  Register next_register;
  // A string constant did not fit in the run's memory.
  bool is_over_limit;
} Emitter;

// Where jumps go. All zeros is one that is not yet placed.
typedef struct {
  bool is_placed;
  // Its offset once it is placed; until then the last jump to it, which holds the one before.
  uint32_t offset;
} Label;

// Takes the operands that the opcode's table entry gives: a Register for d, r and g, a uint32_t
// for n, a Label * for j, a Value for k and a pointer for p.
void emit(Emitter *emitter, const Node *node, Opcode opcode, ...);
void place_label(Emitter *emitter, Label *label);
// The first of so many. Setting `next_register` back frees them.
Register new_registers(Emitter *emitter, uint32_t count);

Value literal_value(Emitter *emitter, const Node *literal);
// Notes that the code is wrong if a later input writes this variable.
void assume_unchanged(Emitter *emitter, const Variable *variable);

// ---- variables.c

// Whether a variable is one of the registers of the frame being compiled.
bool is_in_frame(const Emitter *emitter, const Variable *variable);
void emit_read(Emitter *emitter, const Node *word, Register target);
// Carries out a `define` or a `set`.
void emit_write(Emitter *emitter, const Node *form, Register value);

// ---- The two ways to compile a function's body or the program

// expressions.c: as fast as can be.
void compile_body(Emitter *emitter, const Node *body);
// stepping.c: each node between an ENTER and a LEAVE, and nothing left out.
void compile_stepped_body(Emitter *emitter, const Node *body);

static inline Opcode return_opcode(const Emitter *emitter) {
  return emitter->function->scope->node ? OP_RETURN : OP_HALT;
}

#endif
