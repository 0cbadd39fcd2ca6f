// The "verify" of search, then verify. A trial makes some edits in a copy of the text, and puts
// the copy through the real parser, resolver and checker. So whatever proposes a repair may guess
// freely: nothing is offered to the author on its word alone.
//
// Trials have names and memory of their own, and leave the author's program and session untouched.
// They draw on one allowance of work, which is what keeps a check linear.
#ifndef EGG_TRIALS_H
#define EGG_TRIALS_H

#include "check/edits.h"
#include "check/mistakes.h"

// What is remembered of a mistake once its tree is gone.
typedef struct {
  MistakeKind kind;
  // Where its node starts, in the unedited text.
  uint32_t at;
  bool has_too_many;
} Flaw;

typedef struct {
  // False too if the allowance was spent.
  bool parses;
  // If it does not parse: where the parser gave up, in the unedited text.
  uint32_t stop;
  // Of its mistakes and oddities, and of the oddities alone.
  Cost cost, oddness;
  // In the order of the text.
  const Flaw *flaws;
  uint32_t flaw_count;
} Verdict;

typedef struct {
  Memory *memory;
  EggText source;
  Symbols symbols;
  Globals globals;
  // For whatever must last as long as the trials do.
  Arena arena;
  // The text as its author wrote it: no host has rewritten its forms.
  Program unedited;
  Mistakes mistakes;
  Verdict verdict;
  uint32_t trials_left;
} Trials;

// The trials must stay where they are until they are closed.
void open_trials(Trials *trials, const Program *program);
void close_trials(Trials *trials);

Verdict try_edits(Trials *trials, const Edits *edits);

// The first flaw at or after an offset, or NULL.
const Flaw *flaw_from(const Verdict *verdict, uint32_t at);
bool has_flaw(const Verdict *verdict, MistakeKind kind, uint32_t at);
// Whether the unedited text has a mistake that the verdict's has not.
bool is_cured(const Trials *trials, const Verdict *verdict, MistakeKind kind, uint32_t at);

#endif
