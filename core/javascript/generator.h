// Egg to JavaScript. Egg's values and operators are JavaScript's, so most of it is direct. Each
// built-in means what its function in helpers.js does, and operators.c has the short cuts.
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
  // A global that other programs declare, and may read, write and call.
  bool is_shared;
  // It is shared, but this program's code is replaced before another can put an array in it.
  bool is_watched;
  // It is kept in an object, and not in a JavaScript variable.
  bool is_in_cell;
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
  FunctionNotes *function_notes;
  // What arrays.c has found. NULL in the first pass.
  struct Holder *holders;
  // NULL unless the program is one of a session's inputs.
  struct Session *session;
  Places *places;
  Listing listing;
  Builder *out;
  bool is_hosted;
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
  // An array may be one of the objects that $append makes.
  bool has_append;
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

static inline uint32_t variable_index(const Generator *generator, const Variable *variable) {
  return is_global(variable) ? generator->program->variable_count + variable->use_number
                             : variable->number;
}

static inline VariableNotes *notes_on(const Generator *generator, const Variable *variable) {
  return &generator->variable_notes[variable_index(generator, variable)];
}

static inline FunctionNotes *current_notes(const Generator *generator) {
  return &generator->function_notes[generator->scope->number];
}

// An engine tests that a `let` has been reached whenever a closure uses it. We know that it has.
static inline const char *variable_keyword(const Generator *generator) {
  return generator->is_hosted ? "var " : "let ";
}

// The function that a call is sure to reach whenever its code runs, with the right arguments.
static inline const Scope *known_function(const Generator *generator, const Node *call) {
  const Scope *function = applied_function(call);
  return function && !notes_on(generator, call->callee->variable)->is_shared ? function : NULL;
}

static inline bool has_unknown_callers(const Generator *generator, const Scope *function) {
  const Variable *name = function->name;
  return !name || !has_one_definition(name) || notes_on(generator, name)->is_used_as_value ||
         notes_on(generator, name)->is_shared;
}

// ---- arrays.c

// Between the two passes. Until then, any value that is not plainly something else may be an array.
void find_arrays(Generator *generator);
bool may_be_array(const Generator *generator, const Node *node);
bool may_hold_array(const Generator *generator, const Variable *variable);

// ---- names.c

void write_variable(Generator *generator, const Variable *variable);
// The name of something that goes with a global, such as `n$cell`.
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
bool mentions_helper(const Generator *generator, Helper helper);
void write_helper_definitions(Generator *generator);

// ---- values.c

// In brackets if it binds less tightly than `context` needs.
void write_expression(Generator *generator, const Node *node, Precedence context);
// An expression that is true unless the node's value is false.
void write_condition(Generator *generator, const Node *node, Precedence context);
Gives what_it_gives(const Node *node);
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

// ---- operands.c

// A value that has been evaluated, and can be mentioned any number of times.
typedef struct {
  const Node *atom;
  uint32_t temporary;
  // If there is one, the atom's companion of this role is written in its place.
  const char *role;
} Operand;

// Whether evaluating a node changes nothing, cannot fail, and leaves $at alone.
bool is_quiet(const Node *node);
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
void open_block(Generator *generator);
void close_block(Generator *generator);
void write_statement(Generator *generator, const Node *node, bool is_result);

// ---- functions.c

void write_first_value(Generator *generator, const Variable *variable);
void write_parameters(Generator *generator, const Scope *function);
// With a name, it is a declaration.
void write_function(Generator *generator, Scope *function, const Variable *name);
// All of a function that comes before its body: its name, parameters, brace and checks.
void write_head(Generator *generator, const Scope *function, const Variable *name);
// Around code that must tell the host its $at if an exception passes through.
void begin_tracking(Generator *generator, const Node *body);
void end_tracking(Generator *generator);
// The declarations and the statements of a function or of the program.
void write_body(Generator *generator, Scope *scope, const Node *body);

// ---- sessions.c

// Before the first pass.
void begin_session(Generator *generator);
// Each takes the place of the usual way to write its part.
void write_session_program(Generator *generator);
void write_session_function(Generator *generator, Scope *function, const Variable *name);
// Notes a call of an unknown callee. Gives the role of the companion to call instead, or NULL.
const char *session_entry(Generator *generator, const Node *call);

#endif
