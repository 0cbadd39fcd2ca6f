// Every Egg value in 64 bits. The chapter borrows JavaScript's values; in C we must make our own.
//
// A double has some 2^53 bit patterns that all mean NaN, and arithmetic needs only one. So a number
// is simply itself, and every other value hides in a NaN:
//
//              63            48 47                                           0
//   a number   [ sign, exponent and fraction of any double                    ]
//   false      [ FFF9 special  ][ 0, or 1 for true, 2 for undefined           ]
//   "a"        [ FFFA unit     ][ the UTF-16 unit                             ]
//   print      [ FFFB native   ][ the Builtin                                 ]
//   an object  [ FFFC and up   ][ its address                                 ]
//
// Arithmetic on anything but numbers then gives NaN, so the machine adds first and looks at the
// types only if the result is NaN.
//
// Objects start with the same header, and no program can see one change, but for scope records:
//
//   String   [ header | length | units --> | buffer --> ]  units follow, unless a buffer has them
//   Array    [ header | length | item 0 | item 1 | ... ]
//   Closure  [ header | function --> | scope record ]
//
// A long string or array that was made by adding to another shares most of its contents with that
// one. runtime/strings.c and runtime/arrays.c draw how.
#ifndef EGG_VALUE_H
#define EGG_VALUE_H

#include "syntax/vocabulary.h"

#include <string.h>

typedef EggValue Value;

typedef enum {
  TAG_SPECIAL = 0xFFF9,
  // A string of one unit is always this, so `element` allocates nothing.
  TAG_UNIT,
  // A Builtin, or BUILTIN_COUNT plus a host function's number.
  TAG_NATIVE,
  // The rest point to objects.
  TAG_STRING,
  TAG_ARRAY,
  TAG_CLOSURE,
  // A scope's record, which no program can hold. It is laid out as an Array.
  TAG_RECORD,
} Tag;

#define TAGGED(tag, payload) ((Value)(tag) << 48 | (Value)(payload))
#define VALUE_FALSE TAGGED(TAG_SPECIAL, 0)
#define VALUE_TRUE TAGGED(TAG_SPECIAL, 1)
#define VALUE_UNDEFINED TAGGED(TAG_SPECIAL, 2)
// A variable whose `define` has not run.
#define VALUE_UNSET TAGGED(TAG_SPECIAL, 3)
// What an operation gives after it has set the failure.
#define VALUE_FAILED TAGGED(TAG_SPECIAL, 4)
#define VALUE_NAN ((Value)0x7FF8 << 48)
#define NO_SCOPE ((Value)0)
// In a trace, these bits of an undefined or a NaN say where it was made. See runtime/origins.h.
#define ORIGIN_SHIFT 3
#define ORIGIN_BITS (((Value)1 << 48) - (1 << ORIGIN_SHIFT))

typedef enum {
  OBJECT_STRING,
  // A short string literal: the only one with its text, and kept outside the heap.
  OBJECT_INTERNED,
  OBJECT_ARRAY,
  OBJECT_APPENDED,
  OBJECT_CLOSURE,
} ObjectKind;

typedef struct {
  // Aligned, so that one store writes a whole header.
  _Alignas(uint32_t) uint8_t kind;
  bool is_marked;
  // For a string in a trace. See runtime/origins.h.
  uint16_t origin;
} Object;

typedef struct {
  Object object;
  uint32_t length;
  // NULL while it is Deferred.
  Char *units;
  // What holds the units, or NULL if they follow this header.
  struct Buffer *buffer;
} String;

// A long string with a short piece at one end, which have not yet been copied together.
typedef struct {
  String string;
  Value rest;
  // How many such joins it is made of.
  uint32_t depth;
  bool is_piece_first;
  Char piece[];
} Deferred;

typedef struct {
  Object object;
  // 0 for an OBJECT_APPENDED, so that the test of an index also keeps it off the common path.
  uint32_t length;
  Value items[];
} Array;

// What an OBJECT_APPENDED has in `items`: an Array that starts with its items, its last item, and
// its length as a plain integer.
enum { APPENDED_STORE, APPENDED_LAST, APPENDED_LENGTH, APPENDED_SIZE };

typedef struct {
  Object object;
  const struct Function *function;
  Value scope;
} Closure;

static inline bool has_tag(Value value, Tag tag) {
  return (uint32_t)(value >> 48) == tag;
}

static inline bool is_number(Value value) {
  return value < TAGGED(TAG_SPECIAL, 0);
}

static inline bool is_object(Value value) {
  return value >= TAGGED(TAG_STRING, 0);
}

static inline bool is_boolean(Value value) {
  return value == VALUE_FALSE || value == VALUE_TRUE;
}

static inline bool is_undefined(Value value) {
  return (value & ~ORIGIN_BITS) == VALUE_UNDEFINED;
}

static inline bool is_nan(Value value) {
  return (value & ~ORIGIN_BITS) == VALUE_NAN;
}

static inline bool is_interned(const String *string) {
  return string->object.kind == OBJECT_INTERNED;
}

static inline bool is_text(Value value) {
  return has_tag(value, TAG_STRING) || has_tag(value, TAG_UNIT);
}

static inline bool is_function(Value value) {
  return has_tag(value, TAG_CLOSURE) || has_tag(value, TAG_NATIVE);
}

static inline double as_number(Value value) {
  double number;
  memcpy(&number, &value, sizeof number);
  return number;
}

// For a number that is known not to be NaN.
static inline Value bits_of(double number) {
  Value value;
  memcpy(&value, &number, sizeof value);
  return value;
}

static inline Value number_value(double number) {
  return number == number ? bits_of(number) : VALUE_NAN;
}

static inline Value boolean_value(bool truth) {
  return VALUE_FALSE + truth;
}

static inline Value builtin_value(Builtin builtin) {
  if (is_builtin_function(builtin)) return TAGGED(TAG_NATIVE, builtin);
  return boolean_value(builtin == BUILTIN_TRUE);
}

static inline uint32_t payload(Value value) {
  return (uint32_t)value;
}

static inline Value object_value(Tag tag, const void *object) {
  return TAGGED(tag, (uintptr_t)object);
}

static inline void *as_pointer(Value value) {
  return (void *)(uintptr_t)(value & (((Value)1 << 48) - 1)); // NOLINT(performance-no-int-to-ptr)
}

static inline String *as_string(Value value) {
  return as_pointer(value);
}

static inline Array *as_array(Value value) {
  return as_pointer(value);
}

static inline Closure *as_closure(Value value) {
  return as_pointer(value);
}

static inline bool is_appended(const Array *array) {
  return array->object.kind == OBJECT_APPENDED;
}

static inline uint32_t array_length(const Array *array) {
  return array->length > 0 || !is_appended(array) ? array->length
                                                  : (uint32_t)array->items[APPENDED_LENGTH];
}

static inline const Value *item_at(const Array *array, uint32_t index) {
  if (index < array->length) return &array->items[index];
  return index + 1 == array->items[APPENDED_LENGTH]
             ? &array->items[APPENDED_LAST]
             : &as_array(array->items[APPENDED_STORE])->items[index];
}

static inline bool is_deferred(Value value) {
  return has_tag(value, TAG_STRING) && !as_string(value)->units;
}

// Copies the first `count` units, whether or not the string is deferred.
void copy_string(Char *to, const String *string, uint32_t count);

// The units of a string of either kind, or NULL if it is deferred. `unit` is room for one that has
// no object.
static inline EggText text_of(Value value, Char *unit) {
  if (has_tag(value, TAG_STRING))
    return (EggText){as_string(value)->units, as_string(value)->length};
  *unit = (Char)payload(value);
  return (EggText){unit, 1};
}

static inline bool has_elements(Value value) {
  return is_text(value) || has_tag(value, TAG_ARRAY);
}

// For a value that has elements.
static inline uint32_t length_of(Value value) {
  if (has_tag(value, TAG_UNIT)) return 1;
  return has_tag(value, TAG_STRING) ? as_string(value)->length : array_length(as_array(value));
}

// The first items of a scope's record, which bytecode/layout.h draws.
enum { RECORD_PARENT, RECORD_ID };

static inline Value record_above(Value record, uint32_t levels) {
#pragma clang loop unroll(disable)
  while (levels-- > 0)
    record = as_array(record)->items[RECORD_PARENT];
  return record;
}

static inline size_t array_size(uint32_t length) {
  return sizeof(Array) + length * sizeof(Value);
}

// Each of these turns a fresh block into an object.

static inline Array *init_array(void *block, uint32_t length) {
  Array *array = block;
  array->object = (Object){.kind = OBJECT_ARRAY};
  array->length = length;
  return array;
}

static inline Value init_record(void *block, uint32_t size, Value parent) {
  Array *record = init_array(block, size);
  record->items[RECORD_PARENT] = parent;
#pragma clang loop unroll(disable)
  for (uint32_t i = RECORD_PARENT + 1; i < size; i++)
    record->items[i] = VALUE_UNSET;
  return object_value(TAG_RECORD, record);
}

static inline Value init_closure(void *block, const struct Function *function, Value scope) {
  Closure *closure = block;
  closure->object = (Object){.kind = OBJECT_CLOSURE};
  closure->function = function;
  closure->scope = scope;
  return object_value(TAG_CLOSURE, closure);
}

#endif
