// The "verify" of search, then verify. The verifier makes some edits in a copy of the text, and
// puts the copy through the real parser, resolver and checker. So whatever proposes a repair may
// guess freely: nothing is offered to the author on its word alone.
//
// It has names and memory of its own, and leaves the author's program and session untouched.
// It draws on one allowance of work, which is what keeps a check linear.
#ifndef EGG_VERIFIER_H
#define EGG_VERIFIER_H

#include "check/repair/costs.h"
#include "check/repair/edits.h"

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
  // Of its mistakes and unusual code, and of the latter alone.
  Cost cost, unusual_cost;
  // Of the wrong counts that an author may have meant: all but a form's having too few.
  Cost count_cost;
  // In the order of the text.
  const Flaw *flaws;
  uint32_t flaw_count;
} Verdict;

typedef struct {
  Memory *memory;
  EggText source;
  Symbols symbols;
  Globals globals;
  // For whatever must last as long as the verifier does.
  Arena arena;
  // The text as its author wrote it: no host has rewritten its forms.
  Program unedited;
  Mistakes mistakes;
  Verdict verdict;
  uint32_t tries_allowed, tries_left;
  // Many fixes are being gathered, to be verified as one. Meanwhile there are no tries.
  bool is_batching;
  // Made by spelling.c when it is first needed.
  struct IndexedName **name_index;
  uint32_t name_index_size;
} Verifier;

// It must stay where it is until it is closed.
void open_verifier(Verifier *verifier, const Program *program, EggText source);
void close_verifier(Verifier *verifier);

Verdict try_edits(Verifier *verifier, const Edits *edits);

// The first flaw at or after an offset, or NULL.
const Flaw *flaw_from(const Verdict *verdict, uint32_t at);
bool has_flaw(const Verdict *verdict, MistakeKind kind, uint32_t at);
// Whether the unedited text has a mistake that the verdict's has not.
bool is_cured(const Verifier *verifier, const Verdict *verdict, MistakeKind kind, uint32_t at);

#endif
