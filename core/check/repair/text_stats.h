// What one quick pass over the tokens tells about a text, whether or not it parses: which words it
// uses, how its parentheses add up, and how its author lays things out. It is all rough. It steers
// the search, and the verifier has the last word.
#ifndef EGG_TEXT_STATS_H
#define EGG_TEXT_STATS_H

#include "check/repair/verifier.h"
#include "syntax/scanner.h"

typedef struct {
  // How often it occurs, and how often as a parameter or the name in a `define`.
  uint32_t count, bindings;
  // The language or the host gives it a meaning.
  bool is_given;
  uint8_t form, arity;
  // It is a built-in whose result cannot be called.
  bool gives_data;
} WordFacts;

typedef struct {
  bool indents;
  // Some `)` starts a line.
  bool drops_closers;
  // Most commas have no space after them.
  bool is_tight;
  // There is a space before or after some `(`.
  bool pads_parentheses;
} Style;

typedef struct {
  Verifier *verifier;
  EggText source;
  bool extras;
  // By the index of a symbol of the verifier.
  VECTOR(WordFacts) words;
  // For each offset, and one past the end: the `(` less the `)` from there on. NULL without memory.
  int32_t *balance;
  // Some quote seems to lack its partner.
  bool doubts_quotes;
  Style style;
} TextStats;

TextStats gather_stats(Verifier *verifier);
void stats_free(TextStats *stats);

WordFacts facts_of_word(const TextStats *stats, EggText word);

static inline Token next_token(const TextStats *stats, uint32_t at) {
  return scan(stats->source, at, stats->extras);
}

#endif
