// The chapter ends by suggesting that Egg be compiled to JavaScript. This folder does that.
#ifndef EGG_JAVASCRIPT_H
#define EGG_JAVASCRIPT_H

#include "names/scope.h"

// Each takes a resolved program and fills `report`. The units are NULL if memory runs out.

// A program that needs nothing else. See egg_compile for `messages` and `is_linked`.
EggText stand_alone_javascript(Program *program, EggText messages, bool is_linked, Builder *report);

// Code for a host to run. It speaks of nodes by number: their index in `places`, which it adds to.
EggText hosted_javascript(Program *program, Places *places, Builder *report);

#endif
