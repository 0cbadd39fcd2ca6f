// The virtual machine: a loop that runs one instruction after another.
//
// The chapter's evaluator recurses, so an Egg call is some JavaScript calls, and nothing can stop
// it halfway. Our frames are on a stack of our own (bytecode/layout.h draws one), so all of a run's
// state is in this struct, and it can pause between any two instructions. It does so when its fuel
// is spent, which jumps and calls do, and that is how an endless loop never freezes a page.
//
// fast_loop.c runs instructions for as long as they meet their common case, and calls nothing, so
// that its state stays in the processor's registers. slow_path.c runs the one that stopped it.
#ifndef EGG_VM_H
#define EGG_VM_H

#include "bytecode/bytecode.h"
#include "runtime/loans.h"

// See EggOptions.
typedef struct {
  size_t memory;
  uint32_t call_depth;
  int64_t steps;
  bool collect_always;
} Limits;

struct Vm {
  // NULL when no run is under way.
  const uint32_t *pc;
  // The current frame's first register.
  Value *base;
  // In steps: what is left of this slice, and all that the run has been given. See limits.c.
  int64_t fuel, given;
  // Fast code keeps some calls back, for those that it has inlined.
  uint32_t calls_left, calls_kept;
  // The program's frame, whose first registers are the globals, is at the bottom.
  Value *stack;
  // Any frame fits if it starts at or below this, so a call need not know its own size.
  Value *last_base;
  // In a trace and in careful code: the steps behind it, and the one at which the fast loop gives
  // way.
  int64_t steps, next_stop;
  // In a trace: how many of those steps were notable.
  int64_t notable_steps;
  uint32_t scope_count;
  // For origins.c: the steps of a session's earlier inputs, and the stamps that strings refer to.
  int64_t earlier_steps;
  VECTOR(int64_t) string_origins;
  Heap heap;

  Memory *memory;
  Bytecode *bytecode;
  Limits limits;
  // Where it leaves word of a failure.
  Failure *failure;
  Traceback *traceback;
  Builder failed_value;

  uint32_t stack_size, stack_capacity;
  // The globals that have their first value, and the last of them.
  const Variable *last_global;
  uint32_t global_count;
  Value result;

  Builder output;
  Words output_lines;
  uint32_t printed;
  // The current instruction has printed its line, and gives its result when it is run again.
  bool is_printing;

  // Values on their way in from the host.
  VECTOR(Value) handles;
  Loans loans;
};

void vm_init(Vm *vm, Bytecode *bytecode, Limits limits, Failure *failure, Traceback *traceback);
// Abandons any run. The globals stay.
void vm_reset(Vm *vm);
void vm_free(Vm *vm);

// Tells the resolver which globals the newest chunk has bound, before a session's next input.
void note_bound_globals(const Vm *vm);
// Begins a run of the newest chunk, which is compiled.
bool vm_start(Vm *vm);
// Runs until it ends, spends its fuel, calls the host, or is about to take the step of vm_pause_at.
EggStatus vm_run(Vm *vm);
// A negative step is never reached.
void vm_pause_at(Vm *vm, int64_t step);
// After EGG_AT_STEP: takes that step.
void vm_pass_step(Vm *vm);
void vm_clear_output(Vm *vm);

// Gives the globals that are new their first values.
bool init_globals(Vm *vm);
// Makes sure that a frame fits this many registers above the current one.
bool reserve_stack(Vm *vm, uint32_t registers);
void clear_stack_from(Vm *vm, Value *first);

void run_fast_loop(Vm *vm);
// EGG_PAUSED means that the run can go on.
EggStatus run_slow_path(Vm *vm);

static inline Value *register_at(Value *base, uint32_t operand) {
  return (Value *)((char *)base + operand);
}

// The most units that a printed line or the text of an array may have.
uint32_t longest_text(const Vm *vm);

// ---- limits.c

// Returns can give back a great deal, and a slice also ends if it has more than this.
enum { MOST_FUEL = 1 << 24 };

static inline bool has_fuel(int64_t fuel) {
  return (uint64_t)fuel <= MOST_FUEL;
}

// Changes the fuel without counting any step.
static inline void set_fuel(Vm *vm, int64_t fuel) {
  vm->given += fuel - vm->fuel;
  vm->fuel = fuel;
}

static inline void end_slice(Vm *vm) {
  set_fuel(vm, -1);
}

// Work that grows with the size of a value costs fuel too, a step a byte, so slices stay short.
enum { CHARGE_PER_VISIT = 16 };

static inline void charge(Vm *vm, size_t bytes) {
  set_fuel(vm, vm->fuel - (int64_t)bytes);
}

// Sees that a run begins in fast code, unless a limit is already near. False if there is no memory.
bool choose_code(Vm *vm);
// If there is no memory, this ends the run and gives false.
bool move_to_careful_code(Vm *vm);
// A unit is about one call or one pass of a loop.
void vm_refuel(Vm *vm, int32_t units);

// ---- frames.c

typedef struct {
  Value *base;
  // A word of the instruction that the frame is at.
  const uint32_t *pc;
} Frame;

static inline Frame current_frame(const Vm *vm) {
  return (Frame){vm->base, vm->pc};
}

uint32_t call_depth(const Vm *vm);
// Moves to the frame that made a call. The program's own frame has none.
Frame calling_frame(Frame frame);
Place frame_place(Vm *vm, Frame frame);
Place current_place(Vm *vm);
// Sets the failure at the current instruction, if there is one, and returns false.
bool fail_here(Vm *vm, FailureCode code, uint32_t detail);
// Notes the call stack for the failure, and ends the run.
void abort_run(Vm *vm);

// The place where a variable's content is, from a frame whose code is at `level`.
Value *variable_content(const Vm *vm, Value *base, uint32_t level, const Variable *variable);
// The nearest variable that is bound, from this one outward, or NULL.
const Variable *bound_variable(const Vm *vm, Value *base, uint32_t level, const Variable *variable);

#endif
