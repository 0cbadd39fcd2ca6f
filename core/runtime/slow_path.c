// Runs the instruction that the fast loop could not, in full generality.
#include "instance.h"
#include "runtime/builtins.h"
#include "trace/seek.h"

#define REGISTER(index) (*register_at(egg->vm.base, egg->vm.pc[index]))

static EggStatus fail(Egg *egg, FailureCode code, uint32_t detail) {
  fail_here(egg, code, detail);
  return EGG_FAILED;
}

// Writes the register of operand `index`, and moves on by `size` words.
static EggStatus give(Egg *egg, uint32_t index, uint32_t size, Value value) {
  if (value == VALUE_FAILED || egg->memory.failed) return EGG_FAILED;
  REGISTER(index) = value;
  egg->vm.pc += size;
  return EGG_PAUSED;
}

// Any instruction that applies a built-in to its operands, as the opcode table describes it.
static EggStatus apply_operator(Egg *egg, const OpcodeInfo *info) {
  Vm *vm = &egg->vm;
  Value args[2];
  uint32_t count = 0, size = 1;
  const char *kind = info->operands;
  for (; *kind && *kind != 'j'; size += 1 + IS_WIDE(*kind), kind++) {
    if (*kind == 'r') args[count++] = REGISTER(size);
    if (*kind == 'k') args[count++] = value_operand(vm->pc + size);
    if (*kind == 'n') args[count++] = number_value(vm->pc[size]);
  }
  Value result = apply_builtin(egg, info->builtin, args, count);
  if (*kind != 'j') return give(egg, 1, size, result);
  if (result == VALUE_FAILED || egg->memory.failed) return EGG_FAILED;
  bool jumps = result == boolean_value(info->jumps_if);
  vm->pc = jumps ? jump_target(vm->pc + size) : vm->pc + size + 1;
  vm->fuel--;
  return EGG_PAUSED;
}

// The content of the nearest bound variable, for LOOK_UP and SET_IF_UNSET, or NULL.
static Value *bound_content(Vm *vm) {
  uint32_t level = vm->pc[5];
  const Variable *variable = bound_variable(vm, vm->base, level, pointer_operand(vm->pc + 3));
  return variable ? variable_content(vm, vm->base, level, variable) : NULL;
}

static EggStatus look_up(Egg *egg, uint32_t size) {
  const Value *content = bound_content(&egg->vm);
  return content ? give(egg, 1, size, *content) : fail(egg, FAILURE_UNDEFINED_BINDING, 0);
}

static EggStatus set_outward(Egg *egg, uint32_t size) {
  Value *content = bound_content(&egg->vm);
  if (!content) return fail(egg, FAILURE_UNDEFINED_SET, 0);
  *content = REGISTER(2);
  egg->vm.pc = jump_target(egg->vm.pc + size - 1);
  return EGG_PAUSED;
}

static EggStatus open_scope(Egg *egg, uint32_t size) {
  Vm *vm = &egg->vm;
  void *block = heap_allocate(egg, array_size(vm->pc[1]));
  if (!block) return EGG_FAILED;
  vm->base[FRAME_SCOPE] = init_record(block, vm->pc[1], vm->base[FRAME_SCOPE]);
  vm->pc += size;
  return EGG_PAUSED;
}

static EggStatus make_closure(Egg *egg, uint32_t size) {
  Vm *vm = &egg->vm;
  void *block = heap_allocate(egg, sizeof(Closure));
  if (!block) return EGG_FAILED;
  return give(egg, 1, size,
              init_closure(block, pointer_operand(vm->pc + 2), vm->base[FRAME_SCOPE]));
}

// A call that is in order stopped for want of stack. Once there is more, the fast loop makes it.
static EggStatus make_room_for_call(Egg *egg, uint32_t size) {
  if (egg->vm.calls_left == 0) return fail(egg, FAILURE_CALL_DEPTH_LIMIT, 0);
  uint32_t first_argument = egg->vm.pc[size - 2] / (uint32_t)sizeof(Value);
  return reserve_stack(egg, first_argument) ? EGG_PAUSED : EGG_FAILED;
}

static EggStatus call(Egg *egg, uint32_t size) {
  Value callee = REGISTER(1);
  uint32_t count = egg->vm.pc[2];
  if (has_tag(callee, TAG_CLOSURE)) {
    uint32_t arity = as_closure(callee)->function->arity;
    return arity == count ? make_room_for_call(egg, size)
                          : fail(egg, FAILURE_ARGUMENT_COUNT, arity);
  }
  if (!is_function(callee)) return fail(egg, FAILURE_NOT_A_FUNCTION, 0);
  if (payload(callee) < BUILTIN_COUNT)
    return give(egg, 4, size, apply_builtin(egg, payload(callee), &REGISTER(3), count));
  (&REGISTER(3))[FRAME_SCOPE] = callee;
  return EGG_HOST_CALL;
}

static EggStatus halt(Egg *egg) {
  Value result = REGISTER(1);
  vm_reset(egg);
  egg->vm.result = result;
  return EGG_DONE;
}

EggStatus run_slow_path(Egg *egg) {
  const uint32_t *pc = egg->vm.pc;
  Opcode opcode = single_opcode(*pc);
  if (opcode_info[opcode].builtin) return apply_operator(egg, &opcode_info[opcode]);
  uint32_t size = instruction_size(opcode);
  switch (opcode) {
  case OP_LOOK_UP:
    return look_up(egg, size);
  case OP_SET_IF_UNSET:
    return set_outward(egg, size);
  case OP_OPEN_SCOPE:
    return open_scope(egg, size);
  case OP_CLOSURE:
    return make_closure(egg, size);
  case OP_ARRAY:
    return give(egg, 1, size, apply_builtin(egg, BUILTIN_ARRAY, &REGISTER(2), pc[3]));
  case OP_BUILTIN:
    return give(egg, 1, size, apply_builtin(egg, pc[4], &REGISTER(2), pc[3]));
  case OP_CALLEE:
    return fail(egg, FAILURE_NOT_A_FUNCTION, 0);
  case OP_CALL:
    return call(egg, size);
  case OP_CALL_TOP:
  case OP_CALL_INNER:
    return make_room_for_call(egg, size);
  case OP_ENTER:
  case OP_LEAVE:
    return stop_at_step(egg);
  case OP_HALT:
    return halt(egg);
  default:
    egg->failure = failure_of_malformed(current_place(egg));
    return EGG_FAILED;
  }
}
