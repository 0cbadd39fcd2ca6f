// The optimising code generator, as its files see each other. Whatever compiles a node also takes
// its steps (see counting.c).
#ifndef EGG_EXPRESSIONS_H
#define EGG_EXPRESSIONS_H

#include "bytecode/emitter.h"

// Inlining makes more code, and a loop is read twice. Longer sources than this, which no one has
// written by hand, go without.
enum { LONGEST_STUDIED_SOURCE = 100000 };

static inline bool is_worth_effort(const Emitter *emitter) {
  return emitter->chunk->program.input.source.length <= LONGEST_STUDIED_SOURCE;
}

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
// `later_effects` are those of what runs before the operand is used.
Operand compile_operand(Emitter *emitter, const Node *node, unsigned later_effects);
// Evaluates the two arguments of a built-in.
void compile_operands(Emitter *emitter, const Node *node, Operand operands[2]);
// Applies a built-in to two operands: into a target, or else as a jump if the result is `when`.
void emit_binary(Emitter *emitter, const Node *node, Builtin builtin, Operand operands[2],
                 Register target, bool when, Label *label);

// ---- conditions.c

// Jumps if the node counts as `when`, and otherwise goes on.
void compile_branch(Emitter *emitter, const Node *node, bool when, Label *label);

// ---- loops.c

// A `while`, but for its value.
void compile_loop(Emitter *emitter, const Node *node);

// ---- inlining.c

enum { MOST_INLINED_ARGUMENTS = 4 };

typedef struct {
  Alias parameters[MOST_INLINED_ARGUMENTS];
  const Alias *outer_aliases;
  uint32_t outer_calls;
} Inlining;

// What is compiled in a node's place, or NULL unless it is a call that is inlined.
const Node *inlined_body(const Emitter *emitter, const Node *node);
// Evaluates such a call's arguments, and gives the body, to be compiled between the two.
const Node *begin_inlining(Emitter *emitter, const Node *call, Inlining *inlining);
void end_inlining(Emitter *emitter, const Inlining *inlining);

#endif
