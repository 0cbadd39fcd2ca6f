#include "runtime/builtins.h"

#include "instance.h"
#include "runtime/coercions.h"
#include "runtime/show.h"

// Output is handed over in batches of about this many units or lines.
enum { OUTPUT_BATCH = 32 * 1024, LINE_BATCH = 1024, WORDS_PER_LINE = 3 };

static Value fail(Egg *egg, FailureCode code) {
  fail_here(egg, code, 0);
  return VALUE_FAILED;
}

static Value print(Egg *egg, Value value) {
  Vm *vm = &egg->vm;
  uint32_t start = vm->output.count;
  if (!VECTOR_RESERVE(&egg->memory, &vm->output_lines, WORDS_PER_LINE) ||
      !append_value(&vm->output, value, STYLE_PRINTED, longest_text(egg))) {
    vm->output.count = start;
    return fail(egg, FAILURE_MEMORY_LIMIT);
  }
  Place place = current_place(egg);
  int32_t *line = vm->output_lines.items + vm->output_lines.count;
  line[0] = (int32_t)vm->output.count;
  line[1] = (int32_t)(place.node->span.from + place.input->offset);
  line[2] = (int32_t)(place.node->span.to + place.input->offset);
  vm->output_lines.count += WORDS_PER_LINE;
  vm->printed++;
  if (vm->output.count > OUTPUT_BATCH || vm->output_lines.count > LINE_BATCH * WORDS_PER_LINE)
    vm->fuel = 0;
  return value;
}

static Value new_array(Egg *egg, const Value *items, uint32_t count, const Value *one_more) {
  uint32_t length = count + (one_more != NULL);
  void *block = heap_allocate(egg, array_size(length));
  if (!block) return VALUE_FAILED;
  Array *array = init_array(block, length);
  if (count > 0) memcpy(array->items, items, count * sizeof(Value));
  if (one_more) array->items[count] = *one_more;
  return object_value(TAG_ARRAY, array);
}

static bool has_elements(Value value) {
  return is_text(value) || has_tag(value, TAG_ARRAY);
}

static Value length(Egg *egg, Value value) {
  if (value == VALUE_UNDEFINED) return fail(egg, FAILURE_LENGTH_OF_UNDEFINED);
  return has_elements(value) ? number_value(egg_length(&value)) : VALUE_UNDEFINED;
}

static Value element(Egg *egg, Value value, Value key) {
  if (value == VALUE_UNDEFINED) return fail(egg, FAILURE_ELEMENT_OF_UNDEFINED);
  uint32_t index = to_index(egg, key);
  if (!has_elements(value) || index >= egg_length(&value)) return VALUE_UNDEFINED;
  if (has_tag(value, TAG_ARRAY)) return as_array(value)->items[index];
  Char unit;
  return TAGGED(TAG_UNIT, text_of(value, &unit).units[index]);
}

Value apply_builtin(Egg *egg, Builtin builtin, const Value *args, uint32_t count) {
  Value first = count > 0 ? args[0] : VALUE_UNDEFINED;
  Value second = count > 1 ? args[1] : VALUE_UNDEFINED;
  switch (builtin) {
  case BUILTIN_ADD:
    return add_values(egg, first, second);
  case BUILTIN_NOT:
    return boolean_value(first == VALUE_FALSE);
  case BUILTIN_FLOOR:
    return number_value(floor(to_number(egg, first)));
  case BUILTIN_PRINT:
    return print(egg, first);
  case BUILTIN_ARRAY:
    return new_array(egg, args, count, NULL);
  case BUILTIN_LENGTH:
    return length(egg, first);
  case BUILTIN_ELEMENT:
    return element(egg, first, second);
  case BUILTIN_APPEND:
    if (!has_tag(first, TAG_ARRAY)) return fail(egg, FAILURE_APPEND_TO_NON_ARRAY);
    return new_array(egg, as_array(first)->items, as_array(first)->length, &second);
  default:
    if (is_comparison(builtin)) return compare_values(egg, builtin, first, second);
    return number_value(arithmetic(builtin, to_number(egg, first), to_number(egg, second)));
  }
}
