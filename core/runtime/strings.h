// Making strings on the heap.
#ifndef EGG_STRINGS_H
#define EGG_STRINGS_H

#include "runtime/vm.h"

// Each gives VALUE_FAILED after setting the failure.

Value string_from(Vm *vm, EggText text);
Value string_literal(Vm *vm, EggText text);

// Joins the texts of two values, which the collector can reach. Building a string piece by piece,
// at either end, takes linear time. The text of a deferred string is given as text_of gives it.
Value string_join(Vm *vm, Value left, EggText left_text, Value right, EggText right_text);

// The index is within the string.
Value string_element(Vm *vm, Value string, uint32_t index);

// Gives a deferred string its units, and leaves any other value alone. It may collect, and gives
// false after setting the failure.
bool flatten(Vm *vm, Value value);

#endif
