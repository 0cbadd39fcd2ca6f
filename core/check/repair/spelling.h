// Search, then verify, for a name that nothing binds. Either the word is a misspelling of a name in
// sight, or that name was misspelt where it is bound, and the word is right.
#ifndef EGG_SPELLING_H
#define EGG_SPELLING_H

#include "check/repair/text_stats.h"

typedef struct {
  // What the word would come to mean, and the variable of that name if the program binds it.
  const Symbol *symbol;
  const Variable *variable;
  // The variable's name is to change, rather than the word.
  bool renames_binder;
  // It was verified for every use of the word.
  bool mends_all;
  // Of the typing slip.
  Cost cost;
  // What the verifier found that the change saves, less its cost.
  Cost gain;
  Verdict verdict;
} Respelling;

enum { MAX_RESPELLINGS = 6 };

// Those that mend the mistake and have different meanings, the best first.
typedef struct {
  Respelling items[MAX_RESPELLINGS];
  uint32_t count;
} Respellings;

// `mistakes` are all those of the program.
Respellings find_respellings(const TextStats *stats, const Program *program,
                             const Mistakes *mistakes, const Mistake *mistake);
// Replaces `edits` by those that make the change.
void respell(const TextStats *stats, const Mistakes *mistakes, const Mistake *mistake,
             const Respelling *respelling, Edits *edits);

#endif
