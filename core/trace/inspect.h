// The report of one step, whose parts each have a file.
#ifndef EGG_INSPECT_H
#define EGG_INSPECT_H

#include "runtime/vm.h"

// The report of egg_inspect.
void append_step(Builder *out, Vm *vm);
// See egg_origin.
int64_t origin_at_step(Vm *vm);

// ---- The rest is for this folder.

// A scope's record, and what the compiler knows of its layout.
typedef struct {
  Value record;
  const Scope *scope;
} LiveScope;

typedef struct {
  Vm *vm;
  Builder *out;
  const Evaluation *evaluation;
  bool is_enter;
  // The binding that this step read or wrote, if any.
  const Variable *variable;
  const Value *content;
  // The scopes to describe: the current chain, then others as they are come across.
  VECTOR(LiveScope) scopes;
  uint32_t max_scopes;
  Builder scratch;
} Inspector;

static inline Value result_of(const Inspector *inspector, const Evaluation *evaluation) {
  return inspector->vm->base[evaluation->result];
}

static inline uint32_t scope_id(Value record) {
  return record == NO_SCOPE ? 0 : (uint32_t)as_number(as_array(record)->items[RECORD_ID]);
}

// The application that a calling frame waits in. Every call in a trace is just before its LEAVE.
static inline const Evaluation *call_of(Frame caller) {
  return evaluation_at(caller.pc + 1);
}

// What is written to the builder in between goes to the report as one JSON string.
Builder *begin_text(Inspector *inspector);
void end_text(Inspector *inspector);

// ---- labels.c. A text stops taking more parts once it is `max_length` long, or reaches `end`.

void append_ellipsis(Builder *out);
void append_code(Builder *out, const Node *node, uint32_t end);
// With commas between them.
void append_nodes(Builder *out, Node *const *nodes, uint32_t count, uint32_t end);
// A value as it is shown, but with functions spelt out; if it `is_code`, with their bodies too.
void append_label(Builder *out, Value value, uint32_t max_length, bool is_code);
// BUILTIN_NONE for any other value.
Builtin builtin_of(Value value);
// What stands in a node's place once it has given a value. The parent may be NULL.
void append_result(Builder *out, const Evaluation *parent, const Node *node, Value value,
                   uint32_t max_length);
// The name that a function was defined under, or an empty text.
EggText function_name(Value value);
// The registers of a call's operator and then its arguments, in the frame at `base`.
const Value *operands_of(const Evaluation *call, const Value *base);
// The start of a call with its first arguments' values, as in `pow(2, 3`.
void append_operands_up_to(Builder *out, const Evaluation *call, const Value *base, uint32_t count);
// Writes a JSON string with a whole call and its values.
void append_call_json(Inspector *inspector, const Evaluation *call, const Value *base);

// ---- reduction.c

// Writes the member `reduction`.
void append_reduction(Inspector *inspector);

// ---- scopes.c

// Adds a scope and its parents to those that are described, while there is room.
void include_scope(Inspector *inspector, LiveScope scope);
// Writes the members of a ShownValue, and includes the scopes that it captured.
void append_value_members(Inspector *inspector, Value value);
// Whether the chapter would have a binding in `topScope`.
bool is_among_builtins(const Vm *vm, const Variable *variable, Value content);
// Writes the member `scopes`.
void append_scopes(Inspector *inspector);

// ---- events.c

// Writes the member `events`: what happens at this step, and what follows from it.
void append_events(Inspector *inspector);

#endif
