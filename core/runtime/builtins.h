// What each built-in does, for arguments of any number and type.
#ifndef EGG_BUILTINS_H
#define EGG_BUILTINS_H

#include "runtime/value.h"

#include <math.h>

static inline double arithmetic(Builtin builtin, double left, double right) {
  if (builtin == BUILTIN_ADD) return left + right;
  if (builtin == BUILTIN_SUBTRACT) return left - right;
  if (builtin == BUILTIN_MULTIPLY) return left * right;
  return builtin == BUILTIN_DIVIDE ? left / right : fmod(left, right);
}

static inline bool compare_numbers(Builtin comparison, double left, double right) {
  if (comparison == BUILTIN_EQUAL) return left == right;
  if (comparison == BUILTIN_UNEQUAL) return left != right;
  if (comparison == BUILTIN_LESS) return left < right;
  if (comparison == BUILTIN_GREATER) return left > right;
  return comparison == BUILTIN_AT_MOST ? left <= right : left >= right;
}

// The collector must be able to reach the arguments. VALUE_FAILED after setting the Egg's failure.
Value apply_builtin(Egg *egg, Builtin builtin, const Value *args, uint32_t count);

#endif
