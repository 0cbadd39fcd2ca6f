// Making arrays on the heap.
#ifndef EGG_ARRAYS_H
#define EGG_ARRAYS_H

#include "runtime/vm.h"

// The collector must be able to reach what these are given. Each gives VALUE_FAILED after setting
// the failure.

Value array_from(Vm *vm, const Value *items, uint32_t count);
// Building an array item by item takes linear time.
Value array_append(Vm *vm, Value array, Value item);

#endif
