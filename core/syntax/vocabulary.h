// The words that mean something before a program binds anything.
#ifndef EGG_VOCABULARY_H
#define EGG_VOCABULARY_H

#include "support/text.h"

enum { ANY_COUNT = 255 };

// What a compiler can count on in a result.
typedef enum { GIVES_ANYTHING, GIVES_PRIMITIVE, GIVES_NUMBER, GIVES_BOOLEAN } Gives;

// Name, word, arguments read, result, whether it may fail or print, whether it is an extra.
#define BUILTINS(X)                                                                                \
  X(TRUE, "true", 0, BOOLEAN, false, false)                                                        \
  X(FALSE, "false", 0, BOOLEAN, false, false)                                                      \
  X(ADD, "+", 2, PRIMITIVE, false, false)                                                          \
  X(SUBTRACT, "-", 2, NUMBER, false, false)                                                        \
  X(MULTIPLY, "*", 2, NUMBER, false, false)                                                        \
  X(DIVIDE, "/", 2, NUMBER, false, false)                                                          \
  X(REMAINDER, "%", 2, NUMBER, false, true)                                                        \
  X(EQUAL, "==", 2, BOOLEAN, false, false)                                                         \
  X(UNEQUAL, "!=", 2, BOOLEAN, false, true)                                                        \
  X(LESS, "<", 2, BOOLEAN, false, false)                                                           \
  X(GREATER, ">", 2, BOOLEAN, false, false)                                                        \
  X(AT_MOST, "<=", 2, BOOLEAN, false, true)                                                        \
  X(AT_LEAST, ">=", 2, BOOLEAN, false, true)                                                       \
  X(NOT, "not", 1, BOOLEAN, false, true)                                                           \
  X(FLOOR, "floor", 1, NUMBER, false, true)                                                        \
  X(PRINT, "print", 1, ANYTHING, true, false)                                                      \
  X(ARRAY, "array", ANY_COUNT, ANYTHING, false, false)                                             \
  X(LENGTH, "length", 1, PRIMITIVE, true, false)                                                   \
  X(ELEMENT, "element", 2, ANYTHING, true, false)                                                  \
  X(APPEND, "append", 2, ANYTHING, true, true)

typedef enum {
  BUILTIN_NONE,
#define X(name, ...) BUILTIN_##name,
  BUILTINS(X)
#undef X
      BUILTIN_COUNT
} Builtin;

typedef struct {
  const char *word;
  uint8_t arity;
  uint8_t gives;
  bool has_effect, is_extra;
} BuiltinInfo;

extern const BuiltinInfo builtin_info[BUILTIN_COUNT];

static inline bool is_builtin_function(Builtin builtin) {
  return builtin > BUILTIN_FALSE;
}

static inline bool is_infix(Builtin builtin) {
  return builtin >= BUILTIN_ADD && builtin <= BUILTIN_AT_LEAST;
}

static inline bool is_comparison(Builtin builtin) {
  return builtin >= BUILTIN_EQUAL && builtin <= BUILTIN_AT_LEAST;
}

typedef enum {
  FORM_NONE,
  FORM_IF,
  FORM_WHILE,
  FORM_DO,
  FORM_DEFINE,
  FORM_SET,
  FORM_FUN,
  FORM_AND,
  FORM_OR,
  FORM_COUNT
} Form;

extern const char *const form_words[FORM_COUNT];

static inline uint32_t form_arity(Form form) {
  if (form == FORM_IF) return 3;
  return form == FORM_WHILE || form == FORM_DEFINE || form == FORM_SET ? 2 : ANY_COUNT;
}

typedef struct {
  const char *word;
  uint8_t form, builtin;
  // A Spanish or extra form is an ordinary word in a program that binds it.
  bool yields;
  bool is_extra;
} Spelling;

// Steps through every spelling from index 0; false once there are no more.
bool spelling_at(uint32_t index, Spelling *spelling);
// All zeros for any other word.
Spelling spelling_of(EggText word);

#endif
