// Strings never change, so `set(s, +(s, "x"))` in a loop would copy all of `s` each time. To avoid
// that, a string that is being built up is a view of a buffer with room at both ends:
//
//   buffer   [ room |  h  e  l  l  o  x  | room ]
//   old s           |<------------->|
//   new s           |<---------------->|
//
// Adding to the view that reaches an end of the used part writes into the room, and no other view
// can tell.
#include "runtime/strings.h"

// Below this, copying costs less than a buffer does.
enum { SHORTEST_BUFFERED = 48 };
// Literals up to this long serve as tags, and are told apart by their addresses.
enum { LONGEST_INTERNED = 32, NAMES_DIVISOR = 16 };

// It starts with its first view, so that one allocation makes both.
typedef struct Buffer {
  String first;
  Char *used_from, *used_to, *end;
  Char units[];
} Buffer;

static void copy_units(Char *to, EggText text) {
  if (text.length > SHORTEST_BUFFERED) {
    memcpy(to, text.units, text.length * sizeof(Char));
    return;
  }
  // In wasm a call to memcpy costs more than a short loop, which volatile keeps a loop.
  for (uint32_t i = 0; i < text.length; i++)
    ((volatile Char *)to)[i] = text.units[i];
}

// NOLINTNEXTLINE(readability-non-const-parameter): the string keeps the pointer, to write through.
static Value init_string(String *string, Char *units, uint32_t length, Buffer *buffer) {
  *string = (String){{.kind = OBJECT_STRING}, length, units, buffer};
  return object_value(TAG_STRING, string);
}

static Value join_exactly(Vm *vm, EggText left, EggText right) {
  uint64_t length = (uint64_t)left.length + right.length;
  if (length == 1) return TAGGED(TAG_UNIT, (left.length ? left : right).units[0]);
  String *string = heap_allocate(vm, sizeof(String) + length * sizeof(Char));
  if (!string) return VALUE_FAILED;
  Char *units = (Char *)(string + 1);
  copy_units(units, left);
  copy_units(units + left.length, right);
  return init_string(string, units, (uint32_t)length, NULL);
}

Value string_from(Vm *vm, EggText text) {
  return join_exactly(vm, text, (EggText){0});
}

Value string_literal(Vm *vm, EggText text) {
  // One that is interned is never freed, so a session has only so many.
  bool is_full = vm->heap.name_bytes > vm->limits.memory / NAMES_DIVISOR;
  if (text.length == 1 || text.length > LONGEST_INTERNED || is_full) return string_from(vm, text);
  Symbols *symbols = vm->bytecode->globals->symbols;
  Symbol *symbol = intern(vm->memory, symbols, text);
  if (symbol && !symbol->string) {
    String *string = arena_allocate(vm->memory, &symbols->arena, sizeof(String));
    if (!string) return VALUE_FAILED;
    symbol->string = init_string(string, (Char *)symbol->name.units, text.length, NULL);
    // No sweep reaches it, so it stays marked and the collector passes it by.
    string->object.is_interned = string->object.is_marked = true;
  }
  return symbol ? symbol->string : VALUE_FAILED;
}

static Value join_with_room(Vm *vm, EggText left, EggText right) {
  uint32_t length = left.length + right.length;
  // Near the limit there is less room, but always a fixed part, or growth would turn quadratic.
  bool is_tight = vm->heap.used + (uint64_t)length * 4 > vm->limits.memory;
  uint32_t more = length / (is_tight ? 8 : 2), less = more / 4;
  uint64_t capacity = (uint64_t)length + more + less;
  Buffer *buffer = heap_allocate(vm, sizeof(Buffer) + capacity * sizeof(Char));
  if (!buffer) return VALUE_FAILED;
  buffer->used_from = buffer->units + (left.length > right.length ? less : more);
  buffer->used_to = buffer->used_from + length;
  buffer->end = buffer->units + capacity;
  copy_units(buffer->used_from, left);
  copy_units(buffer->used_from + left.length, right);
  return init_string(&buffer->first, buffer->used_from, length, buffer);
}

static Buffer *buffer_of(Value value) {
  return has_tag(value, TAG_STRING) ? as_string(value)->buffer : NULL;
}

static Value new_view(Vm *vm, Buffer *buffer, Char *units, uint32_t length) {
  String *view = heap_allocate(vm, sizeof(String));
  return view ? init_string(view, units, length, buffer) : VALUE_FAILED;
}

Value string_join(Vm *vm, Value left, EggText left_text, Value right, EggText right_text) {
  if (right_text.length == 0 && is_text(left)) return left;
  if (left_text.length == 0 && is_text(right)) return right;
  uint32_t length = left_text.length + right_text.length;

  Buffer *buffer = buffer_of(left);
  if (buffer && left_text.units + left_text.length == buffer->used_to &&
      right_text.length <= (size_t)(buffer->end - buffer->used_to)) {
    copy_units(buffer->used_to, right_text);
    buffer->used_to += right_text.length;
    return new_view(vm, buffer, buffer->used_to - length, length);
  }
  buffer = buffer_of(right);
  if (buffer && right_text.units == buffer->used_from &&
      left_text.length <= (size_t)(buffer->used_from - buffer->units)) {
    buffer->used_from -= left_text.length;
    copy_units(buffer->used_from, left_text);
    return new_view(vm, buffer, buffer->used_from, length);
  }

  // Halves of like size already grow geometrically.
  uint32_t shorter = left_text.length < right_text.length ? left_text.length : right_text.length;
  bool wants_room = length >= SHORTEST_BUFFERED && shorter < length / 4;
  return (wants_room ? join_with_room : join_exactly)(vm, left_text, right_text);
}
