// People indent by the tree that they have in mind, so where the parentheses and the indentation
// disagree, the indentation is usually right. No one style is assumed: arguments may hang under the
// first one or be indented by any amount, and a text with no indentation costs nothing.
#ifndef EGG_LAYOUT_H
#define EGG_LAYOUT_H

#include "check/repair/text_stats.h"

// Where a token stands on its line.
typedef struct {
  uint32_t column, indent;
  bool starts_line;
} Spot;

// What an application's layout has been so far.
typedef struct {
  Spot callee;
  // The column of its first argument, and then of the first one that starts a line.
  uint32_t column;
  bool has_lines;
} Margins;

// Finds the spots of tokens in one pass, if the offsets only rise.
typedef struct {
  uint32_t at, line_start, indent;
} LineCursor;

// Of the token that starts at `from`, with nothing but space and comments since `at`.
Spot spot_of(EggText source, LineCursor *cursor, uint32_t at, uint32_t from);

// The first line in a gap between tokens that holds only white space, without its line end.
bool find_blank_line(EggText source, Span gap, Span *line);

// What an argument is to its application.
typedef struct {
  bool is_first, follows_call;
  // An `if` in an `if`, which many write level with it.
  bool is_chained;
} Role;

// Also notes the argument in the margins.
Cost cost_of_argument_at(const Style *style, Margins *margins, Spot spot, Role role);
Cost cost_of_closer_at(const Style *style, const Margins *margins, Spot spot);

#endif
