// JavaScript's operators on values of any type. Each gives VALUE_FAILED after setting the Egg's
// failure, which happens only when an array's text does not fit in memory.
#ifndef EGG_COERCIONS_H
#define EGG_COERCIONS_H

#include "runtime/value.h"

double to_number(Egg *egg, Value value);
// The index whose text is this value's, or UINT32_MAX.
uint32_t to_index(Egg *egg, Value value);

Value add_values(Egg *egg, Value left, Value right);
// Applies ==, !=, <, >, <= or >=.
Value compare_values(Egg *egg, Builtin comparison, Value left, Value right);

#endif
