// Making edits, and finding the way back from their result.
#include "check/repair/edits.h"

bool edits_are_in_order(const Edits *edits) {
  uint32_t end = 0;
  for (uint32_t i = 0; i < edits->count; i++) {
    Span span = edits->items[i].span;
    if (span.from < end || span.to < span.from) return false;
    end = span.to;
  }
  return true;
}

void append_edited(Builder *out, EggText source, Span part, const Edits *edits) {
  for (uint32_t i = 0; i < edits->count; i++) {
    append_text(out, text_slice(source, part.from, edits->items[i].span.from));
    append_text(out, edits->items[i].insert);
    part.from = edits->items[i].span.to;
  }
  append_text(out, text_slice(source, part.from, part.to));
}

Span edited_span(const Edits *edits) {
  if (edits->count == 0) return (Span){0, 0};
  return (Span){edits->items[0].span.from, edits->items[edits->count - 1].span.to};
}

bool edits_reach(const Edits *edits, Span span) {
  uint32_t low = 0, high = edits->count;
  while (low < high) {
    uint32_t middle = (low + high) / 2;
    if (edits->items[middle].span.to <= span.from)
      low = middle + 1;
    else
      high = middle;
  }
  return low < edits->count && edits->items[low].span.from < span.to;
}

uint32_t unedited_offset(OffsetMap *map, uint32_t offset) {
  for (; map->passed < map->edits->count; map->passed++) {
    const Edit *edit = &map->edits->items[map->passed];
    uint32_t from = edit->span.from + map->growth;
    if (offset < from) break;
    if (offset < from + edit->insert.length) return edit->span.from;
    map->growth += (int32_t)(edit->insert.length - (edit->span.to - edit->span.from));
  }
  return offset - map->growth;
}
