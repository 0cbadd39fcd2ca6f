// A repair is a list of edits: in order, not overlapping, and all placed in the unedited text.
#ifndef EGG_EDITS_H
#define EGG_EDITS_H

#include "support/text.h"

typedef struct {
  Span span;
  EggText insert;
} Edit;

typedef VECTOR(Edit) Edits;

// Whether the edits are such a list. Hints that piece one together from a broken text can miss.
bool edits_are_in_order(const Edits *edits);

// Writes a part of the source as it is after the edits, which all lie in that part.
void append_edited(Builder *out, EggText source, Span part, const Edits *edits);

// From the start of the first edit to the end of the last.
Span edited_span(const Edits *edits);

// Whether an edit replaces some of a span.
bool edits_reach(const Edits *edits, Span span);

// Leads offsets in the edited text back to the unedited one. They must come in rising order.
typedef struct {
  const Edits *edits;
  uint32_t passed;
  int32_t growth;
} OffsetMap;

uint32_t unedited_offset(OffsetMap *map, uint32_t offset);

#endif
