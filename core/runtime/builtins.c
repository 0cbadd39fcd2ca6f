// The chapter's `topScope`: one function for each row of BUILTIN_FUNCTIONS. The switch at the end
// names them all, so a row without its function does not build.
//
// These are the general cases. instructions.h has quick ones, such as adding two numbers, and
// leaves the rest to these.
#include "runtime/builtins.h"

#include "runtime/arrays.h"
#include "runtime/coercions.h"
#include "runtime/strings.h"
#include "values/arithmetic.h"
#include "values/show.h"

// Output is handed over in batches of about this many units or lines.
enum { OUTPUT_BATCH = 32 * 1024, LINE_BATCH = 1024, WORDS_PER_LINE = 3 };

typedef struct {
  Vm *vm;
  const Value *args;
  uint32_t count;
} Call;

// As in JavaScript, one that is missing is undefined.
static Value argument(Call call, uint32_t index) {
  return index < call.count ? call.args[index] : VALUE_UNDEFINED;
}

static double number_argument(Call call, uint32_t index) {
  return to_number(call.vm, argument(call, index));
}

static Value fail(Call call, FailureCode code) {
  fail_here(call.vm, code, 0);
  return VALUE_FAILED;
}

// ---- Operators

static Value builtin_add(Call call) {
  return add_values(call.vm, argument(call, 0), argument(call, 1));
}

#define ARITHMETIC(name, builtin)                                                                  \
  static Value builtin_##name(Call call) {                                                         \
    return number_value(arithmetic(builtin, number_argument(call, 0), number_argument(call, 1)));  \
  }

ARITHMETIC(subtract, BUILTIN_SUBTRACT)
ARITHMETIC(multiply, BUILTIN_MULTIPLY)
ARITHMETIC(divide, BUILTIN_DIVIDE)
ARITHMETIC(remainder, BUILTIN_REMAINDER)

#define COMPARISON(name, builtin)                                                                  \
  static Value builtin_##name(Call call) {                                                         \
    return compare_values(call.vm, builtin, argument(call, 0), argument(call, 1));                 \
  }

COMPARISON(equal, BUILTIN_EQUAL)
COMPARISON(unequal, BUILTIN_UNEQUAL)
COMPARISON(less, BUILTIN_LESS)
COMPARISON(greater, BUILTIN_GREATER)
COMPARISON(atMost, BUILTIN_AT_MOST)
COMPARISON(atLeast, BUILTIN_AT_LEAST)

static Value builtin_not(Call call) {
  return boolean_value(argument(call, 0) == VALUE_FALSE);
}

static Value builtin_floor(Call call) {
  return number_value(floor(number_argument(call, 0)));
}

// ---- Output

static Value builtin_print(Call call) {
  Vm *vm = call.vm;
  if (vm->is_printing) {
    vm->is_printing = false;
    return argument(call, 0);
  }
  uint32_t start = vm->output.count;
  if (!VECTOR_RESERVE(vm->memory, &vm->output_lines, WORDS_PER_LINE) ||
      !append_value(&vm->output, argument(call, 0), STYLE_PRINTED, longest_text(vm))) {
    vm->output.count = start;
    return fail(call, FAILURE_MEMORY_LIMIT);
  }
  Place place = current_place(vm);
  int32_t *line = vm->output_lines.items + vm->output_lines.count;
  line[0] = (int32_t)vm->output.count;
  line[1] = (int32_t)(place.node->span.from + place.input->offset);
  line[2] = (int32_t)(place.node->span.to + place.input->offset);
  vm->output_lines.count += WORDS_PER_LINE;
  vm->printed++;
  // A host may end the run at any line, and a session's bindings would show how far it had gone on.
  vm->is_printing =
      vm->bytecode->globals->top == TOP_IS_SHARED && vm->bytecode->kind != CODE_TRACED;
  if (vm->is_printing || vm->output.count > OUTPUT_BATCH ||
      vm->output_lines.count > LINE_BATCH * WORDS_PER_LINE)
    end_slice(vm);
  return argument(call, 0);
}

// ---- Arrays

static Value builtin_array(Call call) {
  return array_from(call.vm, call.args, call.count);
}

static Value builtin_length(Call call) {
  Value value = argument(call, 0);
  if (is_undefined(value)) return fail(call, FAILURE_LENGTH_OF_UNDEFINED);
  return has_elements(value) ? number_value(length_of(value)) : VALUE_UNDEFINED;
}

static Value builtin_element(Call call) {
  Value value = argument(call, 0);
  if (is_undefined(value)) return fail(call, FAILURE_ELEMENT_OF_UNDEFINED);
  uint32_t index = to_index(call.vm, argument(call, 1));
  if (!has_elements(value) || index >= length_of(value)) return VALUE_UNDEFINED;
  if (has_tag(value, TAG_ARRAY)) return *item_at(as_array(value), index);
  return string_element(call.vm, value, index);
}

static Value builtin_append(Call call) {
  Value array = argument(call, 0), item = argument(call, 1);
  if (!has_tag(array, TAG_ARRAY)) return fail(call, FAILURE_APPEND_TO_NON_ARRAY);
  return array_append(call.vm, array, item);
}

Value apply_builtin(Vm *vm, Builtin builtin, const Value *args, uint32_t count) {
  Call call = {vm, args, count};
  switch (builtin) {
#define X(name, implementation, ...)                                                               \
  case BUILTIN_##name:                                                                             \
    return builtin_##implementation(call);
    BUILTIN_FUNCTIONS(X)
#undef X
  default:
    return fail(call, FAILURE_NOT_A_FUNCTION);
  }
}
