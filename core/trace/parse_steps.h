// Watching the parser.
#ifndef EGG_PARSE_STEPS_H
#define EGG_PARSE_STEPS_H

#include "syntax/input.h"

// As `parse`, but it also writes a record of each step. egg.h gives their layout.
bool parse_in_steps(Input *input, Words *steps);

#endif
