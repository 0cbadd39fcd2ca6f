// What the resolver learns about names: a Scope for each function, and a Variable for each name
// that it binds anywhere in its body.
#ifndef EGG_SCOPE_H
#define EGG_SCOPE_H

#include "syntax/tree.h"

typedef enum {
  // Only its own call can see it.
  IN_REGISTER,
  // Closures can see it, so it is in a record on the heap, which each call makes.
  IN_RECORD,
  // A register of the program's own frame, which is always at the bottom of the stack.
  IN_GLOBAL,
} Storage;

typedef struct Variable {
  Symbol *symbol;
  struct Scope *scope;
  struct Variable *next;
  // The variable of the same name that this one hides, unless that is the global one.
  struct Variable *hidden;
  // The last parameter or `define` target that binds it. A global has none.
  Node *binder;
  // The `fun` or the number that a `define` binds it to, if one does.
  struct Scope *function;
  double number;
  // The `define`s and `set`s that may write it.
  uint32_t writes;
  // Its number in its scope, and then its register or its place in the record.
  uint32_t index, slot;
  // For a parameter: which argument it takes.
  uint32_t argument;
  Storage storage;

  bool is_parameter : 1;
  // A global that is bound from the start: by the language, or by the host.
  bool is_builtin : 1;
  bool is_host_binding : 1;
  bool has_define : 1;
  bool has_number : 1;
  bool is_captured : 1;
  bool is_set_by_closure : 1;
  // It may be read or set before its `define` has run, and so is unset until then.
  bool may_be_unset : 1;
  bool may_be_set_early : 1;
  // Where it may be unset: the next variable outward is sure to be bound.
  bool is_outer_certain : 1;
  // Bytecode relies on its value never changing.
  bool is_assumed : 1;
  // While resolving: it is bound on every path to this point.
  bool is_bound : 1;

  // A word in its own function means the variable that it hides, being ahead of its `define`.
  bool is_bypassed : 1;
  // For the check: a mistake that is already reported would have bound it.
  bool is_excused : 1;

  // For the JavaScript generator.
  bool is_used_as_value : 1;
  bool has_generated_define : 1;
  // The `define` that can be its declaration, being a statement that comes before any use.
  const Node *declaration;
} Variable;

typedef struct Scope {
  struct Scope *parent, *next;
  struct Input *input;
  // The `fun`, or NULL for the program's and the built-ins' scopes.
  Node *node;
  // The variable that a `define` binds the function to, if any.
  Variable *name;
  Variable *variables, *last_variable;
  uint32_t variable_count;
  // For the outline: the number of its first variable among those of all scopes.
  uint32_t first_variable;
  // How many functions lie around it.
  uint32_t depth;
  // For the check: every run that ends well calls it.
  bool is_surely_called;

  uint32_t register_count;
  // The items of its record, or 0 if it needs none.
  uint32_t record_size;
  // The records in the chain that its code sees, its own included.
  uint32_t level;

  // For the JavaScript generator.
  uint32_t temporary_count;
  bool has_places;

  // What a call needs.
  uint32_t arity;
  const uint32_t *code;
  uint32_t code_offset;
} Scope;

// The first items of a record. Only a trace numbers its scopes.
enum { RECORD_PARENT, RECORD_ID };

// Where a read or a `set` goes while a variable is unset; NULL for a global.
static inline Variable *outer_variable(const Variable *variable) {
  if (variable->storage == IN_GLOBAL) return NULL;
  return variable->hidden ? variable->hidden : variable->symbol->global;
}

// The built-in that a node is sure to mean, if it is a word that nothing rebinds.
static inline Builtin constant_builtin(const Node *node) {
  if (!is_word(node) || !node->variable) return BUILTIN_NONE;
  const Variable *variable = node->variable;
  return variable->is_builtin && variable->writes == 0 ? variable->symbol->builtin : BUILTIN_NONE;
}

// The built-in function that a node is sure to apply.
static inline Builtin applied_builtin(const Node *node) {
  if (!is_apply(node) || node->form) return BUILTIN_NONE;
  Builtin builtin = constant_builtin(node->callee);
  return is_builtin_function(builtin) ? builtin : BUILTIN_NONE;
}

static inline bool has_first_value(const Variable *variable) {
  return variable->is_parameter || variable->is_builtin || variable->is_host_binding;
}

// Whether one `define` is all that ever gives a variable a value.
static inline bool has_one_definition(const Variable *variable) {
  return variable->writes == 1 && variable->has_define && !has_first_value(variable);
}

// The function that an application is sure to call, with the right number of arguments.
static inline Scope *applied_function(const Node *node) {
  if (!is_word(node->callee) || !node->callee->is_certain) return NULL;
  const Variable *variable = node->callee->variable;
  Scope *function = has_one_definition(variable) ? variable->function : NULL;
  return function && function->arity == node->count ? function : NULL;
}

// Makes the global of a name if need be. NULL if there is no memory.
Variable *global_variable(Egg *egg, Symbol *symbol);
// Adds a variable to a scope. NULL if there is no memory.
Variable *add_variable(Memory *memory, Arena *arena, Scope *scope, Symbol *symbol);
// Gives each variable its slot, once all its uses are known. Parents go first.
void lay_out_scope(Scope *scope, bool is_traced);

#endif
