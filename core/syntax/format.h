// The way back from a tree to text.
#ifndef EGG_FORMAT_H
#define EGG_FORMAT_H

#include "syntax/input.h"

// Writes an input that has parsed, with its comments, into an empty builder.
void append_formatted(Builder *out, const Input *input);

#endif
