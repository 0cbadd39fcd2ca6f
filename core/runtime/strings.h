#ifndef EGG_STRINGS_H
#define EGG_STRINGS_H

#include "runtime/value.h"

// Each gives VALUE_FAILED after setting the Egg's failure.

Value string_from(Egg *egg, EggText text);
Value string_literal(Egg *egg, EggText text);

// Joins the texts of two values, which the collector can reach. Building a string piece by piece,
// at either end, takes linear time.
Value string_join(Egg *egg, Value left, EggText left_text, Value right, EggText right_text);

#endif
