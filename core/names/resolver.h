// The passes that give a tree its meaning, in the order in which they run.
#ifndef EGG_RESOLVER_H
#define EGG_RESOLVER_H

#include "names/scope.h"

// classify.c: tells special forms from calls, and finds the malformed ones.
void classify_forms(Program *program);

// resolver.c: classifies a program that has parsed, and links its words to their variables, unless
// that is done. False if there is no memory.
bool resolve(Program *program);

// What evaluating a node may do, not counting the bodies of the functions that it makes.
enum {
  EFFECT_WRITES = 1,
  EFFECT_CALLS = 2,
  // It may fail, print or never end.
  EFFECT_SHOWS = 4,
};

// effects.c: sets `effects` in a resolved tree.
void mark_effects(Node *node);

// How many of an application's first arguments are evaluated whenever it is.
uint32_t surely_evaluated(const Node *node);

#endif
