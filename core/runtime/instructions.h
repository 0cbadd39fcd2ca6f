// The common case of each instruction, for fast_loop.c alone. Each function either runs its
// instruction and moves on, or changes nothing and returns false, to leave it to the slow path.
// One that jumps also returns false, having jumped, when the fuel is spent.
#ifndef EGG_INSTRUCTIONS_H
#define EGG_INSTRUCTIONS_H

#include "runtime/vm.h"
#include "values/arithmetic.h"

#define INLINE static inline __attribute__((always_inline))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

// The part of the Vm that is worth holding in the processor's registers.
typedef struct {
  const uint32_t *pc;
  Value *base;
  int64_t fuel;
  uint32_t calls_left;
  Vm *vm;
} Machine;

// Operands are numbered by their first word; the opcode is word 0.
#define WORD(index) (machine->pc[index])
#define REGISTER(index) (*register_at(machine->base, WORD(index)))
#define CONSTANT(index) value_operand(&WORD(index))
#define POINTER(index) pointer_operand(&WORD(index))
#define GLOBAL(index) (*register_at(machine->vm->stack + FRAME_HEADER, WORD(index)))
#define SCOPE (machine->base[FRAME_SCOPE])
#define SLOTS(levels) (as_array(record_above(SCOPE, levels))->items)

#define INSTRUCTION(name) INLINE bool run_##name(Machine *machine, uint32_t size)

INLINE bool next(Machine *machine, uint32_t size) {
  machine->pc += size;
  return true;
}

// Writes the register of the first operand, and moves on.
INLINE bool give(Machine *machine, uint32_t size, Value value) {
  REGISTER(1) = value;
  return next(machine, size);
}

INLINE bool go_to(Machine *machine, const uint32_t *target, int32_t cost) {
  machine->pc = target;
  machine->fuel -= cost;
  return LIKELY(has_fuel(machine->fuel));
}

INLINE bool jump_if(Machine *machine, uint32_t size, bool condition) {
  const uint32_t *jump = &WORD(size - JUMP_WORDS);
  return condition ? go_to(machine, jump_target(jump), jump_cost(jump)) : next(machine, size);
}

// ---- Variables

INSTRUCTION(MOVE) {
  return give(machine, size, REGISTER(2));
}

INSTRUCTION(CONSTANT) {
  return give(machine, size, CONSTANT(2));
}

INSTRUCTION(GET_GLOBAL) {
  return give(machine, size, GLOBAL(2));
}

INSTRUCTION(SET_GLOBAL) {
  GLOBAL(1) = REGISTER(2);
  return next(machine, size);
}

INSTRUCTION(GET_SLOT) {
  return give(machine, size, SLOTS(0)[WORD(2)]);
}

INSTRUCTION(SET_SLOT) {
  SLOTS(0)[WORD(1)] = REGISTER(2);
  return next(machine, size);
}

INSTRUCTION(GET_OUTER) {
  return give(machine, size, SLOTS(WORD(2))[WORD(3)]);
}

INSTRUCTION(SET_OUTER) {
  SLOTS(WORD(1))[WORD(2)] = REGISTER(3);
  return next(machine, size);
}

INSTRUCTION(LOOK_UP) {
  return LIKELY(REGISTER(2) != VALUE_UNSET) && give(machine, size, REGISTER(2));
}

INSTRUCTION(SET_IF_UNSET) {
  return LIKELY(REGISTER(1) != VALUE_UNSET) && next(machine, size);
}

// ---- Making objects

INSTRUCTION(OPEN_SCOPE) {
  void *block = heap_take(&machine->vm->heap, array_size(WORD(1)));
  if (UNLIKELY(!block)) return false;
  SCOPE = init_record(block, WORD(1), SCOPE);
  return next(machine, size);
}

INSTRUCTION(CLOSURE) {
  void *block = heap_take(&machine->vm->heap, sizeof(Closure));
  return LIKELY(block) && give(machine, size, init_closure(block, POINTER(2), SCOPE));
}

INSTRUCTION(PAIR) {
  void *block = heap_take(&machine->vm->heap, array_size(2));
  if (UNLIKELY(!block)) return false;
  Array *array = init_array(block, 2);
  array->items[0] = REGISTER(2);
  array->items[1] = REGISTER(3);
  return give(machine, size, object_value(TAG_ARRAY, array));
}

INSTRUCTION(ARRAY) {
  uint32_t length = WORD(3);
  void *block = heap_take(&machine->vm->heap, array_size(length));
  if (UNLIKELY(!block)) return false;
  Array *array = init_array(block, length);
  // volatile keeps this from becoming a call to memcpy.
  const volatile Value *items = &REGISTER(2);
#pragma clang loop unroll(disable)
  for (uint32_t i = 0; i < length; i++)
    array->items[i] = items[i];
  return give(machine, size, object_value(TAG_ARRAY, array));
}

// ---- Arithmetic

// Read as whole numbers, the bits of minus zero, the negatives and the NaNs come after all others.
INLINE bool is_from_zero_to(double limit, double number) {
  return bits_of(number) < bits_of(limit);
}

// NaN if the operands are not both whole and small enough to do without fmod.
INLINE double quick_remainder(double left, double right) {
  if (UNLIKELY(!(is_from_zero_to(0x1p53, left) && right >= 1 && right < 0x1p53))) return NAN;
  if (UNLIKELY(floor(left) < left || floor(right) < right)) return NAN;
  // Below 2^53 the quotient is never rounded up to a whole number, and the product is exact.
  return left - floor(left / right) * right;
}

INLINE bool calculate(Builtin builtin, Value left, Value right, Value *result) {
  double number = builtin == BUILTIN_REMAINDER
                      ? quick_remainder(as_number(left), as_number(right))
                      : arithmetic(builtin, as_number(left), as_number(right));
  if (UNLIKELY(number != number)) return false;
  *result = bits_of(number);
  return true;
}

#define ARITHMETIC(name, builtin, left, right)                                                     \
  INSTRUCTION(name) {                                                                              \
    return calculate(BUILTIN_##builtin, left, right, &REGISTER(1)) && next(machine, size);         \
  }

ARITHMETIC(ADD, ADD, REGISTER(2), REGISTER(3))
ARITHMETIC(ADD_K, ADD, REGISTER(2), CONSTANT(3))
ARITHMETIC(K_ADD, ADD, CONSTANT(2), REGISTER(4))
ARITHMETIC(SUBTRACT, SUBTRACT, REGISTER(2), REGISTER(3))
ARITHMETIC(SUBTRACT_K, SUBTRACT, REGISTER(2), CONSTANT(3))
ARITHMETIC(K_SUBTRACT, SUBTRACT, CONSTANT(2), REGISTER(4))
ARITHMETIC(MULTIPLY, MULTIPLY, REGISTER(2), REGISTER(3))
ARITHMETIC(MULTIPLY_K, MULTIPLY, REGISTER(2), CONSTANT(3))
ARITHMETIC(DIVIDE, DIVIDE, REGISTER(2), REGISTER(3))
ARITHMETIC(DIVIDE_K, DIVIDE, REGISTER(2), CONSTANT(3))
ARITHMETIC(REMAINDER, REMAINDER, REGISTER(2), REGISTER(3))
ARITHMETIC(REMAINDER_K, REMAINDER, REGISTER(2), CONSTANT(3))

INSTRUCTION(LOW_BITS) {
  double number = as_number(REGISTER(2));
  if (UNLIKELY(!is_from_zero_to(0x1p52, number) || floor(number) < number)) return false;
  // Adding 2^52 leaves a whole number in the low bits.
  uint32_t bits = (uint32_t)bits_of(number + 0x1p52);
  return give(machine, size, bits_of((int32_t)(bits & (WORD(3) - 1))));
}

INSTRUCTION(FLOOR) {
  double number = as_number(REGISTER(2));
  return LIKELY(number == number) && give(machine, size, bits_of(floor(number)));
}

// ---- Comparisons

typedef enum { NO, YES, UNDECIDED } Answer;

// It goes by the bits, which is quicker than comparing doubles where one may be a NaN.
INLINE Answer are_equal(Value left, Value right) {
  if (left == right) return left != VALUE_NAN;
  bool is_neither_negative_nor_tagged = (int64_t)(left | right) >= 0;
  if (is_neither_negative_nor_tagged) return NO;
  // Zero equals minus zero.
  if (is_number(left) && is_number(right)) return (left | right) << 1 == 0;
  if (left >> 48 == right >> 48) {
    if (!has_tag(left, TAG_STRING)) return NO;
    bool are_interned = is_interned(as_string(left)) && is_interned(as_string(right));
    return are_interned ? NO : UNDECIDED;
  }
  // A list against the mark for its end. Its text has a comma, so it equals no number or boolean.
  if (has_tag(left, TAG_ARRAY) && as_array(left)->length > 1 && right < TAGGED(TAG_UNIT, 0))
    return NO;
  return UNDECIDED;
}

INLINE Answer compare(Builtin builtin, Value left, Value right) {
  if (builtin == BUILTIN_EQUAL) return are_equal(left, right);
  double first = as_number(left), second = as_number(right);
  if (compare_numbers(builtin, first, second)) return YES;
  Builtin opposite = builtin == BUILTIN_LESS      ? BUILTIN_AT_LEAST
                     : builtin == BUILTIN_GREATER ? BUILTIN_AT_MOST
                     : builtin == BUILTIN_AT_MOST ? BUILTIN_GREATER
                                                  : BUILTIN_LESS;
  if (LIKELY(compare_numbers(opposite, first, second))) return NO;
  if (!has_tag(left, TAG_UNIT) || !has_tag(right, TAG_UNIT)) return UNDECIDED;
  return compare_numbers(builtin, (Char)left, (Char)right);
}

#define COMPARISON(name, builtin, truth)                                                           \
  INSTRUCTION(name) {                                                                              \
    Answer answer = compare(BUILTIN_##builtin, REGISTER(2), REGISTER(3));                          \
    return answer != UNDECIDED && give(machine, size, boolean_value(answer == (truth)));           \
  }

COMPARISON(EQUAL, EQUAL, YES)
COMPARISON(UNEQUAL, EQUAL, NO)
COMPARISON(LESS, LESS, YES)
COMPARISON(AT_MOST, AT_MOST, YES)

INSTRUCTION(NOT) {
  return give(machine, size, boolean_value(REGISTER(2) == VALUE_FALSE));
}

// ---- Jumps

#define BRANCHES(name, builtin, right)                                                             \
  INSTRUCTION(IF_##name) {                                                                         \
    Answer answer = compare(BUILTIN_##builtin, REGISTER(1), right);                                \
    return answer != UNDECIDED && jump_if(machine, size, answer == YES);                           \
  }                                                                                                \
  INSTRUCTION(UNLESS_##name) {                                                                     \
    Answer answer = compare(BUILTIN_##builtin, REGISTER(1), right);                                \
    return answer != UNDECIDED && jump_if(machine, size, answer == NO);                            \
  }

BRANCHES(EQUAL, EQUAL, REGISTER(2))
BRANCHES(EQUAL_K, EQUAL, CONSTANT(2))
BRANCHES(LESS, LESS, REGISTER(2))
BRANCHES(LESS_K, LESS, CONSTANT(2))
BRANCHES(GREATER_K, GREATER, CONSTANT(2))
BRANCHES(AT_MOST, AT_MOST, REGISTER(2))
BRANCHES(AT_MOST_K, AT_MOST, CONSTANT(2))
BRANCHES(AT_LEAST_K, AT_LEAST, CONSTANT(2))

INSTRUCTION(JUMP) {
  return jump_if(machine, size, true);
}

INSTRUCTION(IF_FALSE) {
  return jump_if(machine, size, REGISTER(1) == VALUE_FALSE);
}

INSTRUCTION(UNLESS_FALSE) {
  return jump_if(machine, size, REGISTER(1) != VALUE_FALSE);
}

// ---- Arrays and strings

INLINE bool put(Value *result, Value value) {
  *result = value;
  return true;
}

INLINE bool find_length(Value value, Value *result) {
  if (has_tag(value, TAG_ARRAY))
    return put(result, bits_of((int32_t)array_length(as_array(value))));
  return LIKELY(has_tag(value, TAG_STRING)) &&
         put(result, bits_of((int32_t)as_string(value)->length));
}

INLINE bool find_item(Value value, uint32_t index, Value *result) {
  if (LIKELY(has_tag(value, TAG_ARRAY))) {
    const Array *array = as_array(value);
    if (LIKELY(index < array->length)) return put(result, array->items[index]);
    return index < array_length(array) && put(result, *item_at(array, index));
  }
  return LIKELY(has_tag(value, TAG_STRING) && index < as_string(value)->length) &&
         LIKELY(as_string(value)->units) &&
         put(result, TAGGED(TAG_UNIT, as_string(value)->units[index]));
}

INLINE bool find_element(Value value, Value key, Value *result) {
  // Adding 2^52 leaves a whole number below 2^32 in the low bits, with no conversion to check.
  uint32_t index = (uint32_t)bits_of(as_number(key) + 0x1p52);
  return LIKELY((double)(int32_t)index == as_number(key)) && find_item(value, index, result);
}

INSTRUCTION(LENGTH) {
  return find_length(REGISTER(2), &REGISTER(1)) && next(machine, size);
}

INSTRUCTION(ELEMENT) {
  return find_element(REGISTER(2), REGISTER(3), &REGISTER(1)) && next(machine, size);
}

INSTRUCTION(ELEMENT_AT) {
  return find_item(REGISTER(2), WORD(3), &REGISTER(1)) && next(machine, size);
}

// ---- Calls

INLINE bool call(Machine *machine, uint32_t size, const Function *function, Value scope) {
  Value *base = &REGISTER(size - 2);
  if (UNLIKELY(base > machine->vm->last_base || machine->calls_left == 0)) return false;
  machine->calls_left--;
  // An address has no tag, so the collector takes it for a number.
  base[FRAME_RETURN] = (uintptr_t)(machine->pc + size);
  base[FRAME_SCOPE] = scope;
  machine->base = base;
  return go_to(machine, function->code, function->steps);
}

INSTRUCTION(CALLEE) {
  return LIKELY(is_function(REGISTER(2))) && give(machine, size, REGISTER(2));
}

INSTRUCTION(CALL) {
  Value callee = REGISTER(1);
  if (UNLIKELY(!has_tag(callee, TAG_CLOSURE))) return false;
  const Closure *closure = as_closure(callee);
  return LIKELY(closure->function->arity == WORD(2)) &&
         call(machine, size, closure->function, closure->scope);
}

INSTRUCTION(CALL_TOP) {
  return call(machine, size, POINTER(1), NO_SCOPE);
}

INSTRUCTION(CALL_INNER) {
  return call(machine, size, POINTER(1), record_above(SCOPE, WORD(3)));
}

INSTRUCTION(RETURN) {
  (void)size;
  Value result = REGISTER(1);
  machine->fuel += WORD(2);
  machine->pc = as_pointer(machine->base[FRAME_RETURN]);
  machine->base = (Value *)((char *)machine->base - WORD(-2));
  REGISTER(-1) = result;
  machine->calls_left++;
  return true;
}

// ---- Careful code

INSTRUCTION(COUNT) {
  Vm *vm = machine->vm;
  if (UNLIKELY(vm->limits.steps >= 0 && vm->steps + WORD(1) > vm->limits.steps)) return false;
  vm->steps += WORD(1);
  return next(machine, size);
}

INSTRUCTION(NEED_CALLS) {
  return LIKELY(machine->calls_left >= WORD(1)) && next(machine, size);
}

// ---- Stepping

INSTRUCTION(NUMBER_SCOPE) {
  SLOTS(0)[RECORD_ID] = bits_of(++machine->vm->scope_count);
  return next(machine, size);
}

INSTRUCTION(ENTER) {
  if (UNLIKELY(machine->vm->steps == machine->vm->next_stop)) return false;
  machine->vm->steps++;
  machine->vm->notable_steps += is_notable_step(machine->pc);
  return next(machine, size);
}

INSTRUCTION(LEAVE) {
  return run_ENTER(machine, size);
}

// ---- Those that have no common case

#define ALWAYS_SLOW(name)                                                                          \
  INSTRUCTION(name) {                                                                              \
    (void)machine, (void)size;                                                                     \
    return false;                                                                                  \
  }

ALWAYS_SLOW(BUILTIN)
ALWAYS_SLOW(HALT)
ALWAYS_SLOW(FAIL)

#endif
