// The search's best readings, each put to a trial and ranked by what it costs in all.
#ifndef EGG_RANKING_H
#define EGG_RANKING_H

#include "check/search.h"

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

// It lasts as long as the trials. NULL if there is no memory.
Ranking *rank_repairs(const Survey *survey);

// Whether a repair makes the same edit as a slip of another.
bool supposes(const Repair *repair, const Slip *slip);

#endif
