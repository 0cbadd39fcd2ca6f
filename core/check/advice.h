// What to tell a learner about a failure: a hint, a fix where it is certain, a related place.
// A run's error and egg_check's findings both get theirs here. Hints are codes with arguments,
// which each language's hints.ts puts into words.
#ifndef EGG_ADVICE_H
#define EGG_ADVICE_H

#include "check/check.h"
#include "syntax/scanner.h"

typedef struct {
  Builder *out;
  Program *program;
  Input *input;
  EggText source;
  // Holds the last text from `compose`. The owner frees it.
  Builder draft;
  Span blamed;
} Advisor;

Advisor new_advisor(Builder *out, Program *program);

// Formats are those of `append`. A hint's is its code and its arguments, as JSON.
void give_hint(Advisor *advisor, const char *format, ...);
// A hint whose arguments are a name, and the lines and columns of two offsets.
void give_placed_hint(Advisor *advisor, const char *code, EggText name, uint32_t first,
                      uint32_t second);
void give_fix(Advisor *advisor, Span span, EggText insert);
void give_related(Advisor *advisor, Span span);
void offer_extras(Advisor *advisor);
EggText compose(Advisor *advisor, const char *format, ...);

EggText source_at(const Advisor *advisor, Span span);
// Code to quote in a hint: as it is if it is short, else an ellipsis.
EggText brief(EggText code);
Token token_after(const Advisor *advisor, uint32_t offset);
// Where the expression that starts with a token ends, or 0 if there is no whole one.
uint32_t expression_end(const Advisor *advisor, Token first);
// Whether a word is in the source, rather than made by a host's form.
bool is_written(const Advisor *advisor, const Node *word);

// The text around a syntax error.
typedef struct {
  Token found, before;
  // Where the expression that ends with `before` starts.
  uint32_t operand;
  bool is_top_level;
} Surroundings;

// Those that give a bool say whether they had advice, and write nothing if not.

// punctuation.c
void advise_on_syntax(Advisor *advisor, const Failure *failure);
// quotes.c
bool advise_on_open_string(Advisor *advisor);
bool advise_on_foreign_quote(Advisor *advisor, Span word);
// characters.c
bool advise_on_lookalike(Advisor *advisor, Span word);
// The first character of a name that cannot be seen and that no script needs there, or -1.
int32_t invisible_in(EggText name);
bool advise_on_invisible(Advisor *advisor, Span word);
// habits.c
bool advise_on_wrapper(Advisor *advisor);
bool advise_on_foreign_word(Advisor *advisor, Span word);
bool advise_on_foreign_syntax(Advisor *advisor, const Surroundings *around);
bool advise_on_run_together(Advisor *advisor, Span word);
// numerals.c
bool advise_on_numeral(Advisor *advisor, Span span);
// unbound.c
void advise_on_unbound(Advisor *advisor, const Node *word, bool is_set);
// The special form that an unbound word was probably meant to be.
Form intended_form(Advisor *advisor, const Node *word);
// arguments.c
void advise_on_form(Advisor *advisor, const Node *node);
void advise_on_builtin(Advisor *advisor, const Node *node, Builtin builtin);

#endif
