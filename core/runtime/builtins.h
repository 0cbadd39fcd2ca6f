// What each built-in does, for arguments of any number and type.
#ifndef EGG_BUILTINS_H
#define EGG_BUILTINS_H

#include "runtime/vm.h"

// The collector must be able to reach the arguments. VALUE_FAILED after setting the failure.
Value apply_builtin(Vm *vm, Builtin builtin, const Value *args, uint32_t count);

#endif
