// The slips that change where atoms begin and end. A lost `(` or `,` runs two words into one, a
// stray one cuts a word in two, and a lost quote turns code into a string or a string into code.
#include "check/repair/beam.h"

enum {
  MAX_WORD = 64,
  // How far from one quote we look for the place of its partner, and how many places we try.
  MAX_STRING = 400,
  MAX_ENDS = 12,

  UNSEEN_HALF = 4,
  // Where commas have a space after them, that was lost as well.
  LOST_SPACE = 6,
  CUT_WORD = 2,
  // A string that a slip would make is suspect if it looks like code.
  COMMA_IN_STRING = 5,
  CALL_IN_STRING = 12,
  UNMATCHED_IN_STRING = 6,
  LINE_IN_STRING = 8,
  EMPTY_STRING = 5,
};

// The kind is TOKEN_END unless the text is just one atom.
static Piece piece_of(const Fork *fork, EggText text, Span span) {
  Token token = scan(text, 0, fork->stats->extras);
  bool is_whole = token.span.to == text.length;
  Piece piece = {{is_whole ? token.kind : TOKEN_END, span}, fork->piece.spot, {.arity = ANY_COUNT}};
  if (piece.token.kind == TOKEN_WORD) piece.facts = facts_of_word(fork->stats, text);
  return piece;
}

static Piece part_of_text(const Fork *fork, uint32_t from, uint32_t to) {
  return piece_of(fork, text_slice(fork->stats->source, from, to), (Span){from, to});
}

static bool is_seen(const Piece *piece) {
  return piece->token.kind == TOKEN_NUMBER || piece->facts.is_given || piece->facts.count > 0;
}

static bool is_sign(Char unit) {
  return unit < 0x80 && !is_ascii_letter(unit) && !is_digit(unit);
}

// A sign in front of something is far more often meant as in other languages: `-1`, `**`, `!x`.
static bool may_have_lost_comma(const Fork *fork, const Reading *reading, uint32_t at) {
  const Char *units = fork->stats->source.units;
  bool is_tight = fork->stats->style.is_tight;
  if (reading->depth == 0) return false;
  if (fork->piece.token.kind == TOKEN_NUMBER) {
    const Application *open = &reading->open;
    return is_tight && open->arity != ANY_COUNT && open->count + 2 <= open->arity &&
           is_digit(units[at - 1]);
  }
  if (!is_sign(units[fork->piece.token.span.from])) return true;
  return is_tight && !is_sign(units[at]) && units[at - 1] != '-';
}

static bool lacks_opener(const Fork *fork, const Reading *reading) {
  return (int32_t)reading->depth + fork->stats->balance[reading->at] < 0;
}

static void split_at(const Fork *fork, const Reading *reading, uint32_t at) {
  const TextStats *stats = fork->stats;
  Span word = fork->piece.token.span;
  Piece left = part_of_text(fork, word.from, at), right = part_of_text(fork, at, word.to);
  if (!is_atom(left.token) || !is_atom(right.token) || !(is_seen(&left) || is_seen(&right))) return;
  right.spot = (Spot){left.spot.column + at - word.from + 1, left.spot.indent, false};
  const Char *units = stats->source.units;
  if (right.token.kind == TOKEN_NUMBER && units[at] == '0' && word.to > at + 1) return;
  // Unless a `)` is left over, `-1` and `-x` are meant as in other languages.
  if (at == word.from + 1 && units[word.from] == '-' && !lacks_opener(fork, reading)) return;
  bool cuts_digits = is_digit(units[at - 1]) && is_digit(units[at]);
  if (cuts_digits && !is_seen(&left)) return;

  Cost cost = COST_OF_SLIP + (is_seen(&left) && is_seen(&right) ? 0 : UNSEEN_HALF);
  Reading split = *reading;
  if (!take_atom(stats, &split, &left)) return;
  Reading call = split;
  if (left.token.kind == TOKEN_WORD && is_seen(&left) && take_open(stats, &call, at) &&
      is_promising(fork, &call, cost) &&
      add_slip(stats, &call, LOST_OPEN, (Span){at, at}, "(", cost) &&
      take_atom(stats, &call, &right))
    offer(fork, &call);

  bool is_tight = stats->style.is_tight;
  cost += is_tight ? 0 : LOST_SPACE;
  if (may_have_lost_comma(fork, reading, at) && is_promising(fork, &split, cost) &&
      add_slip(stats, &split, LOST_COMMA, (Span){at, at}, is_tight ? "," : ", ", cost) &&
      take_comma(&split) && take_atom(stats, &split, &right))
    offer(fork, &split);
}

// Reads on past a `(`, `)` or `,` that has a word on each side, if the two make a word of the text.
static void join(const Fork *fork, const Reading *reading) {
  const TextStats *stats = fork->stats;
  EggText source = stats->source;
  Span left = fork->piece.token.span;
  if (left.to + 1 >= source.length || !is_word_char(source.units[left.to + 1])) return;
  Char mark = source.units[left.to];
  bool is_number = fork->piece.token.kind == TOKEN_NUMBER;
  // `1,2` and `1(2` are two numbers, but no number starts as the end of `1,000` does.
  bool is_padded = text_has_at(source, left.to + 1, "00");
  if (!is_one_of(mark, is_number && !is_padded ? ")" : "(),")) return;

  Char units[MAX_WORD];
  uint32_t length = 0, to = left.from;
  for (; to < source.length && (to == left.to || is_word_char(source.units[to])); to++) {
    if (length == MAX_WORD) return;
    if (to != left.to) units[length++] = source.units[to];
  }
  Piece whole = piece_of(fork, (EggText){units, length}, (Span){left.from, to});
  Piece right = part_of_text(fork, left.to + 1, to);
  // A name that occurs nowhere else is what two halves make only if they occur nowhere else too.
  bool are_halves_new = !is_seen(&fork->piece) && !right.facts.is_given && right.facts.count == 1;
  if (!is_atom(whole.token) || !(is_seen(&whole) || (are_halves_new && mark != '('))) return;
  SlipKind kind = mark == '(' ? SURPLUS_OPEN : mark == ')' ? SURPLUS_CLOSE : SURPLUS_COMMA;
  Cost cost = COST_OF_SLIP + CUT_WORD + (is_seen(&whole) ? 0 : COST_OF_SLIP);
  Reading joined = *reading;
  if (take_atom(stats, &joined, &whole) && is_promising(fork, &joined, cost) &&
      add_slip(stats, &joined, kind, (Span){left.to, left.to + 1}, "", cost))
    offer(fork, &joined);
}

void fork_in_word(const Fork *fork, const Reading *reading) {
  Span word = fork->piece.token.span;
  if (word.to - word.from > MAX_WORD || !is_promising(fork, reading, 0)) return;
  // These are rare, so only the readings in the lead may suppose them.
  if (fork->rank >= BEAM_WIDTH / 4) return;
  join(fork, reading);
  const WordFacts *facts = &fork->piece.facts;
  bool is_established = facts->is_given || (facts->count > 0 && facts->bindings > 0);
  if (is_established && (facts->is_given || !lacks_opener(fork, reading))) return;
  for (uint32_t at = word.from + 1; at < word.to; at++)
    split_at(fork, reading, at);
}

Cost cost_of_contents(EggText text) {
  Cost cost = text.length == 0 ? EMPTY_STRING : 0;
  int32_t depth = 0;
  for (uint32_t at = 0; at < text.length; at++) {
    Char unit = text.units[at];
    if (unit == ',') cost += COMMA_IN_STRING;
    if (unit == '\n') cost += LINE_IN_STRING;
    if (unit == ')' && depth == 0) cost += UNMATCHED_IN_STRING;
    depth += (unit == '(') - (unit == ')' && depth > 0);
  }
  return cost + depth * UNMATCHED_IN_STRING;
}

// `string` holds the one quote that is there.
static void add_quote(const Fork *fork, const Reading *reading, SlipKind kind, Span string) {
  bool opens = kind == LOST_OPENING_QUOTE;
  uint32_t at = opens ? string.from : string.to;
  EggText contents = text_slice(fork->stats->source, string.from + !opens, string.to - opens);
  Cost cost = COST_OF_SLIP + cost_of_contents(contents);
  bool starts_with_call = opens && fork->piece.facts.is_given &&
                          text_has_at(fork->stats->source, fork->piece.token.span.to, "(");
  if (starts_with_call) cost += CALL_IN_STRING;
  Piece piece = {{TOKEN_STRING, string}, fork->piece.spot, {.arity = ANY_COUNT}};
  Reading quoted = *reading;
  if (!take_atom(fork->stats, &quoted, &piece) || !is_promising(fork, &quoted, cost)) return;
  Slip *slip = add_slip(fork->stats, &quoted, kind, (Span){at, at}, "\"", cost);
  if (!slip) return;
  slip->owner = string;
  offer(fork, &quoted);
}

// Spaces before the token are the string's own, but for the one that usually follows a comma.
static uint32_t string_start(const Fork *fork) {
  const TextStats *stats = fork->stats;
  Span gap = fork->gap;
  // What looks like a comment may be the string.
  uint32_t next = gap.from;
  while (next < gap.to && stats->source.units[next] == ' ')
    next++;
  bool has_comment = gap.from > 0 && text_has_at(stats->source, next, "#");
  if (fork->piece.spot.starts_line && !has_comment) return gap.to;
  bool follows_comma = stats->source.units[gap.from - 1] == ',';
  bool is_padded = follows_comma && !stats->style.is_tight;
  return gap.from + (is_padded && gap.from < gap.to);
}

void fork_at_quotes(const Fork *fork, const Reading *reading) {
  EggText source = fork->stats->source;
  uint32_t from = fork->gap.to;
  if (!is_promising(fork, reading, COST_OF_SLIP)) return;
  if (source.length - from > MAX_STRING) source.length = from + MAX_STRING;

  uint32_t start = string_start(fork), quote = start;
  while (quote < source.length && source.units[quote] != '"' && !is_line_end(source.units[quote]))
    quote++;
  if (quote > start && text_has_at(source, quote, "\""))
    add_quote(fork, reading, LOST_OPENING_QUOTE, (Span){start, quote + 1});

  if (!text_has_at(source, from, "\"")) return;
  for (uint32_t at = from + 1, ends = 0; ends < MAX_ENDS; at++) {
    bool is_last = at == source.length;
    if (is_last || is_one_of(source.units[at], ",)") || is_line_end(source.units[at])) {
      add_quote(fork, reading, LOST_CLOSING_QUOTE, (Span){from, at});
      ends++;
    }
    if (is_last || source.units[at] == '"') return;
  }
}
