// Cases that are too common for the slow path, and too long to repeat in every instruction that
// can meet them. The fast loop holds one copy, and tries it when an instruction has declined.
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

// Gives two numbers that compare as the values do, if that is quick.
INLINE bool rank(Value left, Value right, double *first, double *second) {
  if (!is_text(left) || !is_text(right)) {
    *first = is_boolean(left) ? left == VALUE_TRUE : as_number(left);
    *second = is_boolean(right) ? right == VALUE_TRUE : as_number(right);
    return *first == *first && *second == *second;
  }
  uint32_t left_length = text_length(left), right_length = text_length(right);
  int32_t order = 0;
#pragma clang loop unroll(disable)
  for (uint32_t i = 0; order == 0 && i < left_length && i < right_length; i++) {
    if (i == LONGEST_QUICK_COMPARISON) return false;
    order = unit_at(left, i) - unit_at(right, i);
  }
  *first = order != 0 ? order : (int32_t)(left_length - right_length);
  *second = 0;
  return true;
}

INLINE bool apply_quickly(Builtin builtin, Value left, Value right, Value *result) {
  if (builtin == BUILTIN_ELEMENT) return find_element(left, right, result);
  if (builtin == BUILTIN_LENGTH) return find_length(left, result);
  if (builtin == BUILTIN_ADD) return calculate(BUILTIN_ADD, left, right, result);
  if (builtin == BUILTIN_SUBTRACT) return calculate(BUILTIN_SUBTRACT, left, right, result);
  if (builtin == BUILTIN_MULTIPLY) return calculate(BUILTIN_MULTIPLY, left, right, result);
  if (builtin == BUILTIN_DIVIDE) return calculate(BUILTIN_DIVIDE, left, right, result);
  double first, second;
  return is_comparison(builtin) && rank(left, right, &first, &second) &&
         put(result, boolean_value(compare_numbers(builtin, first, second)));
}

// A built-in that was passed as a value; a comparison of strings, or with a boolean.
INLINE bool run_second_chance(Machine *machine) {
  const OpcodeInfo *info = &opcode_info[single_opcode(WORD(0))];
  Builtin builtin = info->builtin;
  Value left, right, outcome, *result = NULL;
  uint32_t size = instruction_size(OP_IF_EQUAL);
  if (WORD(0) == OP_CALL) {
    builtin = payload(REGISTER(1));
    if (!has_tag(REGISTER(1), TAG_NATIVE) || WORD(2) != (builtin == BUILTIN_LENGTH ? 1 : 2))
      return false;
    left = REGISTER(3);
    right = (&REGISTER(3))[WORD(2) - 1];
    result = &REGISTER(4);
    size = instruction_size(OP_CALL);
  } else if (!is_comparison(builtin)) {
    return false;
  } else if (info->operands[0] == 'd') {
    left = REGISTER(2), right = REGISTER(3), result = &REGISTER(1);
  } else {
    bool has_constant = info->operands[1] == 'k';
    left = REGISTER(1), right = has_constant ? CONSTANT(2) : REGISTER(2);
    size += has_constant;
  }
  if (!apply_quickly(builtin, left, right, &outcome)) return false;
  if (result) return put(result, outcome) && next(machine, size);
  return jump_if(machine, size, outcome == boolean_value(info->jumps_if));
}

#endif
