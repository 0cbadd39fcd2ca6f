// What is certain of a program's values without running it: the kinds that each may be, and what a
// call of each function may do.
#ifndef EGG_KINDS_H
#define EGG_KINDS_H

#include "check/diagnostics/mistakes.h"

// A set of kinds. The bits from ITEM_SHIFT up are the same set again, for an array's items.
typedef uint16_t Kinds;

enum {
  KIND_NUMBER = 1,
  KIND_TEXT = 2,
  KIND_BOOLEAN = 4,
  // The `false` that a `while` gives.
  KIND_LOOP_END = 8,
  KIND_ARRAY = 16,
  KIND_FUNCTION = 32,
  KIND_UNDEFINED = 64,
  KIND_ANY = 127,
  ITEM_SHIFT = 8,
  KIND_UNKNOWN = KIND_ANY | KIND_ANY << ITEM_SHIFT,
};

// What a call may do besides giving a value.
enum { ACT_PRINTS = 1, ACT_CHANGES = 2 };

typedef struct {
  // `next` is gathered during a round, and replaces `kinds` after it.
  Kinds kinds, next;
  // The words that read it, those of them that are operators, and those that name it to write it.
  uint32_t reads, calls, writes;
  // In this round, a number is added to it.
  bool is_raised;
  // The value of a `define` of it.
  const Node *value;
} VariableFacts;

typedef struct {
  Kinds result;
  uint8_t acts, next_acts;
} FunctionFacts;

typedef struct {
  Program *program;
  VariableFacts *variables;
  FunctionFacts *functions;
} Inference;

// The program has no malformed form. False if there is no memory.
bool infer_kinds(Inference *inference, Program *program);

Kinds kinds_of(const Inference *inference, const Node *node);
// What an application that is no form may do, apart from evaluating its arguments.
unsigned acts_of_call(const Inference *inference, const Node *call);
// The expression that alone gives a word its value, or else the node itself.
const Node *definition_of(const Inference *inference, const Node *node);

// Whether we see every argument that a function gets: its name is only ever called.
bool are_calls_known(const Inference *inference, const Scope *function);

static inline VariableFacts *variable_facts(const Inference *inference, const Variable *variable) {
  return &inference->variables[note_index(inference->program, variable)];
}

// Whether a value is of one of these kinds, unless it is a missing item's `undefined`.
static inline bool is_surely(Kinds kinds, unsigned wanted) {
  return (kinds & wanted) && !(kinds & KIND_ANY & ~(wanted | KIND_UNDEFINED));
}

// Whether code that is not in this text may know a variable, as a session's earlier inputs do.
static inline bool is_shared(const Variable *variable) {
  const Variable *global = variable->symbol->global;
  return is_global(variable) || (!variable->scope->node && global && global->is_host_binding);
}

#endif
