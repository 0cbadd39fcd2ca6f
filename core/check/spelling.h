// Search, then verify, for a name that nothing binds. Either the word is a misspelling of a name in
// sight, or that name was misspelt where it is bound, and the word is right.
#ifndef EGG_SPELLING_H
#define EGG_SPELLING_H

#include "check/advice.h"

typedef struct {
  // What the word would come to mean, and the variable of that name if the program binds it.
  const Symbol *symbol;
  const Variable *variable;
  // The variable's name is to change, rather than the word.
  bool renames_binder;
  // Of the typing slip.
  Cost cost;
  // What a trial found that the change saves, less its cost.
  Cost gain;
  Verdict verdict;
} Respelling;

enum { MAX_RESPELLINGS = 6 };

// Those that mend the mistake and have different meanings, the best first.
typedef struct {
  Respelling items[MAX_RESPELLINGS];
  uint32_t count;
} Respellings;

// spelling.c. `mistakes` are all those of the program.
Respellings find_respellings(Advisor *advisor, const Program *program, const Mistakes *mistakes,
                             const Mistake *mistake);
// Makes them the advisor's edits.
void respell(Advisor *advisor, const Mistakes *mistakes, const Mistake *mistake,
             const Respelling *respelling);

// typos.c
enum { NO_TYPO = 99 };
// How unlikely it is to type one name for the other; NO_TYPO if they are not alike.
Cost cost_of_typo(EggText typed, EggText meant);
// Of two names that are a typo apart: whether the first looks more like the misspelt one.
bool is_stranger(EggText name, EggText other);

#endif
