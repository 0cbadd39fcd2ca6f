// The beam. Readings move through the text together: those that are furthest behind go next, and
// compete with each other, having read the same text.
#include "check/search.h"

enum {
  // Enough for a `)` in the wrong place, which is two slips, to live until it proves its worth.
  MARGIN = 2 * COST_OF_SLIP + 5,
  // Against a reading that is further on, and may just have taken code for a string.
  WIDE_MARGIN = 3 * MARGIN,
  POOL_SIZE = 3 * BEAM_WIDTH,
  // Past this length, the beam narrows.
  LONG_TEXT = 1 << 16,
  NO_COST = INT32_MAX / 2,
};

typedef struct {
  Reading reading;
  Cost outlook;
} Entry;

struct Search {
  Entry pool[POOL_SIZE];
  uint32_t count;
  // The lowest outlook that has been offered at this fork.
  Cost best;
};

Piece piece_at(const Survey *survey, Token token, Spot spot) {
  Piece piece = {token, spot, {.arity = ANY_COUNT}};
  if (token.kind == TOKEN_WORD)
    piece.facts = facts_of_word(survey, text_slice(survey->source, token.span.from, token.span.to));
  return piece;
}

bool is_promising(const Fork *fork, const Reading *reading, Cost more) {
  return outlook(fork->survey, reading) + more <= fork->search->best + MARGIN;
}

// Of two that cost the same, the later slip is the likelier: until then nothing was amiss.
static bool is_better(const Entry *entry, const Entry *other) {
  if (entry->outlook != other->outlook) return entry->outlook < other->outlook;
  const Slip *mine = entry->reading.slips, *theirs = other->reading.slips;
  return theirs && (!mine || mine->edit.span.from > theirs->edit.span.from);
}

static bool is_same(const Reading *one, const Reading *other) {
  return one->hash == other->hash && one->at == other->at &&
         one->has_operand == other->has_operand && one->is_sequence == other->is_sequence;
}

// The entry that a new one must beat to get in, if any.
static Entry *rival_of(Search *search, const Reading *reading) {
  for (uint32_t i = 0; i < search->count; i++) {
    if (is_same(&search->pool[i].reading, reading)) return &search->pool[i];
  }
  Entry *worst = NULL;
  for (uint32_t i = 0; search->count == POOL_SIZE && i < POOL_SIZE; i++) {
    Entry *entry = &search->pool[i];
    if (entry->reading.slips && (!worst || is_better(worst, entry))) worst = entry;
  }
  return worst;
}

// The reading with no slips is never dropped, because repairs are measured against it.
void offer(const Fork *fork, const Reading *reading) {
  Search *search = fork->search;
  Entry entry = {*reading, outlook(fork->survey, reading)};
  if (reading->slips && entry.outlook > search->best + MARGIN) return;
  if (entry.outlook < search->best) search->best = entry.outlook;
  Entry *rival = rival_of(search, reading);
  if (!rival && search->count < POOL_SIZE)
    search->pool[search->count++] = entry;
  else if (rival && (!reading->slips || (rival->reading.slips && is_better(&entry, rival))))
    *rival = entry;
}

// Two readings with the same applications open have the same future, so the gap between them stays.
static bool is_left_behind(const Entry *entry, const Entry *leader) {
  const Reading *one = &entry->reading, *other = &leader->reading;
  return entry->outlook >= leader->outlook + MAX_LAG && one->open.lineage == other->open.lineage &&
         one->has_operand == other->has_operand;
}

// Moves the best readings at an offset into the beam, in order, and drops the others there.
static uint32_t fill_beam(Search *search, uint32_t at, uint32_t width, Reading *beam) {
  const Entry *ranked[POOL_SIZE];
  uint32_t count = 0;
  Cost limit = NO_COST;
  for (uint32_t i = 0; i < search->count; i++) {
    const Entry *entry = &search->pool[i];
    Cost bound = entry->outlook + (entry->reading.at == at ? MARGIN : WIDE_MARGIN);
    if (bound < limit) limit = bound;
    if (entry->reading.at != at) continue;
    uint32_t place = count++;
    for (; place > 0 && is_better(entry, ranked[place - 1]); place--)
      ranked[place] = ranked[place - 1];
    ranked[place] = entry;
  }
  uint32_t kept = 0;
  for (uint32_t i = 0; i < count; i++) {
    bool has_hope =
        kept + 1 < width && ranked[i]->outlook <= limit && !is_left_behind(ranked[i], ranked[0]);
    if (has_hope || !ranked[i]->reading.slips) beam[kept++] = ranked[i]->reading;
  }
  uint32_t left = 0;
  for (uint32_t i = 0; i < search->count; i++) {
    if (search->pool[i].reading.at != at) search->pool[left++] = search->pool[i];
  }
  search->count = left;
  return kept;
}

static uint32_t hindmost(const Search *search) {
  uint32_t at = UINT32_MAX;
  for (uint32_t i = 0; i < search->count; i++) {
    if (search->pool[i].reading.at < at) at = search->pool[i].reading.at;
  }
  return at;
}

static Fork fork_at(Search *search, const Survey *survey, LineCursor *lines, uint32_t at) {
  Token token = next_token(survey, at);
  Piece piece = piece_at(survey, token, spot_of(survey->source, lines, at, token.span.from));
  if (piece.facts.count > 0) piece.facts.count--;
  TokenKind following = is_atom(token) ? TOKEN_END : next_token(survey, token.span.to).kind;
  Spot last_spot = {at - lines->line_start, lines->indent, false};
  Cost doubt = 0;
  if (survey->doubts_quotes && token.kind == TOKEN_STRING)
    doubt = cost_of_contents(text_slice(survey->source, token.span.from, token.span.to));
  if (doubt > COST_OF_SLIP) doubt = COST_OF_SLIP;
  search->best = NO_COST;
  return (Fork){search, survey, {at, token.span.from}, piece, last_spot, following, doubt, 0};
}

uint32_t search_readings(const Survey *survey, Reading found[BEAM_WIDTH]) {
  Trials *trials = survey->trials;
  Search *search = arena_allocate(trials->memory, &trials->arena, sizeof(Search));
  if (!search || !survey->balance) return 0;
  uint32_t end = survey->source.length;
  uint32_t width = end > LONG_TEXT ? BEAM_WIDTH / 3 : BEAM_WIDTH;
  LineCursor lines = {0};
  search->pool[search->count++].reading.open.arity = ANY_COUNT;

  // A reading that is complete stands one past the end.
  for (uint32_t at = 0; at <= end && !trials->memory->failed; at = hindmost(search)) {
    uint32_t count = fill_beam(search, at, width, found);
    Fork fork = fork_at(search, survey, &lines, at);
    for (; fork.rank < count; fork.rank++)
      fork_at_token(&fork, &found[fork.rank]);
  }
  return trials->memory->failed ? 0 : fill_beam(search, end + 1, BEAM_WIDTH, found);
}
