// The search's best readings, each verified and ranked by what it costs in all.
#ifndef EGG_SEARCH_H
#define EGG_SEARCH_H

#include "check/repair/beam.h"

typedef struct {
  // In the order of the text. There is an edit for each slip.
  const Slip **slips;
  Edits edits;
  Verdict verdict;
  Cost cost;
} Repair;

typedef struct Ranking {
  // Those that parse, cheapest first.
  Repair repairs[BEAM_WIDTH];
  uint32_t count;
  // How many of them are too close to the first to tell apart, counting the first.
  uint32_t contenders;
  // For a text that parses: what the first saves against changing nothing.
  Cost gain;
} Ranking;

// It lasts as long as the verifier. NULL if there is no memory.
Ranking *rank_repairs(const TextStats *stats);

// Whether a repair makes the same edit as a slip of another.
bool has_slip(const Repair *repair, const Slip *slip);

#endif
