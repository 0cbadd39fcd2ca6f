// Strings never change, so `set(s, +(s, "x"))` in a loop would copy all of `s` each time. To avoid
// that, a string that is being built up is a view of a buffer with room at both ends:
//
//   buffer   [ room |  h  e  l  l  o  x  | room ]
//   old s           |<------------->|
//   new s           |<---------------->|
//
// Adding to the view that reaches an end of the used part writes into the room, and no other view
// can tell. Adding to any other long string, as when `+(s, "x")` was only tried and `+(s, "y")`
// is wanted now, is deferred: the result points to `s` and keeps the "y". It is flattened when its
// units are read, or when such pieces have come to outweigh them.
#include "runtime/strings.h"

// Below this, copying costs less than a buffer does.
enum { SHORTEST_BUFFERED = 48 };
// Below this length, copying costs less than deferring does. Each piece weighs about as much as
// this many units.
enum { SHORTEST_DEFERRED = 256, UNITS_PER_PIECE = 24, PIECES_SEARCHED = 8 };
// Literals up to this long serve as tags, and are told apart by their addresses.
enum { LONGEST_INTERNED = 32, NAMES_DIVISOR = 16 };

// It starts with its first view, so that one allocation makes both.
typedef struct Buffer {
  String first;
  Char *used_from, *used_to, *end;
  Char units[];
} Buffer;

// One side of a join. The text's units are NULL if the value is a deferred string.
typedef struct {
  Value value;
  EggText text;
} Side;

static inline void copy_side(Char *to, Side side) {
  if (side.text.length <= SHORTEST_BUFFERED) {
    // In wasm a call to memcpy costs more than a short loop, which volatile keeps a loop.
    for (uint32_t i = 0; i < side.text.length; i++)
      ((volatile Char *)to)[i] = side.text.units[i];
  } else if (side.text.units) {
    memcpy(to, side.text.units, side.text.length * sizeof(Char));
  } else {
    copy_string(to, as_string(side.value), side.text.length);
  }
}

// NOLINTNEXTLINE(readability-non-const-parameter): the string keeps the pointer, to write through.
static Value init_string(String *string, Char *units, uint32_t length, Buffer *buffer) {
  *string = (String){{.kind = OBJECT_STRING}, length, units, buffer};
  return object_value(TAG_STRING, string);
}

static Value join_exactly(Vm *vm, Side left, Side right) {
  uint64_t length = (uint64_t)left.text.length + right.text.length;
  String *string = heap_allocate(vm, sizeof(String) + length * sizeof(Char));
  if (!string) return VALUE_FAILED;
  Char *units = (Char *)(string + 1);
  copy_side(units, left);
  copy_side(units + left.text.length, right);
  return init_string(string, units, (uint32_t)length, NULL);
}

Value string_from(Vm *vm, EggText text) {
  if (text.length == 1) return TAGGED(TAG_UNIT, text.units[0]);
  return join_exactly(vm, (Side){.text = text}, (Side){0});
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
    string->object = (Object){.kind = OBJECT_INTERNED, .is_marked = true};
  }
  return symbol ? symbol->string : VALUE_FAILED;
}

static Value join_with_room(Vm *vm, Side left, Side right) {
  uint32_t length = left.text.length + right.text.length;
  // Near the limit there is less room, but always a fixed part, or growth would turn quadratic.
  bool is_tight = vm->heap.used + (uint64_t)length * 4 > vm->limits.memory;
  uint32_t more = length / (is_tight ? 8 : 2), less = more / 4;
  uint64_t capacity = (uint64_t)length + more + less;
  Buffer *buffer = heap_allocate(vm, sizeof(Buffer) + capacity * sizeof(Char));
  if (!buffer) return VALUE_FAILED;
  buffer->used_from = buffer->units + (left.text.length > right.text.length ? less : more);
  buffer->used_to = buffer->used_from + length;
  buffer->end = buffer->units + capacity;
  copy_side(buffer->used_from, left);
  copy_side(buffer->used_from + left.text.length, right);
  return init_string(&buffer->first, buffer->used_from, length, buffer);
}

bool flatten(Vm *vm, Value value) {
  if (!is_deferred(value)) return true;
  Side whole = {value, {NULL, length_of(value)}}, nothing = {0};
  // The room goes at the end where it last grew.
  Value flat = ((Deferred *)as_string(value))->is_piece_first ? join_with_room(vm, nothing, whole)
                                                              : join_with_room(vm, whole, nothing);
  if (flat == VALUE_FAILED) return false;
  as_string(value)->units = as_string(flat)->units;
  as_string(value)->buffer = as_string(flat)->buffer;
  return true;
}

Value string_element(Vm *vm, Value string, uint32_t index) {
  // A program that tries a join often looks only at what it has just added.
  Value part = string;
  for (uint32_t at = index, i = 0; is_deferred(part) && i < PIECES_SEARCHED; i++) {
    const Deferred *deferred = (Deferred *)as_string(part);
    uint32_t rest = length_of(deferred->rest), piece = length_of(part) - rest;
    uint32_t in_piece = deferred->is_piece_first ? at : at - rest;
    if (in_piece < piece) return TAGGED(TAG_UNIT, deferred->piece[in_piece]);
    if (deferred->is_piece_first) at -= piece;
    part = deferred->rest;
  }
  Char unit;
  return flatten(vm, string) ? TAGGED(TAG_UNIT, text_of(string, &unit).units[index]) : VALUE_FAILED;
}

static uint32_t depth_of(Value string) {
  return is_deferred(string) ? ((Deferred *)as_string(string))->depth : 0;
}

static Value defer_join(Vm *vm, Value rest, Side piece, bool is_piece_first) {
  if (depth_of(rest) > length_of(rest) / UNITS_PER_PIECE && !flatten(vm, rest)) return VALUE_FAILED;
  Deferred *deferred = heap_allocate(vm, sizeof(Deferred) + piece.text.length * sizeof(Char));
  if (!deferred) return VALUE_FAILED;
  deferred->rest = rest;
  deferred->depth = depth_of(rest) + 1;
  deferred->is_piece_first = is_piece_first;
  copy_side(deferred->piece, piece);
  return init_string(&deferred->string, NULL, length_of(rest) + piece.text.length, NULL);
}

static Buffer *buffer_of(Value value) {
  return has_tag(value, TAG_STRING) ? as_string(value)->buffer : NULL;
}

static Value new_view(Vm *vm, Buffer *buffer, Char *units, uint32_t length) {
  String *view = heap_allocate(vm, sizeof(String));
  return view ? init_string(view, units, length, buffer) : VALUE_FAILED;
}

// For a join that needs more than the room of a buffer.
static Value join_anew(Vm *vm, Side left, Side right, bool is_buffer_full) {
  bool is_left_short = left.text.length < right.text.length;
  Side shorter = is_left_short ? left : right, longer = is_left_short ? right : left;
  uint32_t length = left.text.length + right.text.length;
  if (length == 1) return string_from(vm, longer.text);
  // Halves of like size already grow geometrically.
  if (length < SHORTEST_BUFFERED || shorter.text.length >= length / 4)
    return join_exactly(vm, left, right);
  if (length < SHORTEST_DEFERRED || is_buffer_full || !is_text(longer.value))
    return join_with_room(vm, left, right);
  return defer_join(vm, longer.value, shorter, is_left_short);
}

// Whether a buffer has a text already, between two places in its used part.
static bool starts_with(const Char *from, const Char *to, EggText text) {
  return text.units && text.length <= (size_t)(to - from) &&
         text_equal((EggText){from, text.length}, text);
}

Value string_join(Vm *vm, Value left, EggText left_text, Value right, EggText right_text) {
  if (right_text.length == 0 && is_text(left)) return left;
  if (left_text.length == 0 && is_text(right)) return right;
  Side first = {left, left_text}, second = {right, right_text};
  uint32_t length = left_text.length + right_text.length;

  Buffer *buffer = buffer_of(left);
  bool is_at_end = buffer && left_text.units + left_text.length == buffer->used_to;
  if (is_at_end && right_text.length <= (size_t)(buffer->end - buffer->used_to)) {
    copy_side(buffer->used_to, second);
    buffer->used_to += right_text.length;
    return new_view(vm, buffer, buffer->used_to - length, length);
  }
  // What was tried is often what is kept.
  if (buffer && starts_with(left_text.units + left_text.length, buffer->used_to, right_text)) {
    charge(vm, right_text.length);
    return new_view(vm, buffer, as_string(left)->units, length);
  }
  buffer = buffer_of(right);
  bool is_at_start = buffer && right_text.units == buffer->used_from;
  if (is_at_start && left_text.length <= (size_t)(buffer->used_from - buffer->units)) {
    buffer->used_from -= left_text.length;
    copy_side(buffer->used_from, first);
    return new_view(vm, buffer, buffer->used_from, length);
  }
  return join_anew(vm, first, second, is_at_end || is_at_start);
}
