// The heart of the machine: read an opcode, do what it says, and again. Each case is one of the
// functions of instructions.h, inlined, so the whole loop is a single function that calls nothing.
#include "runtime/second_chance.h"

#define RUN(name) run_##name(&machine, instruction_size(OP_##name))

void run_fast_loop(Vm *vm) {
  Machine machine = {vm->pc, vm->base, vm->fuel, vm->calls_left, vm};
  for (;;) {
    switch (*machine.pc) {
#define X(name, ...)                                                                               \
  case OP_##name:                                                                                  \
    if (RUN(name)) continue;                                                                       \
    break;
      OPCODES(X)
#undef X
#define X(first, second)                                                                           \
  case OP_##first##_THEN_##second:                                                                 \
    if (RUN(first) && RUN(second)) continue;                                                       \
    break;
      PAIRS(X)
#undef X
    default:
      __builtin_unreachable();
    }
    if (!has_fuel(machine.fuel) || !run_second_chance(&machine)) break;
  }
  vm->pc = machine.pc;
  vm->base = machine.base;
  vm->fuel = machine.fuel;
  vm->calls_left = machine.calls_left;
}
