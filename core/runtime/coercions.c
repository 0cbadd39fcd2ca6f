// The chapter's `+` is JavaScript's `+`, so Egg inherits its conversions: `+(1, "2")` is "12", and
// `==(array(), 0)` is true. To give the book's results we follow ECMAScript's rules here, but avoid
// making an array's text where the answer can be had without it.
#include "runtime/coercions.h"

#include "runtime/strings.h"
#include "support/number.h"
#include "values/arithmetic.h"
#include "values/show.h"

#include <math.h>

enum { LONGEST_INDEX = 10, LONGEST_MARK = 64, FIRST_LOOK = 16, NEXT_LOOK_FACTOR = 4 };

// A value's text, with room for it where no object has it.
typedef struct {
  EggText text;
  NumberText room;
  Builder built;
} Coerced;

// Whether ToPrimitive gives a string.
static bool is_textual(Value value) {
  return !is_number(value) && !has_tag(value, TAG_SPECIAL);
}

// Says whether the text is whole: one that has to be built is cut at `max_length`. Free `built`
// afterwards. A deferred string is built only if the heap has no room to flatten it.
static bool coerce(Vm *vm, Value value, uint32_t max_length, Coerced *coerced) {
  coerced->built = (Builder){.memory = vm->memory};
  if (is_text(value) && (!is_deferred(value) || flatten(vm, value))) {
    coerced->text = text_of(value, coerced->room.units);
    return true;
  }
  if (is_number(value)) {
    coerced->text = number_to_text(as_number(value), &coerced->room);
    return true;
  }
  bool is_whole = append_value(&coerced->built, value, STYLE_COERCED, max_length);
  coerced->text = builder_text(&coerced->built);
  charge(vm, (size_t)coerced->text.length * CHARGE_PER_VISIT);
  return is_whole;
}

double to_number(Vm *vm, Value value) {
  bool is_inside = false;
  for (; has_tag(value, TAG_ARRAY); value = as_array(value)->items[0], is_inside = true) {
    // The text of a longer array has a comma, so there is no need to make it.
    if (length_of(value) != 1) return length_of(value) == 0 ? 0 : NAN;
    charge(vm, CHARGE_PER_VISIT);
  }
  // Inside an array a value goes by way of its text, in which -0 is 0 and undefined is empty.
  if (is_number(value)) return is_inside ? as_number(value) + 0.0 : as_number(value);
  if (is_boolean(value) && !is_inside) return value == VALUE_TRUE;
  if (is_undefined(value) && is_inside) return 0;
  if (!is_text(value)) return NAN;
  Coerced digits;
  coerce(vm, value, length_of(value), &digits);
  charge(vm, digits.text.length);
  double number = text_to_number(digits.text);
  builder_free(&digits.built);
  return number;
}

uint32_t to_index(Vm *vm, Value value) {
  // Its text has a comma.
  if (has_tag(value, TAG_ARRAY) && length_of(value) > 1) return UINT32_MAX;
  if (!is_number(value)) {
    Coerced key;
    bool is_index = coerce(vm, value, LONGEST_INDEX, &key) && key.text.length > 0 &&
                    key.text.length <= LONGEST_INDEX &&
                    (key.text.length == 1 || key.text.units[0] != '0');
    for (uint32_t i = 0; is_index && i < key.text.length; i++)
      is_index = is_digit(key.text.units[i]);
    value = is_index ? number_value(text_to_number(key.text)) : VALUE_NAN;
    builder_free(&key.built);
  }
  double number = as_number(value);
  return number >= 0 && number < UINT32_MAX && number == floor(number) ? (uint32_t)number
                                                                       : UINT32_MAX;
}

static Value fail_for_length(Vm *vm) {
  fail_here(vm, FAILURE_MEMORY_LIMIT, 0);
  return VALUE_FAILED;
}

// Joining needs only the length of a deferred string.
static bool coerce_to_join(Vm *vm, Value value, uint32_t max_length, Coerced *coerced) {
  if (!is_deferred(value)) return coerce(vm, value, max_length, coerced);
  *coerced = (Coerced){.text = {NULL, length_of(value)}, .built = {.memory = vm->memory}};
  return true;
}

Value add_values(Vm *vm, Value left, Value right) {
  if (!is_textual(left) && !is_textual(right))
    return number_value(to_number(vm, left) + to_number(vm, right));
  Coerced first, second;
  bool is_whole = coerce_to_join(vm, left, longest_text(vm), &first);
  is_whole &= coerce_to_join(vm, right, is_whole ? longest_text(vm) : 0, &second);
  Value sum =
      is_whole ? string_join(vm, left, first.text, right, second.text) : fail_for_length(vm);
  builder_free(&first.built);
  builder_free(&second.built);
  return sum;
}

// Whether a string can be seen to differ from a value's text without making that text. A list is
// often held against the mark for its end, and its first unit may lie a million arrays deep.
static bool is_surely_unequal(Value text, Value other) {
  if (is_text(other)) return length_of(text) != length_of(other);
  if (!has_tag(other, TAG_ARRAY) || length_of(other) < 2 || length_of(text) > LONGEST_MARK)
    return false;
  Char unit;
  EggText mark = text_of(text, &unit);
  for (uint32_t i = 0; i < mark.length; i++) {
    if (mark.units[i] == ',') return false;
  }
  return true;
}

// Two texts nearly always differ early, so it looks at their starts, and at more only if need be.
static Value compare_texts(Vm *vm, Builtin comparison, Value left, Value right) {
  bool is_equality = comparison == BUILTIN_EQUAL || comparison == BUILTIN_UNEQUAL;
  if (is_equality &&
      (is_text(right) ? is_surely_unequal(right, left) : is_surely_unequal(left, right)))
    return boolean_value(comparison == BUILTIN_UNEQUAL);
  for (uint64_t look = FIRST_LOOK;; look *= NEXT_LOOK_FACTOR) {
    uint32_t most = look < longest_text(vm) ? (uint32_t)look : longest_text(vm);
    Coerced first, second;
    bool is_first_whole = coerce(vm, left, most, &first);
    bool is_second_whole = coerce(vm, right, most, &second);
    uint32_t shared =
        first.text.length < second.text.length ? first.text.length : second.text.length;
    int order =
        text_compare((EggText){first.text.units, shared}, (EggText){second.text.units, shared});
    bool first_ends = is_first_whole && first.text.length == shared;
    bool second_ends = is_second_whole && second.text.length == shared;
    charge(vm, shared);
    builder_free(&first.built);
    builder_free(&second.built);
    if (order == 0) order = second_ends - first_ends;
    if (order != 0 || first_ends) return boolean_value(compare_numbers(comparison, order, 0));
    if (most == longest_text(vm) || vm->memory->failed) return fail_for_length(vm);
  }
}

Value compare_values(Vm *vm, Builtin comparison, Value left, Value right) {
  bool are_textual = is_textual(left) && is_textual(right);
  if (comparison == BUILTIN_EQUAL || comparison == BUILTIN_UNEQUAL) {
    bool wants_equal = comparison == BUILTIN_EQUAL;
    if (is_undefined(left) || is_undefined(right))
      return boolean_value((is_undefined(left) && is_undefined(right)) == wants_equal);
    if (are_textual && (left == right || (!is_text(left) && !is_text(right))))
      return boolean_value((left == right) == wants_equal);
  }
  if (are_textual) return compare_texts(vm, comparison, left, right);
  return boolean_value(compare_numbers(comparison, to_number(vm, left), to_number(vm, right)));
}
