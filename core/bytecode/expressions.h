// The optimising code generator, which expressions.c, applications.c and conditions.c share.
#ifndef EGG_EXPRESSIONS_H
#define EGG_EXPRESSIONS_H

#include "bytecode/emitter.h"

// A register or a constant.
typedef struct {
  bool is_constant;
  Register in;
  Value value;
} Operand;

// Only the last instruction on each path writes the target, so it may be a variable that the node
// reads.
void compile_into(Emitter *emitter, const Node *node, Register target);
void compile_for_effect(Emitter *emitter, const Node *node);
// Gives a variable's own register, or a new one.
Register compile_to_register(Emitter *emitter, const Node *node);
// Says whether a node's value is known now, and gives it.
bool find_constant(Emitter *emitter, const Node *node, Value *value);

// ---- applications.c

void compile_application(Emitter *emitter, const Node *node, Register target);
// Evaluates the two arguments of a built-in.
void compile_operands(Emitter *emitter, const Node *node, Operand operands[2]);
// Applies a built-in to two operands: into a target, or else as a jump if the result is `when`.
void emit_binary(Emitter *emitter, const Node *node, Builtin builtin, Operand operands[2],
                 Register target, bool when, Label *label);

// ---- conditions.c

// Jumps if the node counts as `when`, and otherwise goes on.
void compile_branch(Emitter *emitter, const Node *node, bool when, Label *label);

#endif
