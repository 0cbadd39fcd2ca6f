// A list made of pairs may be a million arrays deep, so writing one cannot recurse. The arrays that
// have been opened and not yet closed wait on a stack of our own.
#include "values/show.h"

#include "support/number.h"

enum {
  // An array that took this many visits to write is remembered, and copied when it comes again.
  // Without that, sharing could make the visits exponential in the memory that the arrays take.
  COSTLY_VISITS = 64,
  ELLIPSIS = 0x2026,
};

typedef struct {
  const Array *array;
  uint32_t next, start, visits;
} OpenArray;

typedef struct {
  const Array *array;
  Span text;
} Written;

typedef struct {
  Builder *out;
  Style style;
  uint32_t end;
  bool is_cut;
  VECTOR(OpenArray) open;
  Written *written;
  uint32_t written_count, written_capacity;
} Writer;

static uint32_t fitting(Writer *writer, uint32_t length) {
  uint32_t room = writer->end - writer->out->count;
  writer->is_cut |= length > room;
  return length > room ? room : length;
}

static void write_text(Writer *writer, EggText text) {
  text.length = fitting(writer, text.length);
  append_text(writer->out, text);
}

static void write_string(Writer *writer, Value value) {
  Char unit;
  Builder *out = writer->out;
  if (!is_deferred(value)) {
    write_text(writer, text_of(value, &unit));
    return;
  }
  uint32_t length = fitting(writer, length_of(value));
  if (length == 0 || !VECTOR_RESERVE(out->memory, out, length)) return;
  copy_string(out->items + out->count, as_string(value), length);
  out->count += length;
}

static void write_ascii(Writer *writer, const char *ascii) {
  while (*ascii && fitting(writer, 1))
    append_char(writer->out, (Char)*ascii++);
}

static void write_leaf(Writer *writer, Value value) {
  bool is_inside = writer->open.count > 0;
  bool is_coerced = writer->style == STYLE_COERCED;
  if (is_number(value)) {
    NumberText digits;
    write_text(writer, number_to_text(as_number(value), &digits));
  } else if (is_text(value)) {
    const char *quote = !is_coerced && (is_inside || writer->style == STYLE_SHOWN) ? "\"" : "";
    write_ascii(writer, quote);
    write_string(writer, value);
    write_ascii(writer, quote);
  } else if (is_boolean(value)) {
    write_ascii(writer, value == VALUE_TRUE ? "true" : "false");
  } else if (is_function(value)) {
    write_ascii(writer, "<function>");
  } else if (!is_coerced || !is_inside) {
    write_ascii(writer, "undefined");
  }
}

static Written *written_slot(Written *table, uint32_t capacity, const Array *array) {
  uint32_t at = (uint32_t)((uintptr_t)array / sizeof(Value)) * 2654435761U;
  for (at ^= at >> 16;; at++) {
    Written *slot = &table[at & (capacity - 1)];
    if (!slot->array || slot->array == array) return slot;
  }
}

static void remember(Writer *writer, Written entry) {
  if (writer->written_count >= writer->written_capacity / 2) {
    uint32_t capacity = writer->written_capacity ? writer->written_capacity * 2 : 64;
    Written *table = memory_resize(writer->out->memory, NULL, capacity * sizeof(Written));
    if (!table) return;
    memset(table, 0, capacity * sizeof(Written));
    for (uint32_t i = 0; i < writer->written_capacity; i++) {
      Written old = writer->written[i];
      if (old.array) *written_slot(table, capacity, old.array) = old;
    }
    memory_free(writer->out->memory, writer->written);
    writer->written = table;
    writer->written_capacity = capacity;
  }
  *written_slot(writer->written, writer->written_capacity, entry.array) = entry;
  writer->written_count++;
}

static bool write_again(Writer *writer, const Array *array) {
  if (!writer->written) return false;
  const Written *slot = written_slot(writer->written, writer->written_capacity, array);
  if (!slot->array) return false;
  Builder *out = writer->out;
  uint32_t length = fitting(writer, slot->text.to - slot->text.from);
  // Reserved first, because the text to copy moves when the builder grows.
  if (length > 0 && VECTOR_RESERVE(out->memory, out, length))
    append_text(out, (EggText){out->items + slot->text.from, length});
  return true;
}

static void write_item(Writer *writer, Value value) {
  if (!has_tag(value, TAG_ARRAY)) {
    write_leaf(writer, value);
  } else if (!write_again(writer, as_array(value))) {
    OpenArray opened = {as_array(value), 0, writer->out->count, 0};
    VECTOR_PUSH(writer->out->memory, &writer->open, opened);
    if (writer->style != STYLE_COERCED) write_ascii(writer, "[");
  }
}

static void close_array(Writer *writer) {
  OpenArray closed = writer->open.items[--writer->open.count];
  if (writer->style != STYLE_COERCED) write_ascii(writer, "]");
  if (writer->open.count == 0) return;
  if (closed.visits >= COSTLY_VISITS)
    remember(writer, (Written){closed.array, {closed.start, writer->out->count}});
  else
    writer->open.items[writer->open.count - 1].visits += closed.visits;
}

bool append_value(Builder *out, Value value, Style style, uint32_t max_length) {
  Writer writer = {.out = out, .style = style, .end = out->count + max_length};
  if (writer.end < max_length) writer.end = UINT32_MAX;
  write_item(&writer, value);
  while (writer.open.count > 0 && !writer.is_cut && !out->memory->failed) {
    OpenArray *top = &writer.open.items[writer.open.count - 1];
    if (top->next == array_length(top->array)) {
      close_array(&writer);
      continue;
    }
    if (top->next > 0) write_ascii(&writer, style == STYLE_COERCED ? "," : ", ");
    top->visits++;
    write_item(&writer, *item_at(top->array, top->next++));
  }
  VECTOR_FREE(out->memory, &writer.open);
  memory_free(out->memory, writer.written);
  return !writer.is_cut && !out->memory->failed;
}

void append_shown(Builder *out, Value value, uint32_t max_length) {
  uint32_t start = out->count;
  if (append_value(out, value, STYLE_SHOWN, max_length) || out->count == start) return;
  out->count--;
  if (out->count > start && is_high_surrogate(out->items[out->count - 1])) out->count--;
  append_char(out, ELLIPSIS);
}
