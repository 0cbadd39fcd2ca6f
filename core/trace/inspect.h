// The report of one step, whose parts each have a file.
#ifndef EGG_INSPECT_H
#define EGG_INSPECT_H

#include "runtime/vm.h"

// The report of egg_inspect.
void append_step(Builder *out, Vm *vm);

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

// Writes a JSON string with a value as it is shown.
void append_shown_json(Inspector *inspector, Value value, uint32_t max_length);

// ---- scopes.c

// Adds a scope and its parents to those that are described, while there is room.
void include_scope(Inspector *inspector, LiveScope scope);
// Writes the members `value` and `captures`, and includes the captured scopes.
void append_value_members(Inspector *inspector, Value value);
// Writes the member `scopes`.
void append_scopes(Inspector *inspector);

// ---- events.c

// Writes the member `events`: what happens at this step, and what follows from it.
void append_events(Inspector *inspector);

#endif
