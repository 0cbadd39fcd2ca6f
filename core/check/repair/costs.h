// One scale for all that makes a text unlikely to be what its author meant. Think of a cost as the
// logarithm of a rarity: costs add up, and the cheapest story is the likeliest.
//
// The sizes that matter are relative. A slip of one key costs 10. A wrong number of arguments costs
// less than two slips, so that by itself it never makes us move a `)`: the author may have meant
// it. `make bench PARTS=repairs` measures any change here.
#ifndef EGG_COSTS_H
#define EGG_COSTS_H

#include "check/diagnostics/mistakes.h"

typedef int32_t Cost;

enum {
  COST_OF_SLIP = 10,
  COST_OF_UNBOUND_NAME = 30,
  COST_OF_CALLING_DATA = 30,
  // Something other than a word where a form needs a name.
  COST_OF_BAD_NAME = 20,

  // A repair is certain if every other is dearer by this much...
  CLEAR_LEAD = 3,
  // ...and, in a text that parses, if leaving things alone is dearer by this much.
  CLEAR_GAIN = 5,
};

// For `count` arguments given to a form, or with FORM_NONE to a function, that takes `arity`.
static inline Cost cost_of_count(Form form, uint32_t arity, uint32_t count) {
  if (arity == ANY_COUNT || count == arity) return 0;
  if (count > arity) return (form ? 18 : 14) + 2 * (Cost)(count - arity);
  // Other languages let an `if` go without its last branch.
  if (form_info[form].flow == FLOW_BRANCHES && count + 1 == arity) return 9;
  return (form ? 26 : 14) + 2 * (Cost)(arity - count);
}

// unusual_code.c
Cost cost_of_unusual_code(Program *program);

#endif
