// The slips that a reading may suppose between two tokens: a `(`, `)` or `,` lost or surplus.
#include "check/repair/beam.h"

enum {
  // A slip costs a little more where people seldom make it.
  UNUSUAL = 2,
  RARE = 4,
  OUT_OF_STYLE = 7,
  COST_OF_SEQUENCE = 12,
  // Tokens lost in a row, except at the end of the text.
  MAX_LOST = 8,
};

static void go_on(const Fork *fork, const Reading *reading, uint32_t lost);

static bool take_token(const Fork *fork, Reading *reading) {
  const Piece *piece = &fork->piece;
  Span span = piece->token.span;
  reading->at = span.to;
  reading->cost += fork->doubt;
  switch (piece->token.kind) {
  case TOKEN_OPEN:
    return take_open(fork->stats, reading, span.from);
  case TOKEN_CLOSE:
    return take_close(fork->stats, reading, piece->spot, span.to);
  case TOKEN_COMMA:
    return take_comma(reading);
  default:
    return is_atom(piece->token) && take_atom(fork->stats, reading, piece);
  }
}

static bool follows_closer(const Fork *fork) {
  return fork->gap.from > 0 && fork->stats->source.units[fork->gap.from - 1] == ')';
}

// A lost `)` goes back where it most likely was: before its comma, on the line that it left blank,
// or right after the last token.
static bool add_closer(const Fork *fork, Reading *reading) {
  const TextStats *stats = fork->stats;
  TokenKind next = fork->piece.token.kind;
  uint32_t at = fork->gap.from;
  Spot spot = fork->last_spot;
  Span blank;
  bool is_usual = follows_closer(fork) || next == TOKEN_END;
  if (next == TOKEN_COMMA) {
    at = fork->gap.to;
    spot = fork->piece.spot;
    is_usual |= spot.starts_line;
  } else if (!is_atom(fork->piece.token) && reading->open.margins.has_lines &&
             find_blank_line(stats->source, fork->gap, &blank) &&
             (stats->style.drops_closers || blank.to < stats->source.length)) {
    at = blank.to;
    spot = (Spot){blank.to - blank.from, blank.to - blank.from, true};
    is_usual = true;
  }
  Cost cost = COST_OF_SLIP + (is_usual ? 0 : UNUSUAL);
  return add_slip(stats, reading, LOST_CLOSE, (Span){at, at}, ")", cost) &&
         take_close(stats, reading, spot, at);
}

static bool add_opener(const Fork *fork, Reading *reading) {
  const TextStats *stats = fork->stats;
  Span gap = fork->gap;
  bool is_spaced = gap.to > gap.from && !fork->piece.spot.starts_line;
  bool is_empty = fork->piece.token.kind == TOKEN_CLOSE;

  bool is_out_of_style = is_spaced && !stats->style.pads_parentheses;
  Cost cost = COST_OF_SLIP + (is_empty ? RARE : is_out_of_style ? OUT_OF_STYLE : 0);
  if (!is_promising(fork, reading, cost - COST_OF_SLIP) || !take_open(stats, reading, gap.from))
    return false;
  bool takes_space = is_out_of_style && gap.to == gap.from + 1;
  return add_slip(stats, reading, LOST_OPEN, (Span){gap.from, gap.from + takes_space}, "(", cost);
}

static bool add_comma(const Fork *fork, Reading *reading) {
  const TextStats *stats = fork->stats;
  Span gap = fork->gap;
  const char *comma = gap.to == gap.from && !stats->style.is_tight ? ", " : ",";
  Span span = {gap.from, gap.from};
  if (reading->depth > 0)
    return add_slip(stats, reading, LOST_COMMA, span, comma, COST_OF_SLIP) && take_comma(reading);
  Cost cost = reading->is_sequence ? 0 : COST_OF_SEQUENCE;
  reading->is_sequence = true;
  return add_slip(stats, reading, LOST_SEQUENCE, span, comma, cost) && take_comma(reading);
}

static void add_lost(const Fork *fork, const Reading *reading, uint32_t lost,
                     bool (*add)(const Fork *, Reading *)) {
  if (lost == MAX_LOST || !is_promising(fork, reading, 0)) return;
  Reading copy = *reading;
  if (add(fork, &copy)) go_on(fork, &copy, lost + 1);
}

static void drop_token(const Fork *fork, const Reading *reading, SlipKind kind, Cost cost) {
  Reading copy = *reading;
  Span span = fork->piece.token.span;
  span.to = copy.at = span.from + 1;
  if (is_promising(fork, &copy, cost) && add_slip(fork->stats, &copy, kind, span, "", cost))
    offer(fork, &copy);
}

static void drop_surplus(const Fork *fork, const Reading *reading, bool is_stuck) {
  TokenKind following = fork->following;
  switch (fork->piece.token.kind) {
  case TOKEN_CLOSE: {
    bool is_doubled = follows_closer(fork) && !fork->piece.spot.starts_line;
    drop_token(fork, reading, SURPLUS_CLOSE, COST_OF_SLIP + (is_doubled ? 0 : 1));
    break;
  }
  case TOKEN_OPEN:
    if (is_stuck || following == TOKEN_COMMA || following == TOKEN_CLOSE)
      drop_token(fork, reading, SURPLUS_OPEN, COST_OF_SLIP + (is_stuck ? 0 : RARE + UNUSUAL));
    break;
  case TOKEN_COMMA:
    if (is_stuck || following == TOKEN_OPEN) drop_token(fork, reading, SURPLUS_COMMA, COST_OF_SLIP);
    break;
  case TOKEN_STRING:
  case TOKEN_STRAY_QUOTE:
    if (fork->stats->doubts_quotes)
      drop_token(fork, reading, SURPLUS_QUOTE, COST_OF_SLIP + 2 * RARE);
    break;
  default:
    break;
  }
}

static void finish(const Fork *fork, Reading reading) {
  while (reading.depth > 0) {
    if (!add_closer(fork, &reading)) return;
  }
  Span end = {fork->gap.from, fork->gap.from};
  if (reading.open.count == 0 ||
      (reading.is_sequence && !add_slip(fork->stats, &reading, LOST_SEQUENCE, end, ")", 0)))
    return;
  reading.at = fork->stats->source.length + 1;
  offer(fork, &reading);
}

// A comma at the top level is a sign of several expressions, unless it comes last.
static void begin_sequence(const Fork *fork, Reading reading) {
  reading.is_sequence = true;
  Span span = fork->piece.token.span;
  if (take_token(fork, &reading) &&
      add_slip(fork->stats, &reading, LOST_SEQUENCE, span, ",", COST_OF_SEQUENCE))
    offer(fork, &reading);
}

// `lost` counts the tokens that the reading has just supposed, before the real one.
static void go_on(const Fork *fork, const Reading *reading, uint32_t lost) {
  Token token = fork->piece.token;
  Reading copy = *reading;
  bool is_stuck = !take_token(fork, &copy);
  if (!is_stuck) offer(fork, &copy);
  if (fork->stats->doubts_quotes && !reading->has_operand) fork_at_quotes(fork, reading);
  if (token.kind == TOKEN_END) {
    finish(fork, *reading);
    return;
  }

  if (!is_stuck && token.kind >= TOKEN_NUMBER) fork_in_word(fork, reading);
  if (lost == 0) drop_surplus(fork, reading, is_stuck);
  // With extras, several expressions need neither a `do` nor commas.
  bool takes_commas = reading->depth > 0 || !fork->stats->extras;
  if (takes_commas && token.kind == TOKEN_COMMA && reading->depth == 0 && !reading->is_sequence &&
      fork->following != TOKEN_END)
    begin_sequence(fork, *reading);

  bool lacks_link = reading->has_operand && token.kind >= TOKEN_STRING;
  if (lacks_link && takes_commas) add_lost(fork, reading, lost, add_comma);
  if (lacks_link || (reading->has_operand && token.kind == TOKEN_CLOSE && lost == 0))
    add_lost(fork, reading, lost, add_opener);
  // Before another `)` on the same line, a `)` would be the same as after it.
  bool may_close = lacks_link || token.kind == TOKEN_COMMA || token.kind == TOKEN_OPEN ||
                   (token.kind == TOKEN_CLOSE && fork->piece.spot.starts_line);
  int32_t unclosed = (int32_t)reading->depth + fork->stats->balance[reading->at];
  if (may_close && reading->depth > 0 &&
      is_promising(fork, reading, unclosed > 0 ? 0 : 2 * COST_OF_SLIP))
    add_lost(fork, reading, lost, add_closer);
}

void fork_at_token(const Fork *fork, const Reading *reading) {
  go_on(fork, reading, 0);
}
