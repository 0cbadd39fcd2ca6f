// What a program's words mean, worked out before it runs.
//
// The chapter makes an object for each call's scope, and finds a name by searching those objects
// whenever the word is evaluated. But which scopes there are, and which names each may hold, can be
// read off the text: a Scope stands for one `fun`, and a Variable for one name that it binds.
//
//   do(define(n, 1),            globals:    n, +
//      fun(a, fun(n, +(a, n))))   outer fun:  a        captured by the inner one
//                                   inner fun:  n      hides the global n
//
// These are facts about the text, for all three back ends. What a back end adds, such as a
// variable's register, it keeps in notes of its own.
#ifndef EGG_SCOPE_H
#define EGG_SCOPE_H

#include "syntax/input.h"

typedef struct Program Program;

typedef struct Variable {
  Symbol *symbol;
  struct Scope *scope;
  // The next one of the same scope.
  struct Variable *next;
  // Among the globals, or else among all the variables of its program.
  uint32_t number;
  // For a global: its index in the `used_globals` of the last program to use it.
  uint32_t use_number;

  // ---- How it gets a value

  bool is_parameter : 1;
  // A global that is bound from the start: by the language, or by the host.
  bool is_builtin : 1;
  bool is_host_binding : 1;
  bool has_define : 1;
  bool has_number : 1;
  // For a parameter: which argument it takes.
  uint32_t argument;
  // How many `define`s and `set`s may write it.
  uint32_t writes;
  // The last parameter or `define` target that binds it. A global has none.
  Node *binder;
  // The `fun` that a `define` binds it to; or, if `has_number`, the literal.
  struct Scope *function;
  double literal;

  // ---- Who can see it

  // The variable of the same name further out, unless that is the global one.
  struct Variable *hidden;
  bool is_captured : 1;
  bool is_set_by_closure : 1;
  // It may be used before its `define` has run. Until then it is unset, and a use goes outward.
  bool may_be_unset : 1;
  // While it is unset, the next variable outward is sure to be bound.
  bool is_outer_certain : 1;
  // A word ahead of its `define`, in the same function, is sure to mean the hidden variable.
  bool is_bypassed : 1;

  // The resolver's state as it walks. Between inputs, a global that is bound stays so.
  struct {
    bool is_bound : 1;
    // By a `define` in the program at hand.
    bool is_defined : 1;
    bool may_be_set_early : 1;
  } walk;
} Variable;

typedef struct Scope {
  // NULL for the globals, which no one program owns.
  Program *program;
  struct Scope *parent;
  // The program's next function.
  struct Scope *next;
  // 0 for the program's own scope, then its functions in order.
  uint32_t number;
  // The `fun`, or NULL for the program's scope and the globals.
  Node *node;
  uint32_t arity;
  // The variable that a `define` binds the function to, if any.
  Variable *name;
  Variable *variables, *last_variable;
  uint32_t variable_count;
  // How many functions lie around it.
  uint32_t depth;
  // For the globals: no built-in counts as constant, whatever the text says.
  bool doubts_builtins;
} Scope;

// Where a program's top-level `define`s go.
typedef enum {
  // Among the built-ins. That is quickest, and a program cannot tell hiding one from replacing it.
  TOP_IS_GLOBAL,
  // The same, but further programs will follow, and may rebind anything.
  TOP_IS_SHARED,
  // In a scope of the program's own, as in the book.
  TOP_IS_OWN,
} TopScope;

// The outermost scope, which outlasts a session's inputs. Its variables are made on first use.
typedef struct {
  Memory *memory;
  Symbols *symbols;
  TopScope top;
  Scope scope;
  // The names of the host's own special forms.
  VECTOR(Symbol *) host_forms;
  uint32_t program_count;
  // How many built-ins some program may write.
  uint32_t rebound_builtin_count;
} Globals;

// An input, and what its names mean.
struct Program {
  Input input;
  Globals *globals;
  // NULL until it is resolved.
  Scope *top_scope;
  // Outer ones first, linked by `next`.
  Scope *functions;
  // The globals are not counted.
  uint32_t function_count, variable_count;
  // The globals that it may read or write. A session's input must not pay for all the others.
  Variable **used_globals;
  uint32_t used_global_count;
  // The globals from this number on were made for it, so no earlier program knows of them.
  uint32_t first_new_global;
};

// Each gives NULL if there is no memory.

// Makes the global of a name if need be.
Variable *global_variable(Globals *globals, Symbol *symbol);
// Makes a global that the host binds, in place of any built-in.
Variable *host_variable(Globals *globals, Symbol *symbol);
Variable *add_variable(Scope *scope, Symbol *symbol);

// ---- A pass's own notes. Each is an array of zeros in the program's arena, or NULL.

// Indexed by note_index.
void *new_variable_notes(Program *program, size_t size);
// Indexed by a scope's number.
void *new_scope_notes(Program *program, size_t size);

static inline bool is_global(const Variable *variable) {
  return !variable->scope->program;
}

static inline uint32_t note_index(const Program *program, const Variable *variable) {
  return variable->number + (is_global(variable) ? program->variable_count : 0);
}

// ---- Questions that every back end asks

// Where a read or a `set` goes while a variable is unset; NULL for a global.
static inline Variable *outer_variable(const Variable *variable) {
  if (is_global(variable)) return NULL;
  return variable->hidden ? variable->hidden : variable->symbol->global;
}

// The built-in that a node is sure to mean, if it is a word that nothing rebinds.
static inline Builtin constant_builtin(const Node *node) {
  if (!is_word(node) || !node->variable) return BUILTIN_NONE;
  const Variable *variable = node->variable;
  bool is_constant = variable->is_builtin && variable->writes == 0;
  return is_constant && !variable->scope->doubts_builtins ? variable->symbol->builtin
                                                          : BUILTIN_NONE;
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
  // A program's own `not` has replaced the built-in, once its `define` has run.
  bool is_settled =
      has_one_definition(variable) || (node->callee->follows_define && variable->writes == 1);
  Scope *function = is_settled ? variable->function : NULL;
  return function && function->arity == node->count ? function : NULL;
}

#endif
