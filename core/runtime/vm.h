// The virtual machine. Its frames are on its own stack, so it can pause between any two
// instructions.
//
// fast_loop.c runs instructions for as long as they meet their common case, and calls nothing, so
// that its state stays in the processor's registers. slow_path.c runs the one that stopped it.
#ifndef EGG_VM_H
#define EGG_VM_H

#include "compiler/bytecode.h"
#include "failure.h"
#include "runtime/heap.h"

typedef struct {
  // NULL when no run is under way.
  const uint32_t *pc;
  // The current frame's first register.
  Value *base;
  int32_t fuel;
  uint32_t calls_left;
  // The program's frame, whose first registers are the globals, is at the bottom.
  Value *stack;
  // Any frame fits if it starts at or below this, so a call need not know its own size.
  Value *last_base;
  int64_t steps, next_stop;
  uint32_t scope_count;
  Heap heap;

  uint32_t stack_size, largest_frame;
  // The globals that have their first value.
  uint32_t global_count;
  Value result;

  Builder output;
  Words output_lines;
  uint32_t printed;

  VECTOR(Value) handles, kept;

  int64_t stop_at, found_step;
  const EggStepQuery *query;
} Vm;

void vm_init(Egg *egg);
// Abandons any run. The globals stay.
void vm_reset(Egg *egg);
void vm_free(Egg *egg);

// Gives the globals that are new their first values.
bool init_globals(Egg *egg);
// Makes sure that a frame fits this many registers above the current one.
bool reserve_stack(Egg *egg, uint32_t registers);

void run_fast_loop(Vm *vm);
// EGG_PAUSED means that the run can go on.
EggStatus run_slow_path(Egg *egg);

static inline Value *register_at(Value *base, uint32_t operand) {
  return (Value *)((char *)base + operand);
}

// Work that grows with the size of a value costs fuel too, so that slices stay short.
enum { BYTES_PER_FUEL = 32, CHARGE_PER_VISIT = 16 };

static inline void charge(Vm *vm, size_t bytes) {
  size_t cost = bytes / BYTES_PER_FUEL;
  vm->fuel = vm->fuel > 0 && cost < (size_t)vm->fuel ? vm->fuel - (int32_t)cost : 0;
}

// The most units that a printed line or the text of an array may have.
uint32_t longest_text(const Egg *egg);

// ---- frames.c

typedef struct {
  Value *base;
  // A word of the instruction that the frame is at.
  const uint32_t *pc;
} Frame;

static inline Frame current_frame(const Vm *vm) {
  return (Frame){vm->base, vm->pc};
}

uint32_t call_depth(const Egg *egg);
// Moves to the frame that made a call. The program's own frame has none.
Frame calling_frame(Frame frame);
Place frame_place(Egg *egg, Frame frame);
Place current_place(Egg *egg);
// Sets the Egg's failure at the current instruction, if there is one, and returns false.
bool fail_here(Egg *egg, FailureCode code, uint32_t detail);
// Notes the call stack for the failure, and ends the run.
void abort_run(Egg *egg);

// The place where a variable's content is, from a frame whose code is at `level`.
Value *variable_content(const Vm *vm, Value *base, uint32_t level, const Variable *variable);
// The nearest variable that is bound, from this one outward, or NULL.
const Variable *bound_variable(const Vm *vm, Value *base, uint32_t level, const Variable *variable);

#endif
