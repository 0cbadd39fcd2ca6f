// Egg to JavaScript. Egg's values and operators are JavaScript's, so most of it is direct.
//
// Every name that the generator makes up has a $ in it, and no name that it keeps does. An unset
// variable holds null, which Egg lacks.
//
// A stand-alone program is for reading. Hosted code also tracks where it is: each function sets $at
// before anything that may throw, and tells the host its $at as an exception passes through.
#ifndef EGG_GENERATOR_H
#define EGG_GENERATOR_H

#include "helper_table.h"
#include "javascript/javascript.h"
#include "support/listing.h"

// What the first pass finds out about each variable and each function.
typedef struct {
  bool is_mentioned, is_used_as_value;
  // A session's global that this input keeps in a variable, out of its cell.
  bool is_borrowed;
  // A session's global that holds one of this input's functions, which the input calls by name.
  bool is_called_by_name;
  // How many of its writes are in this input, and how many of those are sure to give no array.
  uint32_t writes, primitive_writes;
  bool has_generated_define;
  // The `define` that can be its declaration, being a statement that comes before any use.
  const Node *declaration;
} VariableNotes;

typedef struct {
  uint32_t temporary_count;
  bool has_places;
} FunctionNotes;

typedef struct {
  Program *program;
  VariableNotes *variable_notes;
  // For each function, and for its general form.
  FunctionNotes (*function_notes)[2];
  Places *places;
  Listing listing;
  Builder *out;
  bool is_hosted;
  // See sessions.c. General code assumes nothing, and `changes` counts what no longer holds.
  bool is_session, is_general;
  uint32_t changes;
  EggText messages;
  // The program is generated twice. The first pass finds out what the second has to declare.
  bool is_final;

  Scope *scope;
  uint32_t indent;
  // The indentation of the current function's own statements.
  uint32_t body_indent;
  uint32_t temporaries_in_use;
  // A bit for each helper, and for each failure, that the text mentions.
  uint64_t helpers, failures;
  // Any call may be one of `print`, which has to know its place.
  bool has_indirect_print;
} Generator;

typedef enum {
  PRECEDENCE_COMMA,
  PRECEDENCE_ASSIGNMENT,
  PRECEDENCE_OR,
  PRECEDENCE_AND,
  PRECEDENCE_EQUALITY,
  PRECEDENCE_ORDER,
  PRECEDENCE_SUM,
  PRECEDENCE_PRODUCT,
  PRECEDENCE_UNARY,
  PRECEDENCE_CALL,
} Precedence;

// Engines refuse more than 65,535 arguments or parameters in a list, but will spread more.
enum { LONGEST_ARGUMENT_LIST = 30000 };

// A nesting far past what people write.
enum { DEEP = 50 };

static inline VariableNotes *notes_on(const Generator *generator, const Variable *variable) {
  return &generator->variable_notes[note_index(generator->program, variable)];
}

static inline FunctionNotes *current_notes(const Generator *generator) {
  return &generator->function_notes[generator->scope->number][generator->is_general];
}

static inline bool is_session_global(const Generator *generator, const Variable *variable) {
  return generator->is_session && is_global(variable);
}

// An engine tests that a `let` has been reached whenever a closure uses it. We know that it has.
static inline const char *variable_keyword(const Generator *generator) {
  return generator->is_hosted ? "var " : "let ";
}

// The built-in that a word is sure to mean whenever its code runs.
static inline Builtin fixed_builtin(const Generator *generator, const Node *word) {
  return generator->is_general ? BUILTIN_NONE : constant_builtin(word);
}

// The built-in function that a node is sure to apply whenever its code runs.
static inline Builtin fixed_operator(const Generator *generator, const Node *node) {
  return applied_builtin(node) ? fixed_builtin(generator, node->callee) : BUILTIN_NONE;
}

// ---- names.c

void write_variable(Generator *generator, const Variable *variable);
// The name of something that goes with a session's global, such as `n$cell`.
void write_companion(Generator *generator, const Variable *global, const char *role);
// Its number; $1, $2 and so on. Setting `temporaries_in_use` back frees it.
uint32_t new_temporary(Generator *generator);

// ---- helpers.c

typedef enum {
#define X(name, ...) HELPER_##name,
  HELPERS(X)
#undef X
      HELPER_COUNT
} Helper;

// Each writes the name of a function that the output will then define.
void write_helper(Generator *generator, Helper helper);
void write_failure(Generator *generator, FailureCode code);
void write_builtin(Generator *generator, Builtin builtin);
void write_helper_definitions(Generator *generator);

// ---- values.c

// In brackets if it binds less tightly than `context` needs.
void write_expression(Generator *generator, const Node *node, Precedence context);
// An expression that is true unless the node's value is false.
void write_condition(Generator *generator, const Node *node, Precedence context);
Gives what_it_gives(const Generator *generator, const Node *node);
// Writes "(" if need be, and gives the text that closes it.
const char *open_bracket(Generator *generator, Precedence own, Precedence context);

// ---- accesses.c

void write_read(Generator *generator, const Node *word, Precedence context);
void write_assignment(Generator *generator, const Node *form, Precedence context);
// A call that fails, as an undefined word or a malformed form does.
void write_throw(Generator *generator, FailureCode code, const Node *node);
// The number by which hosted code speaks of a node.
uint32_t place_of(Generator *generator, const Node *node);
// Writes "$at = place, ".
void write_place(Generator *generator, const Node *application);
// Notes what a `define` or a `set` gives its variable.
void note_write(Generator *generator, const Node *form);

// ---- operands.c

// A value that has been evaluated, and can be mentioned any number of times.
typedef struct {
  const Node *atom;
  uint32_t temporary;
  // The atom names a function that can be entered past its checks. See sessions.c.
  bool is_direct;
} Operand;

// Whether evaluating a node changes nothing, cannot fail, and leaves $at alone.
bool is_quiet(const Generator *generator, const Node *node);
// Writes "$n = node, ".
Operand write_saved(Generator *generator, const Node *node);
// The same, if there is need. `next` is evaluated before the operand is used, unless it is NULL.
Operand write_operand(Generator *generator, const Node *node, const Node *next);
// In a pattern, @0 and @1 stand for the operands, and a ' for a ".
void write_pattern(Generator *generator, const char *pattern, const Operand *operands);

// ---- operators.c

// False, with nothing written, if the application needs a call.
bool write_operator(Generator *generator, const Node *node, Precedence context);

// ---- calls.c

void write_list(Generator *generator, Node *const *nodes, uint32_t count);
void write_application(Generator *generator, const Node *node, Precedence context);

// ---- statements.c

void write_line(Generator *generator);
void write_statement(Generator *generator, const Node *node, bool is_result);

// ---- functions.c

void write_first_value(Generator *generator, const Variable *variable);
void write_parameters(Generator *generator, const Scope *function);
// With a name, it is a declaration.
void write_function(Generator *generator, Scope *function, const Variable *name);
// Around code that must tell the host its $at if an exception passes through.
void begin_tracking(Generator *generator, const Node *body);
void end_tracking(Generator *generator);
// The braces of a function or of the program, and all between them.
void write_body(Generator *generator, Scope *scope, const Node *body);

// ---- sessions.c

// What comes before the program, and at the start and the end of its body.
void write_cells(Generator *generator);
void write_borrowing(Generator *generator);
void write_giving_back(Generator *generator);
bool is_always_general(const Generator *generator, const Scope *function);
// Notes a call, and says whether it goes to its function's direct entry.
bool is_direct_call(Generator *generator, const Node *application);
bool has_direct_entry(const Generator *generator, const Scope *function);
// The statement that a function begins with, if it needs one.
void write_general_copy(Generator *generator, Scope *function);

#endif
