// What to tell a learner about a failure: a hint, a fix where it is certain, a related place.
// A run's error and egg_check's findings both get theirs here. Hints are codes with arguments,
// which each language's hints.ts puts into words.
//
// Advice comes from two sources. A slip is a key that was missed or hit by accident, which repair/
// searches for. Something foreign is right in another language: no small edit undoes it, so we
// recognise it and explain.
#ifndef EGG_ADVICE_H
#define EGG_ADVICE_H

#include "check/diagnostics/remarks.h"
#include "check/repair/text_stats.h"

typedef struct {
  Builder *out;
  Program *program;
  Input *input;
  // The input's, or a stand-in of the same length.
  EggText source;
  // Holds the last text from `compose`.
  Builder draft;
  // The edits of the fix that is being made.
  Edits edits;

  // Of the advice last given: the text to mark, and what the verifier made of its fix, if there was
  // one.
  Span blamed;
  Verdict outcome;
  // Where its hint's code is in the output.
  Span hint_code;
  bool has_fix;
  // The fix may alter more than code that fails whenever it is evaluated.
  bool is_fix_unsafe;
  // For a syntax error: the edits of the reading whose tree is to be drawn. If NULL, the fix's.
  const Edits *guess;

  // A report has one batch at most, since that takes a pass over the text.
  bool has_batched, has_used_reserve;

  // Each is made when it is first needed, so a sound program pays for none of them.
  Verifier verifier;
  TextStats stats;
  struct Ranking *ranking;
  bool knows_dialect;
  unsigned spanish_words;
} Advisor;

Advisor new_advisor(Builder *out, Program *program);
void advisor_free(Advisor *advisor);
Verifier *verifier_of(Advisor *advisor);
// It is empty if the text is too long to verify.
const TextStats *stats_of(Advisor *advisor);

// Between these two, advice is written as members of a JSON object, each after a comma.
void begin_advice(Advisor *advisor, Span blamed);
void end_advice(Advisor *advisor);

// Formats are those of `append`. A hint's is its code and its arguments, as JSON.
void give_hint(Advisor *advisor, const char *format, ...);
// A hint whose arguments are a name, and the lines and columns of two offsets.
void give_placed_hint(Advisor *advisor, const char *code, EggText name, uint32_t first,
                      uint32_t second);
void give_related(Advisor *advisor, Span span);
void offer_extras(Advisor *advisor);

// Copies the text. Edits are added in order.
void add_edit(Advisor *advisor, Span span, EggText insert);
// Gives the edits as one fix.
void give_fix(Advisor *advisor);
// The same, unless the verifier shows that the text is no better for them.
void give_fix_if_sound(Advisor *advisor);
// Writes the edits as the JSON of one fix.
void append_fix(Advisor *advisor, const Edits *edits);

EggText compose(Advisor *advisor, const char *format, ...);
EggText source_at(const Advisor *advisor, Span span);
// Code to quote in a hint: as it is if it is short, else an ellipsis.
EggText brief(EggText code);
Token token_after(const Advisor *advisor, uint32_t offset);
// Where the expression that starts with a token ends, or 0 if there is no whole one.
uint32_t expression_end(const Advisor *advisor, Token first);
// From the start of the line that an offset is on to its end.
Span line_around(const Advisor *advisor, uint32_t offset);
// Whether a word is in the source, rather than made by a host's form.
bool is_written(const Advisor *advisor, const Node *word);

static inline bool has_extras(const Advisor *advisor) {
  return advisor->input->symbols->extras;
}

static inline bool is_batching(const Advisor *advisor) {
  return advisor->verifier.is_batching;
}

// The text around a syntax error.
typedef struct {
  Token found, before;
  // Where the expression that ends with `before` starts.
  uint32_t operand;
  // The same for each application that is open.
  uint32_t depth, starts[EGG_MAX_NESTING + 1];
} Surroundings;

// Moves on by a token. False at the end, and where the nesting is too deep to follow.
bool move_on(const Advisor *advisor, Surroundings *around);

// Those that give a bool say whether they had advice, and write nothing if not.

// syntax_errors.c
void advise_on_syntax(Advisor *advisor, const Failure *failure);
// slips.c. For a text that does not parse; with `only_if_plain`, for a slip with nothing else
// amiss on its line.
bool advise_on_slip(Advisor *advisor, bool only_if_plain);
// For a text that parses, if slips explain a mistake and mending them gains more than `rival`.
bool advise_on_hidden_slip(Advisor *advisor, MistakeKind kind, const Node *node, Cost rival);
// foreign_characters.c. For the first foreign character in a part of the text.
bool advise_on_characters(Advisor *advisor, Span part);
bool is_curly_quote(Char unit);
// The source with Egg's characters for the foreign ones, at the same offsets. Empty if it has none.
EggText without_foreign_characters(Advisor *advisor);
// foreign_syntax.c
bool advise_on_javascript(Advisor *advisor);
bool advise_on_brackets(Advisor *advisor, Span word);
bool advise_on_member(Advisor *advisor, uint32_t owner, Span word);
bool advise_on_foreign_syntax(Advisor *advisor, const Surroundings *around);
bool advise_on_run_together(Advisor *advisor, Span word);
bool advise_on_numeral(Advisor *advisor, Span span);
// foreign_words.c. `mistakes` are all those of the program that the mistake is in.
bool advise_on_foreign_word(Advisor *advisor, const Mistakes *mistakes, const Mistake *mistake);
// For a name that other languages have built in, or give to a method.
bool advise_on_missing_feature(Advisor *advisor, EggText name, EggText subject);
// dialect.c. One of Egg's words, as this program would spell it.
const char *as_spelt(Advisor *advisor, const char *word);
// Writes the member that says which words a hint should spell otherwise, if any.
void append_dialect(Advisor *advisor);
// meaning.c. What a program with other mistakes means is anyone's guess, so it has no remarks.
Remarks remarks_unless_mistaken(Program *program, const Mistakes *mistakes);
void advise_on_remark(Advisor *advisor, const Remark *remark);
// For a run that has reached a limit.
bool advise_on_endless(Advisor *advisor, const Failure *failure, bool is_recursion);
// For a call of a word whose value, which is empty if it is not known, is no function.
bool advise_on_data_call(Advisor *advisor, const Node *call, EggText value);
bool advise_on_misused_form(Advisor *advisor, const Node *node);
// For a `fun` whose first parameter was meant as its name.
void advise_on_named_function(Advisor *advisor, const Node *function);
// unbound.c
void advise_on_unbound(Advisor *advisor, const Node *word, bool is_set);
// For one of the verifier's mistakes.
void advise_on_unbound_mistake(Advisor *advisor, const Mistake *mistake);
// failures.c
void advise_on_failure(Advisor *advisor, const Failure *failure);
void advise_on_builtin(Advisor *advisor, const Node *node, Builtin builtin);
// batch.c. Where many more mistakes are of the kind just advised on, makes the fix mend them too.
void extend_fix(Advisor *advisor);
// Mistakes that have no fix may spend the whole allowance. The first word after them that looks as
// if it has one gets some more, or nothing further on could ever be mended.
void draw_on_reserve(Advisor *advisor, const Mistake *mistake);

#endif
