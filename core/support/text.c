// Egg's strings are JavaScript's, so all text here is UTF-16 and is counted in its units. A text is
// a pointer and a length, and slicing one copies nothing.
#include "support/text.h"

#include "support/number.h"

#include <string.h>

bool is_space(Char unit) {
  if (unit < 0x80) return unit == ' ' || (unit >= '\t' && unit <= '\r');
  return unit == 0xA0 || unit == 0x1680 || (unit >= 0x2000 && unit <= 0x200A) || unit == 0x2028 ||
         unit == 0x2029 || unit == 0x202F || unit == 0x205F || unit == 0x3000 || unit == 0xFEFF;
}

bool is_one_of(Char unit, const char *ascii) {
  while (*ascii && unit != (Char)*ascii)
    ascii++;
  return *ascii != '\0';
}

bool text_equal(EggText left, EggText right) {
  return left.length == right.length && text_compare(left, right) == 0;
}

bool text_has_at(EggText text, uint32_t offset, const char *ascii) {
  for (; *ascii; ascii++, offset++) {
    if (offset >= text.length || text.units[offset] != (Char)*ascii) return false;
  }
  return true;
}

bool text_has_any(EggText text, const char *ascii) {
  for (uint32_t at = 0; at < text.length; at++) {
    if (is_one_of(text.units[at], ascii)) return true;
  }
  return false;
}

bool text_is(EggText text, const char *ascii) {
  return text_has_at(text, 0, ascii) && strlen(ascii) == text.length;
}

bool text_is_listed(EggText text, const char *list) {
  while (*list) {
    uint32_t length = 0;
    bool matches = true;
    for (; list[length] && list[length] != ' '; length++)
      matches = matches && length < text.length && text.units[length] == (Char)list[length];
    if (matches && length == text.length) return true;
    list += length + (list[length] == ' ');
  }
  return false;
}

int text_compare(EggText left, EggText right) {
  uint32_t shared = left.length < right.length ? left.length : right.length;
  for (uint32_t i = 0; i < shared; i++) {
    if (left.units[i] != right.units[i]) return left.units[i] - right.units[i];
  }
  return (left.length > shared) - (right.length > shared);
}

EggText text_cut(EggText text, uint32_t max_length) {
  if (text.length <= max_length) return text;
  bool splits_pair = max_length > 0 && is_high_surrogate(text.units[max_length - 1]);
  return text_slice(text, 0, max_length - splits_pair);
}

EggText text_copy(Memory *memory, Arena *arena, EggText text) {
  Char *units = arena_allocate(memory, arena, text.length * sizeof(Char));
  if (!units) return (EggText){0};
  if (text.length > 0) memcpy(units, text.units, text.length * sizeof(Char));
  return (EggText){units, text.length};
}

void append_char(Builder *builder, Char unit) {
  VECTOR_PUSH(builder->memory, builder, unit);
}

void append_text(Builder *builder, EggText text) {
  if (text.length == 0 || !VECTOR_RESERVE(builder->memory, builder, text.length)) return;
  memcpy(builder->items + builder->count, text.units, text.length * sizeof(Char));
  builder->count += text.length;
}

void append_ascii(Builder *builder, const char *ascii) {
  while (*ascii)
    append_char(builder, (Char)*ascii++);
}

void append_spaces(Builder *builder, uint32_t count) {
  while (count-- > 0)
    append_char(builder, ' ');
}

static bool needs_code(EggText text, uint32_t index) {
  Char unit = text.units[index];
  Char next = index + 1 < text.length ? text.units[index + 1] : 0;
  if (is_high_surrogate(unit)) return !is_low_surrogate(next);
  if (is_low_surrogate(unit)) return index == 0 || !is_high_surrogate(text.units[index - 1]);
  return unit < ' ' || is_line_end(unit) || (unit == '<' && (next == '/' || next == '!'));
}

void append_quoted(Builder *builder, EggText text) {
  append_char(builder, '"');
  for (uint32_t i = 0; i < text.length; i++) {
    Char unit = text.units[i];
    if (unit == '\n') {
      append_ascii(builder, "\\n");
    } else if (needs_code(text, i)) {
      append_ascii(builder, "\\u");
      for (int shift = 12; shift >= 0; shift -= 4)
        append_char(builder, (Char) "0123456789abcdef"[(unit >> shift) & 15]);
    } else {
      if (unit == '"' || unit == '\\') append_char(builder, '\\');
      append_char(builder, unit);
    }
  }
  append_char(builder, '"');
}

static void append_number(Builder *builder, double number) {
  NumberText digits;
  append_text(builder, number_to_text(number, &digits));
}

void append_list(Builder *builder, const char *format, va_list arguments) {
  for (; *format; format++) {
    if (*format != '%') {
      append_char(builder, *format == '\'' ? '"' : (Char)*format);
      continue;
    }
    char kind = *++format;
    if (kind == 's') append_ascii(builder, va_arg(arguments, const char *));
    if (kind == 't') append_text(builder, va_arg(arguments, EggText));
    if (kind == 'q') append_quoted(builder, va_arg(arguments, EggText));
    if (kind == 'u') append_number(builder, va_arg(arguments, uint32_t));
    if (kind == 'f') append_number(builder, va_arg(arguments, double));
    if (kind == 'b') append_ascii(builder, va_arg(arguments, int) ? "true" : "false");
  }
}

void append(Builder *builder, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  append_list(builder, format, arguments);
  va_end(arguments);
}

void append_comma(Builder *builder) {
  if (builder->count > 0 && !is_one_of(builder->items[builder->count - 1], "[{"))
    append_char(builder, ',');
}

EggText builder_text(const Builder *builder) {
  static const Char nothing[1];
  if (builder->memory->failed) return (EggText){0};
  return (EggText){builder->items ? builder->items : nothing, builder->count};
}

void builder_free(Builder *builder) {
  VECTOR_FREE(builder->memory, builder);
}
