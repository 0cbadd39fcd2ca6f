// JavaScript's operators on values of any type. Each gives VALUE_FAILED after setting the Egg's
// failure, which happens only when an array's text does not fit in memory.
#ifndef EGG_COERCIONS_H
#define EGG_COERCIONS_H

#include "runtime/vm.h"

double to_number(Vm *vm, Value value);
// The index whose text is this value's, or UINT32_MAX.
uint32_t to_index(Vm *vm, Value value);

Value add_values(Vm *vm, Value left, Value right);
// Applies ==, !=, <, >, <= or >=.
Value compare_values(Vm *vm, Builtin comparison, Value left, Value right);

#endif
