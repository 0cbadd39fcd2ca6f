// The language's own words, defined once. The chapter fills `specialForms` and `topScope` as it
// goes; we list both here, and every pass, the editor and the library read these tables.
// docs/changing-the-language.md adds a row to each.
#ifndef EGG_VOCABULARY_H
#define EGG_VOCABULARY_H

#include "support/text.h"

enum { ANY_COUNT = 255 };

// ---- Built-ins: values that are bound before a program begins

// What a compiler can count on in a result.
typedef enum { GIVES_ANYTHING, GIVES_PRIMITIVE, GIVES_NUMBER, GIVES_BOOLEAN } Gives;

// A row has the enum's name; the name of the implementations, which are `builtin_NAME` in C and
// `$NAME` in JavaScript; the word; how many arguments it reads; what it gives; whether it may fail
// or print; and whether it exists only with extras.
#define BUILTIN_FUNCTIONS(X)                                                                       \
  X(ADD, add, "+", 2, PRIMITIVE, false, false)                                                     \
  X(SUBTRACT, subtract, "-", 2, NUMBER, false, false)                                              \
  X(MULTIPLY, multiply, "*", 2, NUMBER, false, false)                                              \
  X(DIVIDE, divide, "/", 2, NUMBER, false, false)                                                  \
  X(REMAINDER, remainder, "%", 2, NUMBER, false, true)                                             \
  X(EQUAL, equal, "==", 2, BOOLEAN, false, false)                                                  \
  X(UNEQUAL, unequal, "!=", 2, BOOLEAN, false, true)                                               \
  X(LESS, less, "<", 2, BOOLEAN, false, false)                                                     \
  X(GREATER, greater, ">", 2, BOOLEAN, false, false)                                               \
  X(AT_MOST, atMost, "<=", 2, BOOLEAN, false, true)                                                \
  X(AT_LEAST, atLeast, ">=", 2, BOOLEAN, false, true)                                              \
  X(NOT, not, "not", 1, BOOLEAN, false, true)                                                      \
  X(FLOOR, floor, "floor", 1, NUMBER, false, true)                                                 \
  X(PRINT, print, "print", 1, ANYTHING, true, false)                                               \
  X(ARRAY, array, "array", ANY_COUNT, ANYTHING, false, false)                                      \
  X(LENGTH, length, "length", 1, PRIMITIVE, true, false)                                           \
  X(ELEMENT, element, "element", 2, ANYTHING, true, false)                                         \
  X(APPEND, append, "append", 2, ANYTHING, true, true)

#define BUILTINS(X)                                                                                \
  X(TRUE, true, "true", 0, BOOLEAN, false, false)                                                  \
  X(FALSE, false, "false", 0, BOOLEAN, false, false)                                               \
  BUILTIN_FUNCTIONS(X)

typedef enum {
  BUILTIN_NONE,
#define X(name, ...) BUILTIN_##name,
  BUILTINS(X)
#undef X
      BUILTIN_COUNT
} Builtin;

typedef struct {
  const char *implementation, *word;
  uint8_t arity;
  uint8_t gives;
  bool has_effect, is_extra;
} BuiltinInfo;

extern const BuiltinInfo builtin_info[BUILTIN_COUNT];

static inline bool is_builtin_function(Builtin builtin) {
  return builtin != BUILTIN_NONE && builtin != BUILTIN_TRUE && builtin != BUILTIN_FALSE;
}

// The compilers have short cuts for JavaScript's operators. They know them by name, so a new row is
// an ordinary function wherever it stands.

static inline bool is_arithmetic(Builtin builtin) {
  return builtin == BUILTIN_ADD || builtin == BUILTIN_SUBTRACT || builtin == BUILTIN_MULTIPLY ||
         builtin == BUILTIN_DIVIDE || builtin == BUILTIN_REMAINDER;
}

static inline bool is_comparison(Builtin builtin) {
  return builtin == BUILTIN_EQUAL || builtin == BUILTIN_UNEQUAL || builtin == BUILTIN_LESS ||
         builtin == BUILTIN_GREATER || builtin == BUILTIN_AT_MOST || builtin == BUILTIN_AT_LEAST;
}

static inline bool is_infix(Builtin builtin) {
  return is_arithmetic(builtin) || is_comparison(builtin);
}

// ---- Special forms: applications that decide for themselves what to evaluate

// Which of its arguments a form evaluates. This is all that the passes which only study a program
// need to know of it.
typedef enum {
  // All of them, in order.
  FLOW_IN_ORDER,
  // The first, and then one of the other two.
  FLOW_BRANCHES,
  // The first, and then the rest in order for as long as it likes.
  FLOW_STOPS_EARLY,
  // The first, and then any of them, any number of times. This one is true of nearly every form.
  FLOW_LOOPS,
  // The last. The first is a word, which it binds in this scope, or whose binding it changes.
  FLOW_BINDS,
  FLOW_ASSIGNS,
  // None. They are the parameters and the body of a function.
  FLOW_DEFERS,
} Flow;

// A row has the enum's name, the word, how many arguments it takes, its flow, and whether it exists
// only with extras.
#define FORMS(X)                                                                                   \
  X(IF, "if", 3, BRANCHES, false)                                                                  \
  X(WHILE, "while", 2, LOOPS, false)                                                               \
  X(DO, "do", ANY_COUNT, IN_ORDER, false)                                                          \
  X(DEFINE, "define", 2, BINDS, false)                                                             \
  X(SET, "set", 2, ASSIGNS, false)                                                                 \
  X(FUN, "fun", ANY_COUNT, DEFERS, false)                                                          \
  X(AND, "and", ANY_COUNT, STOPS_EARLY, true)                                                      \
  X(OR, "or", ANY_COUNT, STOPS_EARLY, true)

// Each compiler has a `switch` over this with no `default`, so a form that it lacks is a build
// error.
typedef enum {
  FORM_NONE,
#define X(name, ...) FORM_##name,
  FORMS(X)
#undef X
} Form;

typedef struct {
  const char *word;
  uint8_t arity;
  Flow flow;
  bool is_extra;
} FormInfo;

// FORM_NONE has a row too, which describes a call.
extern const FormInfo form_info[];

// ---- Spellings

// The words of the book's Spanish translations: word, form, built-in.
#define SPANISH_WORDS(X)                                                                           \
  X("hacer", DO, NONE)                                                                             \
  X("definir", DEFINE, NONE)                                                                       \
  X("si", IF, NONE)                                                                                \
  X("imprimir", NONE, PRINT)

typedef struct {
  const char *word;
  uint8_t form, builtin;
  // A Spanish or extra form gives way: it is an ordinary word in a program that binds it.
  bool yields;
  bool is_extra;
} Spelling;

// Steps through every spelling from index 0; false once there are no more.
bool spelling_at(uint32_t index, Spelling *spelling);
// All zeros for any other word.
Spelling spelling_of(EggText word);

#endif
