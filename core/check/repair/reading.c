// Egg's grammar as a machine that takes one token at a time, and charges for what looks wrong.
#include "check/repair/reading.h"

#include <stdlib.h>

// Lower than the verifier's, since the statistics may have missed a binding.
enum { UNKNOWN_WORD = 20, UNUSED_NAME = 8 };
// Before a `)` on the same line.
enum { TRAILING_COMMA = 4 };

static void *allocate(const TextStats *stats, size_t size) {
  return arena_allocate(stats->verifier->memory, &stats->verifier->arena, size);
}

Slip *add_slip(const TextStats *stats, Reading *reading, SlipKind kind, Span span,
               const char *insert, Cost cost) {
  enum { LONGEST_INSERT = sizeof "do(" };
  Slip *slip = allocate(stats, sizeof(Slip) + LONGEST_INSERT * sizeof(Char));
  if (!slip) return NULL;
  Char *units = (Char *)(slip + 1);
  uint32_t length = 0;
  for (; insert[length]; length++)
    units[length] = (Char)insert[length];
  uint32_t earliest = reading->slips ? reading->slips->edit.span.to : 0;
  if (span.from < earliest) span = (Span){earliest, earliest};
  const Application *open = &reading->open;
  *slip = (Slip){kind, {span, {units, length}}, open->callee, open->parenthesis, reading->slips};
  reading->slips = slip;
  reading->cost += cost;
  return slip;
}

static void mix(Reading *reading, uint32_t number) {
  reading->hash = (reading->hash ^ number) * 0x9E3779B1U;
  reading->hash ^= reading->hash >> 15;
}

// Whether the argument with this number, counting from 1, must be a name unless it is the last.
static bool wants_name(const Application *open, uint32_t number) {
  Flow flow = form_info[open->form].flow;
  return flow == FLOW_DEFERS || (number == 1 && (flow == FLOW_BINDS || flow == FLOW_ASSIGNS));
}

static Cost cost_of_word(const TextStats *stats, const Application *open, const Piece *word) {
  if (word->facts.is_given || word->facts.count > 0) return 0;
  uint32_t end = word->token.span.to;
  bool is_name = wants_name(open, open->count) && !text_has_at(stats->source, end, "(") &&
                 (open->form != FORM_FUN || !text_has_at(stats->source, end, ")"));
  return is_name ? UNUSED_NAME : UNKNOWN_WORD;
}

bool take_atom(const TextStats *stats, Reading *reading, const Piece *atom) {
  bool may_stand_beside = reading->depth == 0 && stats->extras;
  if (reading->has_operand && !may_stand_beside) return false;
  Application *open = &reading->open;

  if (open->count > 0 && wants_name(open, open->count) && reading->operand.kind != TOKEN_WORD)
    reading->estimate += COST_OF_BAD_NAME;
  if (++open->count > open->arity) {
    reading->estimate += cost_of_count(open->form, open->arity, open->count) -
                         cost_of_count(open->form, open->arity, open->count - 1);
  }
  if (atom->token.kind == TOKEN_WORD) reading->estimate += cost_of_word(stats, open, atom);
  if (reading->depth > 0 || open->count > 1) {
    Role role = {.is_first = open->count == 1,
                 .follows_call = open->count > 1 && reading->operand.kind == TOKEN_CLOSE,
                 .is_chained =
                     form_info[open->form].flow == FLOW_BRANCHES && atom->facts.form == open->form};
    reading->cost += cost_of_argument_at(&stats->style, &open->margins, atom->spot, role);
  } else {
    open->margins = (Margins){.column = atom->spot.column, .has_lines = true};
  }

  Span span = atom->token.span;
  reading->operand = (Operand){.span = span,
                               .spot = atom->spot,
                               .kind = atom->token.kind,
                               .form = atom->facts.form,
                               .arity = atom->facts.arity,
                               .is_data = atom->token.kind != TOKEN_WORD,
                               .gives_data = atom->facts.gives_data};
  reading->has_operand = true;
  reading->at = span.to;
  mix(reading, span.from << 12 ^ span.to);
  return true;
}

bool take_open(const TextStats *stats, Reading *reading, uint32_t at) {
  if (!reading->has_operand || reading->depth == EGG_MAX_NESTING) return false;
  Application *outer = allocate(stats, sizeof(Application));
  if (!outer) return false;
  *outer = reading->open;
  const Operand *callee = &reading->operand;
  if (callee->is_data) reading->estimate += COST_OF_CALLING_DATA;
  reading->open = (Application){.outer = outer,
                                .callee = callee->span,
                                .parenthesis = at,
                                .path_hash = outer->path_hash * 31 + at,
                                .form = callee->form,
                                .arity = callee->kind == TOKEN_WORD ? callee->arity : ANY_COUNT,
                                .gives_data = callee->gives_data,
                                .margins = {.callee = callee->spot}};
  reading->depth++;
  reading->has_operand = false;
  mix(reading, TOKEN_OPEN);
  return true;
}

bool take_close(const TextStats *stats, Reading *reading, Spot spot, uint32_t end) {
  const Application *open = &reading->open;
  if (reading->depth == 0) return false;
  if (open->count < open->arity)
    reading->estimate += cost_of_count(open->form, open->arity, open->count);
  if (!reading->has_operand && open->count > 0 && !spot.starts_line)
    reading->cost += TRAILING_COMMA;
  reading->cost += cost_of_closer_at(&stats->style, &open->margins, spot);
  reading->operand = (Operand){.span = {open->callee.from, end},
                               .spot = open->margins.callee,
                               .kind = TOKEN_CLOSE,
                               .is_data = open->gives_data};
  reading->open = *open->outer;
  reading->depth--;
  reading->has_operand = true;
  mix(reading, TOKEN_CLOSE);
  return true;
}

bool take_comma(Reading *reading) {
  if (!reading->has_operand || (reading->depth == 0 && !reading->is_sequence)) return false;
  reading->has_operand = false;
  return true;
}

Cost projected_cost(const TextStats *stats, const Reading *reading) {
  int32_t unmatched = (int32_t)reading->depth + stats->balance[reading->at];
  return reading->cost + reading->estimate + COST_OF_SLIP * abs(unmatched);
}
