// How badly a token's place on the page fits its place in the tree.
#include "check/repair/layout.h"

enum { OUTSIDE = 12, OUT_OF_LINE = 6, CLOSER_OUT_OF_LINE = 3, SHARES_A_LINE = 2, BREAKS_LATE = 1 };

Spot spot_of(EggText source, LineCursor *cursor, uint32_t at, uint32_t from) {
  for (; cursor->at < at; cursor->at++) {
    Char unit = source.units[cursor->at];
    if (is_line_end(unit))
      *cursor = (LineCursor){cursor->at, cursor->at + 1, 0};
    else if (cursor->at == cursor->line_start + cursor->indent && is_space(unit))
      cursor->indent++;
  }
  uint32_t margin = from;
  while (margin > at && !is_line_end(source.units[margin - 1]))
    margin--;
  if (margin > at || at == 0) return (Spot){from - margin, from - margin, true};
  return (Spot){from - cursor->line_start, cursor->indent, false};
}

bool find_blank_line(EggText source, Span gap, Span *line) {
  EggText text = text_slice(source, 0, gap.to);
  for (uint32_t at = line_end(text, gap.from); at < gap.to; at = line->to) {
    line->from = at + 1 + text_has_at(text, at, "\r\n");
    line->to = line_end(text, line->from);
    bool is_whole = line->to < gap.to || gap.to == source.length;
    if (is_whole && !text_has_any(text_slice(text, line->from, line->to), "#")) return true;
  }
  return false;
}

static Cost cost_of_first_break(const Style *style, const Margins *margins, uint32_t column,
                                Role role) {
  Cost late = role.is_first ? 0 : BREAKS_LATE;
  if (!style->indents) return late;
  if (!role.is_first && column == margins->column) return 0;
  // Level with the operator or further out is where the operator's own neighbours go.
  bool is_level = !role.is_first && column == margins->callee.column;
  if (is_level && role.is_chained) return late;
  return is_level || column <= margins->callee.indent ? OUTSIDE : late;
}

Cost cost_of_argument_at(const Style *style, Margins *margins, Spot spot, Role role) {
  if (!spot.starts_line) {
    if (role.is_first) margins->column = spot.column;
    return margins->has_lines && role.follows_call ? SHARES_A_LINE : 0;
  }
  if (margins->has_lines) return spot.column == margins->column ? 0 : OUT_OF_LINE;
  Cost cost = cost_of_first_break(style, margins, spot.column, role);
  margins->column = spot.column;
  margins->has_lines = true;
  return cost;
}

Cost cost_of_closer_at(const Style *style, const Margins *margins, Spot spot) {
  if (!style->drops_closers) return 0;
  // With no indentation, all that shows is whether the arguments have lines of their own.
  if (!style->indents) return spot.starts_line && !margins->has_lines ? CLOSER_OUT_OF_LINE : 0;
  bool is_level = spot.indent == margins->callee.indent ||
                  (spot.starts_line && spot.column == margins->callee.column);
  return is_level ? 0 : CLOSER_OUT_OF_LINE;
}
