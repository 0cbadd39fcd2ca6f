// A program as instructions, and the way back from them to the tree.
//
// The chapter's `evaluate` looks at a node, decides what kind it is and recurses, every time it
// gets there. We make those decisions once, and write down what is left to do as a flat list:
//
//   +(*(n, n), 1)      MULTIPLY  #1, n, n
//                      ADD_K     #1, #1, 1
//
// Running it then takes no recursion, so a run can pause anywhere and call a million levels deep.
#ifndef EGG_BYTECODE_H
#define EGG_BYTECODE_H

#include "bytecode/layout.h"
#include "bytecode/opcodes.h"
#include "values/value.h"

#include <string.h>

// An entry in a list of steps, or of calls that were inlined. Links are numbered from 1.
typedef struct {
  const Node *node;
  // The next step; and the innermost inlined call that the node is in.
  uint32_t next, inlined_call;
} Link;

// What is known about one instruction.
typedef struct {
  uint32_t offset;
  // The registers from here up hold nothing that is needed, so the collector skips them.
  Register live;
  // NULL for a COUNT, whose steps have their own.
  const Node *node;
  uint32_t inlined_call;
  // The steps from here to the bottom of its function, which are paid for but not yet taken.
  int32_t steps_ahead;
  // How many instructions come before it, not counting careful code's extra ones.
  uint32_t number;
} Site;

// What the ENTER and LEAVE of one node point to.
typedef struct Evaluation {
  const Node *node;
  // The node's, with its input's offset.
  Span span;
  const Scope *scope;
  // NULL for a function's body and for the program.
  const struct Evaluation *parent;
  // The last operand in this call whose value is waiting when this one begins, and when it ends.
  const struct Evaluation *waiting_before, *waiting_after;
  Register result;
  // Whether each of its two steps is worth a reader's stop.
  bool is_enter_notable, is_leave_notable;
} Evaluation;

// That a chunk's code counts on a global's never being rebound. assumptions.c draws the lists.
typedef struct Assumption {
  struct Chunk *chunk;
  const Variable *global;
  struct Assumption *previous, *next, *next_of_chunk;
} Assumption;

// Who counts on a global, and how many writes of it they know of.
typedef struct {
  Assumption *first;
  uint32_t writes;
} Assumers;

// One input at its last stage: a Program begins with its Input, and a Chunk with its Program.
typedef struct Chunk {
  Program program;
  // The session's earlier inputs whose functions may still be called.
  struct Chunk *earlier;
  // Who may call them: a closure on the heap, as of the last collection, or one that the host has.
  bool is_reached, is_held_by_host;
  // NULL until it is first compiled.
  struct Bytecode *bytecode;
  Assumption *assumptions;
  uint32_t times_misled;
  // If not, none of it has run.
  bool was_compiled;
  // All zeros until it is first compiled.
  Layout layout;
  // The program's own code comes first.
  VECTOR(uint32_t) code;
  VECTOR(Site) sites;
  VECTOR(Link) links;
  // Not counting careful code's extra ones.
  uint32_t instruction_count;
  // The registers that the program's own code needs, with the globals.
  uint32_t frame_size;
  // The strings in the code, for the collector to keep.
  VECTOR(Value) constants;
} Chunk;

typedef VECTOR(Chunk *) Chunks;

// Where a chunk's code starts, so that a search for an address need not visit the chunks.
typedef struct {
  uintptr_t address;
  Chunk *chunk;
} CodeStart;

typedef enum {
  // As fast as can be.
  CODE_PLAIN,
  // Every step is an instruction, and every scope is kept as the book keeps it.
  CODE_TRACED,
} CodeKind;

// All the code that a machine may run.
typedef struct Bytecode {
  Globals *globals;
  CodeKind kind;
  // Literals live on the machine's heap. This gives VALUE_FAILED if one does not fit there.
  Value (*make_string)(void *machine, EggText text);
  void *machine;

  // The current input's.
  Chunk *newest;
  // Those that have code, in the order of its address.
  VECTOR(CodeStart) by_address;
  // The most that any function needs: registers, steps for one jump or call, nested inlined calls.
  uint32_t largest_frame, largest_payment, deepest_inlining;
  // A limit is near, and the code counts every step and call. See counting.c.
  bool is_careful;
  // In a session, by a global's number.
  VECTOR(Assumers) assumers;
  // Compiling was cut short, or has not yet seen what an input changed, so any chunk may be wrong.
  bool is_stale;
} Bytecode;

// Compiles the newest chunk, which is resolved, and the earlier ones that it proves wrong, or else
// all of them. If it fails while there is memory, the newest input's `failure` says why.
bool compile_chunks(Bytecode *bytecode, bool are_all_stale);
// Compiles them all as careful code, or as fast code. False if there is no memory.
bool compile_again(Bytecode *bytecode, bool is_careful);
void chunk_free(Chunk *chunk);
void bytecode_free(Bytecode *bytecode);

// The site of the instruction that a word of code belongs to, and its chunk.
const Site *find_site(const Bytecode *bytecode, const uint32_t *word, Chunk **chunk);

// Keeps the place of an instruction of fast code while it is compiled again. It counts from the
// end, because an earlier input's own code, which comes first, is then left out.
typedef struct {
  const Chunk *chunk;
  uint32_t from_end;
} Bookmark;

Bookmark bookmark_of(const Chunk *chunk, const Site *site);
const uint32_t *careful_twin(Bookmark bookmark);

// ---- From names to their layout

// Not for the globals, which are no function's.
static inline Function *function_of(const Scope *scope) {
  return &((Chunk *)scope->program)->layout.functions[scope->number];
}

static inline uint32_t level_of(const Scope *scope) {
  return scope->program ? function_of(scope)->level : 0;
}

static inline Location location_of(const Variable *variable) {
  if (is_global(variable)) return (Location){IN_GLOBAL, variable->number};
  return ((Chunk *)variable->scope->program)->layout.locations[variable->number];
}

// ---- Reading operands

static inline Value value_operand(const uint32_t *operand) {
  Value value;
  memcpy(&value, operand, sizeof value);
  return value;
}

static inline const void *pointer_operand(const uint32_t *operand) {
  const void *pointer;
  memcpy(&pointer, operand, sizeof pointer);
  return pointer;
}

// For an ENTER or a LEAVE.
static inline const Evaluation *evaluation_at(const uint32_t *step) {
  return pointer_operand(step + 1);
}

static inline bool is_notable_step(const uint32_t *step) {
  const Evaluation *evaluation = evaluation_at(step);
  return *step == OP_ENTER ? evaluation->is_enter_notable : evaluation->is_leave_notable;
}

static inline const uint32_t *jump_target(const uint32_t *operand) {
  return (const uint32_t *)((const char *)operand + (int32_t)*operand);
}

static inline int32_t jump_cost(const uint32_t *operand) {
  return (int32_t)operand[1];
}

// disassembler.c: a report of the newest chunk's code, linked to its source.
EggText disassemble(const Bytecode *bytecode, Builder *report);

#endif
