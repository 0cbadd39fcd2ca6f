// Fuel, and the way into careful code as a limit comes near. bytecode/counting.c has the idea.
//
// Fuel is measured in steps. So one subtraction at each jump serves both to end a slice and to
// count towards the step limit, and a run with a limit is as fast as a run without:
//
//   0                    paid              given                           limit
//   |----------------------|--- the fuel ----|- - - - - - - - - -|- margin -|
//
// A jump is made even if it overdraws the fuel. The margin is wide enough for that.
#include "runtime/vm.h"

// About as many as one call or one pass of a loop takes.
enum { STEPS_PER_UNIT = 32 };
// About as many as could be taken while one of a session's inputs is compiled again.
enum { STEPS_PER_CHUNK = 1000 };

static bool pays_ahead(const Vm *vm) {
  return vm->bytecode->kind != CODE_TRACED && !vm->bytecode->is_careful;
}

// One payment may overdraw. Fast code also evaluates harmless arguments before it finds that their
// callee is no function, and those must not be where the run stops.
static int64_t steps_to_spare(const Vm *vm) {
  if (vm->limits.steps < 0) return INT64_MAX;
  return vm->limits.steps - 2 * (int64_t)vm->bytecode->largest_payment - (vm->given - vm->fuel);
}

// A long session stays in careful code if going back would cost more than any run can.
static bool is_better_careful(const Vm *vm) {
  int64_t earlier_chunks = (int64_t)vm->bytecode->by_address.count - 1;
  return vm->bytecode->is_careful && vm->limits.steps >= 0 &&
         vm->limits.steps < earlier_chunks * STEPS_PER_CHUNK;
}

bool choose_code(Vm *vm) {
  Bytecode *bytecode = vm->bytecode;
  vm->fuel = 0;
  vm->given = bytecode->newest->layout.functions[0].steps;
  if (bytecode->kind == CODE_TRACED) return true;
  bool is_near = steps_to_spare(vm) < 0 || vm->limits.call_depth < bytecode->deepest_inlining ||
                 is_better_careful(vm);
  if (is_near != bytecode->is_careful && !compile_again(bytecode, is_near)) return false;
  vm->calls_kept = is_near ? 0 : bytecode->deepest_inlining;
  vm->calls_left = vm->limits.call_depth - vm->calls_kept;
  return true;
}

bool move_to_careful_code(Vm *vm) {
  VECTOR(Bookmark) frames = {0};
  uint32_t depth = call_depth(vm);
  Frame frame = current_frame(vm);
  vm->steps = vm->given - vm->fuel;
  for (uint32_t i = 0; i <= depth; i++) {
    if (i > 0) frame = calling_frame(frame);
    Chunk *chunk;
    const Site *site = find_site(vm->bytecode, frame.pc, &chunk);
    vm->steps -= site->steps_ahead;
    VECTOR_PUSH(vm->memory, &frames, bookmark_of(chunk, site));
  }

  bool is_well = !vm->memory->failed && compile_again(vm->bytecode, true);
  if (is_well) {
    vm->pc = careful_twin(frames.items[0]);
    frame = current_frame(vm);
    for (uint32_t i = 1; i <= depth; i++) {
      const uint32_t *call = careful_twin(frames.items[i]);
      frame.base[FRAME_RETURN] = (uintptr_t)(call + instruction_size(single_opcode(*call)));
      frame = calling_frame(frame);
    }
    vm->calls_left += vm->calls_kept;
    vm->calls_kept = 0;
  } else {
    vm_reset(vm);
  }
  VECTOR_FREE(vm->memory, &frames);
  return is_well;
}

void vm_refuel(Vm *vm, int32_t units) {
  if (pays_ahead(vm) && steps_to_spare(vm) < 0 && !move_to_careful_code(vm)) return;
  int64_t fuel = (int64_t)units * STEPS_PER_UNIT;
  if (fuel > MOST_FUEL / 2) fuel = MOST_FUEL / 2;
  if (pays_ahead(vm) && fuel > steps_to_spare(vm)) fuel = steps_to_spare(vm);
  set_fuel(vm, fuel);
}
