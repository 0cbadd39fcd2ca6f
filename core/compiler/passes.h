// The passes that give a tree its meaning, in the order in which they run.
#ifndef EGG_PASSES_H
#define EGG_PASSES_H

#include "input.h"

// Tells special forms from calls, and finds the malformed ones.
void classify_forms(const Input *input);

// Classifies the current input and links its words to their variables, unless that is done.
bool resolve(Egg *egg);

// What evaluating a node may do, not counting the bodies of the functions that it makes.
enum {
  EFFECT_WRITES = 1,
  EFFECT_CALLS = 2,
  // It may fail, print or never end.
  EFFECT_SHOWS = 4,
};

void mark_effects(Node *node);

#endif
