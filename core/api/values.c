// Values that cross between a run and its host. The collector cannot see what a host holds, so a
// value on its way in waits among the machine's handles, and one on its way out is lent.
#include "api/instance.h"
#include "runtime/origins.h"
#include "runtime/strings.h"
#include "values/show.h"

EggType egg_type(const EggValue *value) {
  if (is_number(*value)) return EGG_NUMBER;
  if (is_boolean(*value)) return EGG_BOOLEAN;
  if (is_text(*value)) return EGG_STRING;
  if (has_tag(*value, TAG_ARRAY)) return EGG_ARRAY;
  if (is_host_function(*value)) return EGG_HOST_FUNCTION;
  return is_function(*value) ? EGG_FUNCTION : EGG_UNDEFINED;
}

double egg_number(const EggValue *value) {
  if (is_number(*value)) return as_number(*value);
  return is_boolean(*value) ? *value == VALUE_TRUE : host_number(*value);
}

uint32_t egg_length(const EggValue *value) {
  return length_of(*value);
}

const EggValue *egg_item(const EggValue *array, uint32_t index) {
  return item_at(as_array(*array), index);
}

EggText egg_string(Egg *egg, const EggValue *value) {
  _Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "a value starts with its payload");
  if (has_tag(*value, TAG_UNIT)) return (EggText){(const Char *)value, 1};
  if (!is_deferred(*value)) return (EggText){as_string(*value)->units, length_of(*value)};
  // Flattening might collect, and the host is in the middle of reading.
  Builder *out = begin_report(egg);
  append_value(out, *value, STYLE_PRINTED, length_of(*value));
  return builder_text(out);
}

EggText egg_show(Egg *egg, const EggValue *value, uint32_t max_length) {
  Builder *out = begin_report(egg);
  append_shown(out, *value,
               max_length < longest_text(&egg->vm) ? max_length : longest_text(&egg->vm));
  return builder_text(out);
}

static EggHandle hold(Egg *egg, Value value) {
  Vm *vm = &egg->vm;
  if (value != VALUE_FAILED) VECTOR_PUSH(&egg->memory, &vm->handles, value);
  if (value != VALUE_FAILED && !egg->memory.failed) return (EggHandle)vm->handles.count - 1;
  vm->handles.count = 0;
  if (vm->pc) abort_run(&egg->vm);
  return -1;
}

const EggValue *egg_take(Egg *egg, EggHandle handle) {
  egg->vm.handles.count = 0;
  return &egg->vm.handles.items[handle];
}

EggHandle egg_make(Egg *egg, EggType type, double number) {
  begin_call(egg);
  if (type == EGG_NUMBER) return hold(egg, number_value(number));
  if (type == EGG_BOOLEAN) return hold(egg, boolean_value(number != 0));
  if (type == EGG_UNDEFINED) return hold(egg, VALUE_UNDEFINED);
  return hold(egg, borrow_host_function(&egg->vm, (uint32_t)number));
}

EggHandle egg_make_string(Egg *egg, EggText text) {
  begin_call(egg);
  return hold(egg, string_from(&egg->vm, text));
}

EggHandle egg_make_array(Egg *egg, EggWords handles) {
  begin_call(egg);
  void *block = heap_allocate(&egg->vm, array_size(handles.count));
  if (!block) return hold(egg, VALUE_FAILED);
  Array *array = init_array(block, handles.count);
  for (uint32_t i = 0; i < handles.count; i++)
    array->items[i] = egg->vm.handles.items[handles.words[i]];
  return hold(egg, object_value(TAG_ARRAY, array));
}

int32_t egg_lend(Egg *egg, const EggValue *value) {
  begin_call(egg);
  return lend(&egg->vm, *value);
}

EggHandle egg_recall(Egg *egg, int32_t ticket) {
  begin_call(egg);
  return hold(egg, egg->vm.loans.values.items[ticket]);
}

EggWords egg_evicted(const Egg *egg) {
  const Loans *loans = &egg->vm.loans;
  return (EggWords){loans->evicted_count > 0 ? loans->evicted.items : NULL, loans->evicted_count};
}

void egg_clear_evicted(Egg *egg) {
  clear_evicted(&egg->vm.loans);
}

EggHandle egg_rebuild(Egg *egg, EggWords image) {
  begin_call(egg);
  return hold(egg, rebuild(&egg->vm, image));
}

int32_t egg_relink(Egg *egg, EggHandle handle, EggWords links) {
  relink(&egg->vm, egg->vm.handles.items[handle], links);
  return egg_lend(egg, &egg->vm.handles.items[handle]);
}

bool egg_bind(Egg *egg, EggText name, EggHandle value) {
  begin_call(egg);
  Symbol *symbol = intern(&egg->memory, &egg->symbols, name);
  Variable *global = symbol ? host_variable(&egg->globals, symbol) : NULL;
  if (!global || !init_globals(&egg->vm)) return false;
  egg->vm.base[global->number] = *egg_take(egg, value);
  return true;
}

// During a host call the machine stays at its CALL, whose operands are: callee, count, first
// argument, result.

const EggValue *egg_host_call(const Egg *egg, uint32_t *count) {
  *count = egg->vm.pc[2];
  return register_at(egg->vm.base, egg->vm.pc[3]) + FRAME_SCOPE;
}

void egg_return(Egg *egg, EggHandle value) {
  Vm *vm = &egg->vm;
  *register_at(vm->base, vm->pc[4]) = with_origin(vm, *egg_take(egg, value), NULL, 0);
  vm->pc += instruction_size(OP_CALL);
}

void egg_throw(Egg *egg) {
  begin_call(egg);
  egg->vm.handles.count = 0;
  fail_here(&egg->vm, FAILURE_HOST_FAILED, 0);
  abort_run(&egg->vm);
}
