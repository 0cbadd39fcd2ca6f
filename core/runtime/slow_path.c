// Runs the instruction that the fast loop could not, in full generality: whatever may allocate a
// page, coerce a value, fail or need the host.
#include "runtime/builtins.h"

#include "runtime/origins.h"
#include "values/show.h"

enum { MAX_QUOTED_VALUE = 40 };

#define REGISTER(index) (*register_at(vm->base, vm->pc[index]))

static EggStatus fail(Vm *vm, FailureCode code, uint32_t detail) {
  fail_here(vm, code, detail);
  return EGG_FAILED;
}

static EggStatus fail_to_apply(Vm *vm, Value callee) {
  fail_here(vm, FAILURE_NOT_A_FUNCTION, 0);
  vm->failed_value.count = 0;
  append_shown(&vm->failed_value, callee, MAX_QUOTED_VALUE);
  vm->failure->value = builder_text(&vm->failed_value);
  return EGG_FAILED;
}

// Writes the register of operand `index`, and moves on by `size` words.
static EggStatus give(Vm *vm, uint32_t index, uint32_t size, Value value) {
  if (value == VALUE_FAILED || vm->memory->failed) return EGG_FAILED;
  if (vm->is_printing) return EGG_PAUSED;
  REGISTER(index) = value;
  vm->pc += size;
  return EGG_PAUSED;
}

// Any instruction that applies a built-in to its operands, as the opcode table describes it.
static EggStatus apply_operator(Vm *vm, const OpcodeInfo *info) {
  Value args[2];
  uint32_t count = 0, size = 1;
  const char *kind = info->operands;
  for (; *kind && *kind != 'j'; size += 1 + IS_WIDE(*kind), kind++) {
    if (*kind == 'r') args[count++] = REGISTER(size);
    if (*kind == 'k') args[count++] = value_operand(vm->pc + size);
    if (*kind == 'n') args[count++] = number_value(vm->pc[size]);
  }
  Value result = apply_builtin(vm, info->builtin, args, count);
  if (*kind != 'j') return give(vm, 1, size, result);
  if (result == VALUE_FAILED || vm->memory->failed) return EGG_FAILED;
  bool jumps = result == boolean_value(info->jumps_if);
  if (jumps) vm->fuel -= jump_cost(vm->pc + size);
  vm->pc = jumps ? jump_target(vm->pc + size) : vm->pc + size + JUMP_WORDS;
  return EGG_PAUSED;
}

// The content of the nearest bound variable, for LOOK_UP and SET_IF_UNSET, or NULL.
static Value *bound_content(Vm *vm) {
  uint32_t level = vm->pc[5];
  const Variable *variable = bound_variable(vm, vm->base, level, pointer_operand(vm->pc + 3));
  return variable ? variable_content(vm, vm->base, level, variable) : NULL;
}

static EggStatus look_up(Vm *vm, uint32_t size) {
  const Value *content = bound_content(vm);
  return content ? give(vm, 1, size, *content) : fail(vm, FAILURE_UNDEFINED_BINDING, 0);
}

static EggStatus set_outward(Vm *vm, uint32_t size) {
  Value *content = bound_content(vm);
  if (!content) return fail(vm, FAILURE_UNDEFINED_SET, 0);
  *content = REGISTER(2);
  vm->pc = jump_target(vm->pc + size - JUMP_WORDS);
  return EGG_PAUSED;
}

static EggStatus open_scope(Vm *vm, uint32_t size) {
  void *block = heap_allocate(vm, array_size(vm->pc[1]));
  if (!block) return EGG_FAILED;
  vm->base[FRAME_SCOPE] = init_record(block, vm->pc[1], vm->base[FRAME_SCOPE]);
  vm->pc += size;
  return EGG_PAUSED;
}

static EggStatus make_closure(Vm *vm, uint32_t size) {
  void *block = heap_allocate(vm, sizeof(Closure));
  if (!block) return EGG_FAILED;
  return give(vm, 1, size, init_closure(block, pointer_operand(vm->pc + 2), vm->base[FRAME_SCOPE]));
}

// A call that is in order stopped for want of stack. Once there is more, the fast loop makes it.
static EggStatus make_room_for_call(Vm *vm, uint32_t size) {
  if (vm->calls_left == 0 && vm->calls_kept > 0)
    return move_to_careful_code(vm) ? EGG_PAUSED : EGG_FAILED;
  if (vm->calls_left == 0) return fail(vm, FAILURE_CALL_DEPTH_LIMIT, 0);
  uint32_t first_argument = vm->pc[size - 2] / (uint32_t)sizeof(Value);
  return reserve_stack(vm, first_argument) ? EGG_PAUSED : EGG_FAILED;
}

static EggStatus call(Vm *vm, uint32_t size) {
  Value callee = REGISTER(1);
  uint32_t count = vm->pc[2];
  if (has_tag(callee, TAG_CLOSURE)) {
    uint32_t arity = as_closure(callee)->function->arity;
    return arity == count ? make_room_for_call(vm, size) : fail(vm, FAILURE_ARGUMENT_COUNT, arity);
  }
  if (!is_function(callee)) return fail_to_apply(vm, callee);
  if (payload(callee) < BUILTIN_COUNT) {
    Value result = apply_builtin(vm, payload(callee), &REGISTER(3), count);
    return give(vm, 4, size, with_origin(vm, result, &REGISTER(3), count));
  }
  (&REGISTER(3))[FRAME_SCOPE] = callee;
  return EGG_HOST_CALL;
}

static EggStatus halt(Vm *vm) {
  Value result = REGISTER(1);
  vm_reset(vm);
  vm->result = result;
  return EGG_DONE;
}

EggStatus run_slow_path(Vm *vm) {
  const uint32_t *pc = vm->pc;
  Opcode opcode = single_opcode(*pc);
  if (opcode_info[opcode].builtin) return apply_operator(vm, &opcode_info[opcode]);
  uint32_t size = instruction_size(opcode);
  switch (opcode) {
  case OP_LOOK_UP:
    return look_up(vm, size);
  case OP_SET_IF_UNSET:
    return set_outward(vm, size);
  case OP_OPEN_SCOPE:
    return open_scope(vm, size);
  case OP_CLOSURE:
    return make_closure(vm, size);
  case OP_ARRAY:
    return give(vm, 1, size, apply_builtin(vm, BUILTIN_ARRAY, &REGISTER(2), pc[3]));
  case OP_BUILTIN:
    return give(vm, 1, size, apply_builtin(vm, pc[4], &REGISTER(2), pc[3]));
  case OP_CALLEE:
    return fail_to_apply(vm, REGISTER(2));
  case OP_CALL:
    return call(vm, size);
  case OP_CALL_TOP:
  case OP_CALL_INNER:
    return make_room_for_call(vm, size);
  case OP_COUNT:
    return fail(vm, FAILURE_STEP_LIMIT, 0);
  case OP_NEED_CALLS:
    return fail(vm, FAILURE_CALL_DEPTH_LIMIT, 0);
  case OP_ENTER:
  case OP_LEAVE:
    return vm->steps == vm->limits.steps ? fail(vm, FAILURE_STEP_LIMIT, 0) : EGG_AT_STEP;
  case OP_HALT:
    return halt(vm);
  default:
    *vm->failure = failure_of_malformed(current_place(vm));
    return EGG_FAILED;
  }
}
