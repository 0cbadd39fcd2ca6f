// How likely one name is to be typed for another.
#ifndef EGG_TYPOS_H
#define EGG_TYPOS_H

#include "check/repair/costs.h"

enum { NO_TYPO = 99, MAX_COMPARED_LENGTH = 40 };
// How unlikely it is to type one name for the other; NO_TYPO if they are not alike.
Cost cost_of_typo(EggText typed, EggText meant);
// Of two names that are a typo apart: whether the first looks more like the misspelt one.
bool looks_more_misspelt(EggText name, EggText other);

// Of a name without one of its letters, or of all of it if `dropped` is its length. Two names that
// are one typo apart have such a hash in common.
uint32_t hash_without(EggText name, uint32_t dropped);

#endif
