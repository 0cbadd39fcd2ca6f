// Writes instructions, and hands out registers as a stack: an expression takes those it needs above
// the ones in use, and gives them back when it is done.
#ifndef EGG_EMITTER_H
#define EGG_EMITTER_H

#include "bytecode/bytecode.h"

// A register or a constant.
typedef struct {
  bool is_constant;
  Register in;
  Value value;
} Operand;

// For a while, a variable's value is to be found somewhere nearer than its location.
typedef struct Alias {
  const Variable *variable;
  Operand operand;
  const struct Alias *next;
} Alias;

// Steps in a row. Only careful code needs to know whose they are, and has a first link.
typedef struct {
  uint32_t first, count;
} Steps;

typedef struct {
  Memory *memory;
  Bytecode *bytecode;
  Chunk *chunk;
  const Function *function;
  Register next_register;
  const Alias *aliases;
  // The link of the innermost call that is being inlined, and how many are.
  uint32_t inlined_calls, inlining_depth;
  // It is inside a loop that has copied its outer variables.
  bool has_copies;
  // The steps from the top of the function down to here; and those on jumps as well.
  uint32_t steps, all_steps;
  // Leaving each of the nodes whose value is the function's result.
  Steps before_return;
  // A string constant did not fit in the run's memory.
  bool is_over_limit;
} Emitter;

// Where jumps go. All zeros is one that is not yet placed.
typedef struct Label {
  bool is_placed;
  // Its offset once it is placed; until then the last jump to it, which holds the one before.
  uint32_t offset;
  uint32_t steps_above;
  // Or else it is never placed, and is a way to another label with some steps on the way.
  struct Label *then;
  Steps detour;
} Label;

// Takes the operands that the opcode's table entry gives: a Register for d, r and g, a uint32_t
// for n, a Label * for j, a Value for k and a pointer for p.
void emit(Emitter *emitter, const Node *node, Opcode opcode, ...);
// The same for an instruction that only careful code has.
void emit_extra(Emitter *emitter, const Node *node, Opcode opcode, ...);
void place_label(Emitter *emitter, Label *label);
// The first of so many. Setting `next_register` back frees them.
Register new_registers(Emitter *emitter, uint32_t count);

Value literal_value(Emitter *emitter, const Node *literal);

// ---- assumptions.c

// Notes that the code is wrong if a later input writes this variable.
void assume_unchanged(Emitter *emitter, const Variable *variable);
// Whether the code may count on the value that a `define` gave a variable.
bool may_assume(const Emitter *emitter, const Variable *variable);
// As applied_function, if the code may count on it.
const Scope *known_function(const Emitter *emitter, const Node *call);
void drop_assumptions(Bytecode *bytecode, Chunk *chunk);
// Lists the chunks whose assumptions the newest has broken. False if there is no memory.
bool find_misled_chunks(Bytecode *bytecode, Chunks *misled);

// ---- counting.c

uint32_t add_link(Emitter *emitter, const Node *node, uint32_t next);
// A list that begins with entering or leaving a node.
Steps step_before(Emitter *emitter, const Node *node, Steps rest);
// Has careful code count some steps that are not on the way down.
void emit_count(Emitter *emitter, Steps steps);
void take_steps(Emitter *emitter, Steps steps);
// Enters or leaves a node.
void take_step(Emitter *emitter, const Node *node);
// Takes all the steps of a node that needs no instruction.
void pass_over(Emitter *emitter, const Node *node);
// Ways to a label.
Label by_leaving(Emitter *emitter, const Node *node, Label *label);
Label by_passing_over(Emitter *emitter, const Node *node, Label *label);
// Once a function is written, fills in what depends on its total.
void settle_steps(Emitter *emitter, Function *function, uint32_t first_site);

// ---- variables.c

// NULL if it has none.
const Operand *alias_of(const Emitter *emitter, const Variable *variable);
// Whether a register of the frame being compiled has a variable's value, and which.
bool is_in_frame(const Emitter *emitter, const Variable *variable);
Register register_of(const Emitter *emitter, const Variable *variable);
void emit_read(Emitter *emitter, const Node *word, Register target);
// Carries out a `define` or a `set`. If the variable has an alias, that is the value's register.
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
