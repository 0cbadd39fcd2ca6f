// The chapter ends by suggesting that Egg be compiled to JavaScript. This folder does that.
#ifndef EGG_JAVASCRIPT_H
#define EGG_JAVASCRIPT_H

#include "names/scope.h"

// What the hosted code of one run, or of a session's inputs, has in common.
typedef struct {
  // The code speaks of nodes by number: their index here.
  Places places;
  bool has_indirect_print;
} Hosting;

// Each takes a resolved program and fills `report`. The units are NULL if memory runs out.

// A program that needs nothing else. See egg_compile for `messages` and `is_linked`.
EggText stand_alone_javascript(Program *program, EggText messages, bool is_linked, Builder *report);

// Code for a host to run. It adds to `hosting`.
EggText hosted_javascript(Program *program, Hosting *hosting, Builder *report);

#endif
