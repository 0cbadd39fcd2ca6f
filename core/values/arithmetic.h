// The operators on numbers. C's doubles are JavaScript's numbers, so each is C's own. The machine
// runs these, and the compiler uses them to work out `*(60, 60)` ahead of time.
#ifndef EGG_ARITHMETIC_H
#define EGG_ARITHMETIC_H

#include "syntax/vocabulary.h"

#include <math.h>

// For a built-in of which is_arithmetic is true.
static inline double arithmetic(Builtin builtin, double left, double right) {
  if (builtin == BUILTIN_ADD) return left + right;
  if (builtin == BUILTIN_SUBTRACT) return left - right;
  if (builtin == BUILTIN_MULTIPLY) return left * right;
  return builtin == BUILTIN_DIVIDE ? left / right : fmod(left, right);
}

// For one of which is_comparison is true.
static inline bool compare_numbers(Builtin comparison, double left, double right) {
  if (comparison == BUILTIN_EQUAL) return left == right;
  if (comparison == BUILTIN_UNEQUAL) return left != right;
  if (comparison == BUILTIN_LESS) return left < right;
  if (comparison == BUILTIN_GREATER) return left > right;
  return comparison == BUILTIN_AT_MOST ? left <= right : left >= right;
}

#endif
