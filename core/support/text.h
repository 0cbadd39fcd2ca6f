// UTF-16 text: reading it, and building it up.
#ifndef EGG_TEXT_H
#define EGG_TEXT_H

#include "support/memory.h"

#include <stdarg.h>

typedef uint16_t Char;

typedef struct {
  uint32_t from, to;
} Span;

typedef struct {
  Memory *memory;
  Char *items;
  uint32_t count, capacity;
} Builder;

static inline bool is_digit(Char unit) {
  return unit >= '0' && unit <= '9';
}

static inline bool is_ascii_letter(Char unit) {
  return (unit | 0x20) >= 'a' && (unit | 0x20) <= 'z';
}

static inline bool is_high_surrogate(Char unit) {
  return (unit & 0xFC00) == 0xD800;
}

static inline bool is_low_surrogate(Char unit) {
  return (unit & 0xFC00) == 0xDC00;
}

static inline bool is_line_end(Char unit) {
  return unit == '\n' || unit == '\r' || unit == 0x2028 || unit == 0x2029;
}

static inline EggText text_slice(EggText text, uint32_t from, uint32_t to) {
  return (EggText){text.units + from, to - from};
}

// What JavaScript's \s matches.
bool is_space(Char unit);
bool is_one_of(Char unit, const char *ascii);

bool text_equal(EggText left, EggText right);
bool text_is(EggText text, const char *ascii);
bool text_has_at(EggText text, uint32_t offset, const char *ascii);
bool text_has_any(EggText text, const char *ascii);
// Whether a text is one of the space-separated words of a list.
bool text_is_listed(EggText text, const char *list);
// Negative, zero or positive, in the order of the units.
int text_compare(EggText left, EggText right);
// At most `max_length` units, without splitting a surrogate pair.
EggText text_cut(EggText text, uint32_t max_length);
// The units are NULL on failure.
EggText text_copy(Memory *memory, Arena *arena, EggText text);

void append_char(Builder *builder, Char unit);
void append_text(Builder *builder, EggText text);
void append_ascii(Builder *builder, const char *ascii);
void append_spaces(Builder *builder, uint32_t count);
// A string literal that is both JSON and JavaScript, and is safe inside a <script> element.
void append_quoted(Builder *builder, EggText text);

// In a format, %s takes ASCII, %t an EggText, %q an EggText to quote, %u a uint32_t, %f a double
// and %b a bool. A ' stands for a ", so that JSON and JavaScript stay legible in C.
void append(Builder *builder, const char *format, ...);
void append_list(Builder *builder, const char *format, va_list arguments);

// A comma, unless a JSON array or object has just opened.
void append_comma(Builder *builder);

// What has been built; the units are NULL if memory has run out.
EggText builder_text(const Builder *builder);
void builder_free(Builder *builder);

#endif
