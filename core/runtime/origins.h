// Where an `undefined` or a NaN came from. Neither is an error in Egg, so one may travel far before
// anyone sees it. In a trace each carries the number of the step that made it, in bits that it has
// to spare, and a string that one was joined into remembers it too.
//
// Only a built-in or a host's function can make one, and a trace applies those on the slow path. So
// no other run pays for this, and the fast loop never sees a value that it would misjudge.
#ifndef EGG_ORIGINS_H
#define EGG_ORIGINS_H

#include "runtime/vm.h"

// The result of a built-in or a host's function, with its origin if this is a trace.
Value with_origin(Vm *vm, Value result, const Value *args, uint32_t count);
// The step of this run that made the value itself, or -1.
int64_t origin_of(const Vm *vm, Value value);
// The same for the first that has one of the value and all that it holds, as they are printed.
int64_t origin_within(Vm *vm, Value value);

#endif
