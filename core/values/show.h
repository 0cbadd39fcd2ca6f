// Values as text.
#ifndef EGG_SHOW_H
#define EGG_SHOW_H

#include "values/value.h"

typedef enum {
  // As inside a printed array: [1, "a", [true]].
  STYLE_SHOWN,
  // The same, except that a string by itself has no quotes.
  STYLE_PRINTED,
  // As JavaScript's ToString: 1,a,true.
  STYLE_COERCED,
} Style;

// Appends at most `max_length` units, and says whether that was all.
bool append_value(Builder *out, Value value, Style style, uint32_t max_length);

// In STYLE_SHOWN, ending in an ellipsis within `max_length` if it had to be cut.
void append_shown(Builder *out, Value value, uint32_t max_length);

#endif
