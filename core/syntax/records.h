// A host cannot follow our pointers, so a tree crosses to it as a flat list of numbers, parts
// before the whole. `+(1, n)` is the records of `+`, `1` and `n`, then "apply to 2 arguments", and
// a stack is all it takes to put that together again. egg.h gives the layout of a record.
#ifndef EGG_RECORDS_H
#define EGG_RECORDS_H

#include "syntax/input.h"

void write_records(Memory *memory, Words *words, const Node *node);
// Replaces the input's tree. On failure it has none.
bool read_records(Input *input, EggWords records, EggText texts);

#endif
