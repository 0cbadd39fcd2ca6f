// Arrays never change, so `set(a, append(a, x))` in a loop would copy all of `a` each time. To
// avoid that, a long array that `append` makes holds only its last item, and shares a store for the
// rest:
//
//   store    [ 1  2  3  4 | unset ... ]
//   old a    |<-------->| 4
//   new a    |<----------->| 5
//
// A last item goes into the store only when something is appended after it. So a program may try
// `append(a, x)`, drop the result, and still find room for `append(a, y)`.
#include "runtime/arrays.h"

// Below this, copying costs less than a store does.
enum { SHORTEST_SHARED = 24 };

static Array *new_array(Vm *vm, uint32_t length) {
  void *block = heap_allocate(vm, sizeof(Array) + (uint64_t)length * sizeof(Value));
  return block ? init_array(block, length) : NULL;
}

Value array_from(Vm *vm, const Value *items, uint32_t count) {
  Array *array = new_array(vm, count);
  if (!array) return VALUE_FAILED;
  if (count > 0) memcpy(array->items, items, count * sizeof(Value));
  return object_value(TAG_ARRAY, array);
}

static Value append_by_copying(Vm *vm, const Array *array, Value item) {
  Array *longer = new_array(vm, array->length + 1);
  if (!longer) return VALUE_FAILED;
  memcpy(longer->items, array->items, array->length * sizeof(Value));
  longer->items[array->length] = item;
  return object_value(TAG_ARRAY, longer);
}

// Sees that an appended array's store has its last item too, by moving to a new store if need be.
static bool store_last_item(Vm *vm, Array *array) {
  Array *store = as_array(array->items[APPENDED_STORE]);
  Value last = array->items[APPENDED_LAST];
  uint32_t index = array_length(array) - 1;
  if (index == store->length ||
      (store->items[index] != VALUE_UNSET && store->items[index] != last)) {
    Array *roomier = new_array(vm, index + index / 2);
    if (!roomier) return false;
    memcpy(roomier->items, store->items, index * sizeof(Value));
    for (uint32_t i = index; i < roomier->length; i++)
      roomier->items[i] = VALUE_UNSET;
    array->items[APPENDED_STORE] = object_value(TAG_ARRAY, roomier);
    store = roomier;
  }
  store->items[index] = last;
  return true;
}

Value array_append(Vm *vm, Value array, Value item) {
  Array *shorter = as_array(array);
  if (array_length(shorter) < SHORTEST_SHARED) return append_by_copying(vm, shorter, item);
  if (is_appended(shorter) && !store_last_item(vm, shorter)) return VALUE_FAILED;
  Array *longer = new_array(vm, APPENDED_SIZE);
  if (!longer) return VALUE_FAILED;
  longer->object.kind = OBJECT_APPENDED;
  longer->length = 0;
  longer->items[APPENDED_LENGTH] = array_length(shorter) + 1;
  // Any other array serves as a store that is full.
  longer->items[APPENDED_STORE] = is_appended(shorter) ? shorter->items[APPENDED_STORE] : array;
  longer->items[APPENDED_LAST] = item;
  return object_value(TAG_ARRAY, longer);
}
