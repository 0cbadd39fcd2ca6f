// Cases that are too common for the slow path, and too long to repeat in every instruction and pair
// that can meet them: a comparison of strings or with a boolean, and a call of a built-in that was
// passed as a value. The fast loop tries these when an instruction has declined. The rules are
// those of instructions.h.
#ifndef EGG_SECOND_CHANCE_H
#define EGG_SECOND_CHANCE_H

#include "runtime/instructions.h"

// A longer comparison must be charged for.
enum { LONGEST_QUICK_COMPARISON = 64 };

INLINE uint32_t text_length(Value text) {
  return has_tag(text, TAG_UNIT) ? 1 : as_string(text)->length;
}

INLINE int32_t unit_at(Value text, uint32_t index) {
  return has_tag(text, TAG_UNIT) ? (Char)text : as_string(text)->units[index];
}

INLINE Answer compare_texts(Builtin builtin, Value left, Value right) {
  if (is_deferred(left) || is_deferred(right)) return UNDECIDED;
  uint32_t left_length = text_length(left), right_length = text_length(right);
  int32_t order = 0;
#pragma clang loop unroll(disable)
  for (uint32_t i = 0; order == 0 && i < left_length && i < right_length; i++) {
    if (i == LONGEST_QUICK_COMPARISON) return UNDECIDED;
    order = unit_at(left, i) - unit_at(right, i);
  }
  return compare_numbers(builtin, order != 0 ? order : (int32_t)(left_length - right_length), 0);
}

INLINE Answer compare_further(Builtin builtin, Value left, Value right) {
  if (is_text(left) && is_text(right)) return compare_texts(builtin, left, right);
  double first = is_boolean(left) ? left == VALUE_TRUE : as_number(left);
  double second = is_boolean(right) ? right == VALUE_TRUE : as_number(right);
  return first == first && second == second ? compare_numbers(builtin, first, second) : UNDECIDED;
}

INLINE bool put_answer(Value *result, Answer answer) {
  return answer != UNDECIDED && put(result, boolean_value(answer == YES));
}

INLINE bool retry_comparison(Machine *machine, Builtin builtin) {
  return put_answer(&REGISTER(1), compare_further(builtin, REGISTER(2), REGISTER(3))) &&
         next(machine, instruction_size(OP_EQUAL));
}

INLINE bool retry_branch(Machine *machine, uint32_t size, const OpcodeInfo *info, Value right) {
  Answer answer = compare_further(info->builtin, REGISTER(1), right);
  return answer != UNDECIDED && jump_if(machine, size, (answer == YES) == info->jumps_if);
}

INLINE bool apply_quickly(Builtin builtin, const Value *args, uint32_t count, Value *result) {
  if (count != 2) return builtin == BUILTIN_LENGTH && count == 1 && find_length(args[0], result);
  switch (builtin) {
  case BUILTIN_ADD:
    return calculate(BUILTIN_ADD, args[0], args[1], result);
  case BUILTIN_SUBTRACT:
    return calculate(BUILTIN_SUBTRACT, args[0], args[1], result);
  case BUILTIN_MULTIPLY:
    return calculate(BUILTIN_MULTIPLY, args[0], args[1], result);
  case BUILTIN_DIVIDE:
    return calculate(BUILTIN_DIVIDE, args[0], args[1], result);
  case BUILTIN_ELEMENT:
    return find_element(args[0], args[1], result);
  default:
    return is_comparison(builtin) && put_answer(result, compare_further(builtin, args[0], args[1]));
  }
}

INLINE bool retry_call(Machine *machine) {
  return has_tag(REGISTER(1), TAG_NATIVE) &&
         apply_quickly(payload(REGISTER(1)), &REGISTER(3), WORD(2), &REGISTER(4)) &&
         next(machine, instruction_size(OP_CALL));
}

INLINE bool run_second_chance(Machine *machine) {
  if (WORD(0) == OP_CALL) return retry_call(machine);
  Opcode opcode = single_opcode(WORD(0));
  switch (opcode) {
  case OP_EQUAL:
  case OP_UNEQUAL:
  case OP_LESS:
  case OP_AT_MOST:
    return retry_comparison(machine, opcode_info[opcode].builtin);
  case OP_IF_EQUAL:
  case OP_UNLESS_EQUAL:
  case OP_IF_LESS:
  case OP_UNLESS_LESS:
  case OP_IF_AT_MOST:
  case OP_UNLESS_AT_MOST:
    return retry_branch(machine, instruction_size(OP_IF_EQUAL), &opcode_info[opcode], REGISTER(2));
  case OP_IF_EQUAL_K:
  case OP_UNLESS_EQUAL_K:
  case OP_IF_LESS_K:
  case OP_UNLESS_LESS_K:
  case OP_IF_GREATER_K:
  case OP_UNLESS_GREATER_K:
  case OP_IF_AT_MOST_K:
  case OP_UNLESS_AT_MOST_K:
  case OP_IF_AT_LEAST_K:
  case OP_UNLESS_AT_LEAST_K:
    return retry_branch(machine, instruction_size(OP_IF_EQUAL_K), &opcode_info[opcode],
                        CONSTANT(2));
  default:
    return false;
  }
}

#endif
