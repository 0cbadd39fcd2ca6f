// A stamp is a step's number plus one, counted over all of a session's inputs. 0 means none.
#include "runtime/origins.h"

// Arrays that share their parts can hold far more than would fit in memory.
enum { MOST_VISITS = 1 << 24 };

static bool is_no_value(Value value) {
  return is_undefined(value) || is_nan(value);
}

static int64_t stamp_of(const Vm *vm, Value value) {
  if (is_no_value(value)) return (int64_t)((value & ORIGIN_BITS) >> ORIGIN_SHIFT);
  uint16_t number = has_tag(value, TAG_STRING) ? as_string(value)->object.origin : 0;
  return number > 0 ? vm->string_origins.items[number - 1] : 0;
}

// A string's header has room only for an index into a list of stamps.
static void stamp_string(Vm *vm, String *string, Value part) {
  int64_t stamp = stamp_of(vm, part);
  uint32_t count = vm->string_origins.count;
  if (stamp == 0) return;
  if (has_tag(part, TAG_STRING)) {
    string->object.origin = as_string(part)->object.origin;
  } else if (count > 0 && vm->string_origins.items[count - 1] == stamp) {
    string->object.origin = (uint16_t)count;
  } else if (count < UINT16_MAX) {
    VECTOR_PUSH(vm->memory, &vm->string_origins, stamp);
    if (!vm->memory->failed) string->object.origin = (uint16_t)(count + 1);
  }
}

Value with_origin(Vm *vm, Value result, const Value *args, uint32_t count) {
  if (vm->bytecode->kind != CODE_TRACED) return result;
  // A NaN that goes into arithmetic is the one that comes out.
  for (uint32_t i = 0; i < count && i < 2; i++) {
    if (args[i] == result || (result == VALUE_NAN && is_nan(args[i]))) return args[i];
  }
  if (result == VALUE_UNDEFINED || result == VALUE_NAN)
    return result | ((Value)(vm->earlier_steps + vm->steps + 1) << ORIGIN_SHIFT & ORIGIN_BITS);
  // Any other string that is given for an array is one of its items, and not a join.
  if (!has_tag(result, TAG_STRING) || count == 0 || has_tag(args[0], TAG_ARRAY)) return result;
  for (uint32_t i = 0; i < count && i < 2 && !as_string(result)->object.origin; i++)
    stamp_string(vm, as_string(result), args[i]);
  return result;
}

int64_t origin_of(const Vm *vm, Value value) {
  int64_t stamp = stamp_of(vm, value);
  return stamp > vm->earlier_steps ? stamp - vm->earlier_steps - 1 : -1;
}

int64_t origin_within(Vm *vm, Value value) {
  VECTOR(Value) waiting = {0};
  int64_t origin = -1;
  uint32_t visits = 0;
  for (VECTOR_PUSH(vm->memory, &waiting, value); origin < 0 && waiting.count > 0;) {
    Value next = waiting.items[--waiting.count];
    origin = origin_of(vm, next);
    if (!has_tag(next, TAG_ARRAY) || visits > MOST_VISITS || vm->memory->failed) continue;
    visits += length_of(next);
    for (uint32_t i = length_of(next); i > 0; i--)
      VECTOR_PUSH(vm->memory, &waiting, *item_at(as_array(next), i - 1));
  }
  VECTOR_FREE(vm->memory, &waiting);
  return origin;
}
