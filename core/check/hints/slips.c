// From the ranking to advice. The hint describes the winner, one slip at a time. There is a fix
// only for a slip that every close rival agrees on; where they differ, we name two and let the
// author choose.
#include "check/hints/advice.h"
#include "check/repair/search.h"

// NULL if no repair makes the text parse.
static const Ranking *ranking_of(Advisor *advisor) {
  if (!advisor->ranking) advisor->ranking = rank_repairs(stats_of(advisor));
  return advisor->ranking && advisor->ranking->count > 0 ? advisor->ranking : NULL;
}

static bool is_lost(const Slip *slip) {
  return slip->edit.insert.length > 0;
}

static bool is_quote(const Slip *slip) {
  return slip->kind == LOST_OPENING_QUOTE || slip->kind == LOST_CLOSING_QUOTE;
}

static bool touches(const Slip *slip, const Slip *next) {
  return slip->edit.span.to == next->edit.span.from;
}

// ---- How far a slip can be trusted

static bool is_agreed(const Ranking *ranking, const Slip *slip) {
  for (uint32_t i = 1; i < ranking->contenders; i++) {
    if (!has_slip(&ranking->repairs[i], slip)) return false;
  }
  return true;
}

// Whether the mended application has the wrong arguments, as `if(true, )` has: then more is lacking
// than punctuation. Arguments that a built-in drops are only the slip's doing if it is a comma.
static bool leaves_wrong_count(const Repair *repair, const Slip *slip) {
  const Verdict *verdict = &repair->verdict;
  uint32_t at = slip->owner.from;
  const Flaw *flaw = slip->owner.to > at && !is_quote(slip) ? flaw_from(verdict, at) : NULL;
  for (; flaw && flaw < verdict->flaws + verdict->flaw_count && flaw->at == at; flaw++) {
    bool drops_extra = flaw->kind == MISTAKE_BUILTIN_COUNT && flaw->has_too_many;
    if (flaw->kind != MISTAKE_UNBOUND && (!drops_extra || slip->kind == LOST_COMMA)) return true;
  }
  return false;
}

// Whether two slips fence in one word that is an operator or means nothing, as in `a, +, b`.
static bool isolates_word(Advisor *advisor, const Repair *repair, uint32_t index) {
  if (index + 1 >= repair->edits.count) return false;
  const Slip *slip = repair->slips[index], *next = repair->slips[index + 1];
  Token word = token_after(advisor, slip->edit.span.to);
  if (!is_lost(slip) || !is_lost(next) || word.span.to != next->edit.span.from) return false;
  EggText text = source_at(advisor, word.span);
  if (text.length > 1 && text.units[0] == '-' && is_digit(text.units[1])) return false;
  return is_infix(spelling_of(text).builtin) ||
         has_flaw(&repair->verdict, MISTAKE_UNBOUND, word.span.from);
}

static bool is_doubtful(Advisor *advisor, const Repair *repair, uint32_t index) {
  return leaves_wrong_count(repair, repair->slips[index]) ||
         isolates_word(advisor, repair, index) ||
         (index > 0 && isolates_word(advisor, repair, index - 1));
}

// Whether a slip joins two things on one line of which one means nothing, as in `let x`.
static bool joins_unknown_word(const Advisor *advisor, const Repair *repair, const Slip *slip) {
  if (slip->kind != LOST_COMMA && slip->kind != LOST_OPEN && slip->kind != LOST_SEQUENCE)
    return false;
  Span span = slip->edit.span;
  uint32_t before = span.from, after = token_after(advisor, span.to).span.from;
  if (line_end(text_slice(advisor->source, 0, after), span.to) < after) return false;
  while (before > 0 && is_word_char(advisor->source.units[before - 1]))
    before--;
  return has_flaw(&repair->verdict, MISTAKE_UNBOUND, before) ||
         has_flaw(&repair->verdict, MISTAKE_UNBOUND, after);
}

// Whether it only makes the text parse, as the commas of `a, +, 2` do.
static bool is_forced(Advisor *advisor, const Repair *repair, uint32_t index) {
  return isolates_word(advisor, repair, index) ||
         joins_unknown_word(advisor, repair, repair->slips[index]);
}

// Whether nothing else is amiss on its line.
static bool is_plain(Advisor *advisor, const Repair *repair, uint32_t index) {
  const Slip *slip = repair->slips[index];
  const Char *units = advisor->source.units;
  if (is_quote(slip) &&
      (is_curly_quote(units[slip->owner.from]) || is_curly_quote(units[slip->owner.to - 1])))
    return false;
  Span line = line_around(advisor, slip->edit.span.from);
  line.to = line_end(advisor->source, token_after(advisor, slip->edit.span.to).span.from);
  const Flaw *flaw = flaw_from(&repair->verdict, line.from);
  if (flaw && flaw->at <= line.to) return false;
  if (index > 0 && repair->slips[index - 1]->edit.span.from >= line.from) return false;
  return index + 1 == repair->edits.count || repair->slips[index + 1]->edit.span.from > line.to;
}

// ---- Describing a slip

// The mark stays on the slip's own line.
static Span blame_for(const Advisor *advisor, const Slip *slip) {
  Span span = slip->edit.span;
  if (is_quote(slip)) return slip->owner;
  if (!is_lost(slip)) return span;
  Token next = token_after(advisor, span.to);
  Span line = line_around(advisor, span.from);
  if (next.span.from > line.to) return (Span){span.from - (span.from > line.from), span.from};
  // In a word that is to be split, both halves are to blame.
  const Char *units = advisor->source.units;
  while (is_atom(next) && next.kind != TOKEN_STRING && next.span.from > 0 &&
         is_word_char(units[next.span.from - 1]))
    next.span.from--;
  return next.span;
}

static EggText mark_of(const Advisor *advisor, const Slip *slip) {
  return is_lost(slip) ? text_cut(slip->edit.insert, 1) : source_at(advisor, slip->edit.span);
}

static bool lacks_operand(const Advisor *advisor, uint32_t comma) {
  while (comma > 0 && is_space(advisor->source.units[comma - 1]))
    comma--;
  return comma > 0 && is_one_of(advisor->source.units[comma - 1], "(,");
}

static void describe(Advisor *advisor, const Slip *slip) {
  uint32_t at = slip->edit.span.from;
  EggText name = source_at(advisor, slip->owner), mark = mark_of(advisor, slip);
  Span parenthesis = {slip->parenthesis, slip->parenthesis + 1};
  advisor->blamed = blame_for(advisor, slip);
  switch (slip->kind) {
  case LOST_CLOSE:
  case LOST_COMMA:
    give_placed_hint(advisor, slip->kind == LOST_CLOSE ? "missingParenthesis" : "missingComma",
                     name, slip->parenthesis, at);
    give_related(advisor, parenthesis);
    return;
  case LOST_OPEN:
    give_placed_hint(advisor, "missingOpener", name, at, at);
    return;
  case LOST_CLOSING_QUOTE:
    give_placed_hint(advisor, "missingQuote", mark, slip->owner.from, at);
    give_related(advisor, (Span){slip->owner.from, slip->owner.from + 1});
    return;
  case LOST_OPENING_QUOTE:
    give_placed_hint(advisor, "missingOpeningQuote", mark, at, slip->owner.to - 1);
    give_related(advisor, (Span){slip->owner.to - 1, slip->owner.to});
    return;
  default:
    break;
  }
  bool is_inside = name.length > 0;
  if (slip->kind == SURPLUS_CLOSE && is_inside) {
    give_placed_hint(advisor, "earlyParenthesis", name, slip->owner.from, at);
    give_related(advisor, slip->owner);
  } else if (slip->kind == SURPLUS_CLOSE) {
    give_hint(advisor, "'extraParenthesis'");
  } else if (slip->kind == SURPLUS_COMMA && is_inside && lacks_operand(advisor, at)) {
    give_hint(advisor, "'extraComma'");
  } else {
    give_placed_hint(advisor, "surplus", mark, at, at);
  }
}

static void append_choice(Advisor *advisor, const Slip *slip) {
  Position position = input_position(advisor->input, slip->edit.span.from);
  append(advisor->out, ",%b,%q,[%u,%u]", is_lost(slip), mark_of(advisor, slip), position.line,
         position.column);
}

// The first slip of a repair that another has not; failing that, its first.
static uint32_t first_difference(const Repair *repair, const Repair *other) {
  for (uint32_t i = 0; i < repair->edits.count; i++) {
    if (!has_slip(other, repair->slips[i]) && repair->slips[i]->kind != LOST_SEQUENCE) return i;
  }
  return 0;
}

static void name_both(Advisor *advisor, const Ranking *ranking) {
  const Repair *one = &ranking->repairs[0], *other = &ranking->repairs[1];
  const Slip *first = one->slips[first_difference(one, other)];
  advisor->blamed = blame_for(advisor, first);
  append(advisor->out, ",'hint':['twoRepairs'");
  append_choice(advisor, first);
  append_choice(advisor, other->slips[first_difference(other, one)]);
  append(advisor->out, "],'alternatives':[");
  append_fix(advisor, &one->edits);
  append(advisor->out, ",");
  append_fix(advisor, &other->edits);
  append(advisor->out, "]");
}

// ---- Several expressions

static void indent_gap(Advisor *advisor, Span gap) {
  EggText source = advisor->source;
  for (uint32_t at = gap.from + 1; at <= gap.to; at++) {
    if (source.units[at - 1] == '\n' && !is_line_end(source.units[at]) &&
        !text_has_at(source, at, "#|"))
      add_edit(advisor, (Span){at, at}, compose(advisor, "  "));
  }
}

static void advise_on_several(Advisor *advisor, const Repair *repair) {
  const Edits *edits = &repair->edits;
  bool has_commas = false, is_prose = false;
  for (uint32_t i = 0; i < edits->count; i++) {
    if (repair->slips[i]->kind != LOST_SEQUENCE) continue;
    has_commas |= edits->items[i].span.to > edits->items[i].span.from;
    is_prose |= isolates_word(advisor, repair, i);
  }
  give_hint(advisor, "'severalExpressions'");
  if (!has_commas) offer_extras(advisor);
  if (is_prose) return;

  Span all = edited_span(edits);
  uint32_t break_at = line_end(advisor->source, all.from);
  bool has_lines = break_at < token_after(advisor, edits->items[1].span.to).span.from;
  const char *line_break = text_has_at(advisor->source, break_at, "\r\n") ? "\r\n" : "\n";
  add_edit(advisor, edits->items[0].span,
           compose(advisor, has_lines ? "%s(%s  " : "%s(", as_spelt(advisor, "do"), line_break));
  for (uint32_t at = all.from, i = 1; i < edits->count;) {
    const Edit *edit = &edits->items[i];
    Token token = token_after(advisor, at);
    if (edit->span.from > at) indent_gap(advisor, (Span){at, token.span.from});
    if (edit->span.from > token.span.from) {
      at = token.span.to;
      continue;
    }
    if (repair->slips[i]->kind == LOST_SEQUENCE) add_edit(advisor, edit->span, edit->insert);
    at = edit->span.to;
    i++;
  }
  give_fix(advisor);
}

// ---- Choosing

// The first slip that is certain, other than a lacking `do`; or else the count of them.
static uint32_t first_certain(const Ranking *ranking) {
  const Repair *best = &ranking->repairs[0];
  uint32_t index = 0;
  while (index < best->edits.count &&
         (best->slips[index]->kind == LOST_SEQUENCE || !is_agreed(ranking, best->slips[index])))
    index++;
  return index;
}

// One click mends the slips that touch this one, and those of the same kind that leave no doubt. If
// there is none anywhere, it also mends both of a pair of parentheses.
static void fix_slip(Advisor *advisor, const Ranking *ranking, uint32_t first) {
  const Repair *best = &ranking->repairs[0];
  uint32_t count = best->edits.count;
  bool is_flawless = best->verdict.flaw_count == 0;
  for (uint32_t i = 0; i < count; i++)
    is_flawless = is_flawless && !is_doubtful(advisor, best, i);
  SlipKind kind = best->slips[first]->kind;
  bool is_pair = count == 2 && kind == LOST_OPEN && best->slips[1]->kind == LOST_CLOSE;

  const Slip *last = NULL;
  for (uint32_t i = first; i < count; i++) {
    const Slip *slip = best->slips[i];
    bool is_alike = slip->kind == kind && !is_doubtful(advisor, best, i) &&
                    !joins_unknown_word(advisor, best, slip);
    bool belongs = !last || touches(last, slip) || is_alike || (is_flawless && is_pair);
    if (!belongs || slip->kind == LOST_SEQUENCE || !is_agreed(ranking, slip)) continue;
    if (is_doubtful(advisor, best, i)) return;
    add_edit(advisor, slip->edit.span, slip->edit.insert);
    last = slip;
  }
  give_fix(advisor);
}

bool advise_on_slip(Advisor *advisor, bool only_if_plain) {
  const Ranking *ranking = ranking_of(advisor);
  if (!ranking) return false;
  const Repair *best = &ranking->repairs[0];
  uint32_t index = first_certain(ranking);
  bool is_certain = index < best->edits.count;
  uint32_t own = 0;
  while (own < best->edits.count && best->slips[own]->kind == LOST_SEQUENCE)
    own++;
  // The parser stopped at a second expression, and whatever else is amiss comes later.
  bool is_several = own == best->edits.count ||
                    (own > 1 && advisor->input->failure.code == FAILURE_TRAILING_TEXT &&
                     is_agreed(ranking, best->slips[1]));
  if (only_if_plain && (is_several || !is_certain || !is_plain(advisor, best, index))) return false;

  advisor->guess = &best->edits;
  for (uint32_t i = 0; i < best->edits.count; i++) {
    if (is_forced(advisor, best, i)) advisor->guess = NULL;
  }
  if (is_several) {
    if (own < best->edits.count) advisor->guess = NULL;
    advise_on_several(advisor, best);
  } else if (is_certain) {
    describe(advisor, best->slips[index]);
    fix_slip(advisor, ranking, index);
  } else if (is_doubtful(advisor, best, own)) {
    describe(advisor, best->slips[own]);
  } else {
    name_both(advisor, ranking);
  }
  return true;
}

// The text parses only with all of a repair's edits or with none, so they make one fix.
bool advise_on_hidden_slip(Advisor *advisor, MistakeKind kind, const Node *node, Cost rival) {
  uint32_t at = node->span.from;
  if (!has_flaw(&verifier_of(advisor)->verdict, kind, at)) return false;
  const Ranking *ranking = ranking_of(advisor);
  if (!ranking || ranking->gain < CLEAR_GAIN || ranking->gain <= rival) return false;
  const Repair *best = &ranking->repairs[0];
  const Slip *first = best->slips[0];
  // The application that holds the slip is a better place to speak of it than one further out.
  bool is_further_out = at < first->owner.from && !is_quote(first) &&
                        is_cured(&advisor->verifier, &best->verdict, kind, first->owner.from);
  if (is_further_out || !is_cured(&advisor->verifier, &best->verdict, kind, at)) return false;

  if (is_batching(advisor)) return true;
  advisor->outcome = best->verdict;
  advisor->is_fix_unsafe = true;
  if (ranking->contenders > 1) {
    name_both(advisor, ranking);
    return true;
  }
  const Slip *last = best->slips[best->edits.count - 1];
  bool moves = best->edits.count == 2 && is_lost(first) != is_lost(last) &&
               (first->kind == LOST_CLOSE || last->kind == LOST_CLOSE);
  if (moves && first->kind == SURPLUS_CLOSE && first->owner.from == at && node->form &&
      node->count < form_info[node->form].arity && form_info[node->form].arity != ANY_COUNT) {
    give_hint(advisor, "'closesEarly',%q,%u,%u", callee_name(node), form_info[node->form].arity,
              node->count);
    give_related(advisor, first->edit.span);
    if (line_end(advisor->source, at) < first->edit.span.from) advisor->blamed = first->edit.span;
  } else if (moves) {
    const Slip *surplus = is_lost(first) ? last : first, *lost = is_lost(first) ? first : last;
    give_placed_hint(advisor, "misplacedParenthesis", source_at(advisor, first->owner),
                     surplus->edit.span.from, lost->edit.span.from);
    advisor->blamed = blame_for(advisor, first);
    give_related(advisor, blame_for(advisor, last));
  } else {
    describe(advisor, first);
  }
  for (uint32_t i = 0; i < best->edits.count; i++)
    add_edit(advisor, best->slips[i]->edit.span, best->slips[i]->edit.insert);
  give_fix(advisor);
  return true;
}
