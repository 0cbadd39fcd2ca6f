// The names that can be used at a place in a resolved input.
#ifndef EGG_VISIBLE_H
#define EGG_VISIBLE_H

#include "check/check.h"

typedef struct {
  Symbol *symbol;
  // NULL for a form, or for a built-in that the program leaves alone.
  const Variable *variable;
} VisibleName;

typedef VECTOR(VisibleName) VisibleNames;

// Each name once, the nearest first. The caller frees them.
VisibleNames visible_names(const Program *program, uint32_t offset);

#endif
