// The beam. Readings move through the text together: those that are furthest behind go next, and
// compete with each other, having read the same text.
#include "check/repair/beam.h"

enum {
  // Enough for a `)` in the wrong place, which is two slips, to live until it proves its worth.
  MARGIN = 2 * COST_OF_SLIP + 5,
  // Against a reading that is further on, and may just have taken code for a string.
  WIDE_MARGIN = 3 * MARGIN,
};

Piece piece_at(const TextStats *stats, Token token, Spot spot) {
  Piece piece = {token, spot, {.arity = ANY_COUNT}};
  if (token.kind == TOKEN_WORD)
    piece.facts = facts_of_word(stats, text_slice(stats->source, token.span.from, token.span.to));
  return piece;
}

bool is_promising(const Fork *fork, const Reading *reading, Cost more) {
  return projected_cost(fork->stats, reading) + more <= fork->beam->best + MARGIN;
}

// Of two that cost the same, the later slip is the likelier: until then nothing was amiss.
static bool is_better(const Entry *entry, const Entry *other) {
  if (entry->projected_cost != other->projected_cost)
    return entry->projected_cost < other->projected_cost;
  const Slip *mine = entry->reading.slips, *theirs = other->reading.slips;
  return theirs && (!mine || mine->edit.span.from > theirs->edit.span.from);
}

static bool is_same(const Reading *one, const Reading *other) {
  return one->hash == other->hash && one->at == other->at &&
         one->has_operand == other->has_operand && one->is_sequence == other->is_sequence;
}

// The entry that a new one must beat to get in, if any.
static Entry *rival_of(Beam *beam, const Reading *reading) {
  for (uint32_t i = 0; i < beam->count; i++) {
    if (is_same(&beam->pool[i].reading, reading)) return &beam->pool[i];
  }
  Entry *worst = NULL;
  for (uint32_t i = 0; beam->count == POOL_SIZE && i < POOL_SIZE; i++) {
    Entry *entry = &beam->pool[i];
    if (entry->reading.slips && (!worst || is_better(worst, entry))) worst = entry;
  }
  return worst;
}

// The reading with no slips is never dropped, because repairs are measured against it.
void offer(const Fork *fork, const Reading *reading) {
  Beam *beam = fork->beam;
  Entry entry = {*reading, projected_cost(fork->stats, reading)};
  if (reading->slips && entry.projected_cost > beam->best + MARGIN) return;
  if (entry.projected_cost < beam->best) beam->best = entry.projected_cost;
  Entry *rival = rival_of(beam, reading);
  if (!rival && beam->count < POOL_SIZE)
    beam->pool[beam->count++] = entry;
  else if (rival && (!reading->slips || (rival->reading.slips && is_better(&entry, rival))))
    *rival = entry;
}

// Two readings with the same applications open have the same future, so the gap between them stays.
static bool is_left_behind(const Entry *entry, const Entry *leader) {
  const Reading *one = &entry->reading, *other = &leader->reading;
  return entry->projected_cost >= leader->projected_cost + MAX_LAG &&
         one->open.path_hash == other->open.path_hash && one->has_operand == other->has_operand;
}

uint32_t fill_beam(Beam *beam, uint32_t at, uint32_t width, Reading *best) {
  const Entry *ranked[POOL_SIZE];
  uint32_t count = 0;
  Cost limit = NO_COST;
  for (uint32_t i = 0; i < beam->count; i++) {
    const Entry *entry = &beam->pool[i];
    Cost bound = entry->projected_cost + (entry->reading.at == at ? MARGIN : WIDE_MARGIN);
    if (bound < limit) limit = bound;
    if (entry->reading.at != at) continue;
    uint32_t place = count++;
    for (; place > 0 && is_better(entry, ranked[place - 1]); place--)
      ranked[place] = ranked[place - 1];
    ranked[place] = entry;
  }
  uint32_t kept = 0;
  for (uint32_t i = 0; i < count; i++) {
    bool has_hope = kept + 1 < width && ranked[i]->projected_cost <= limit &&
                    !is_left_behind(ranked[i], ranked[0]);
    if (has_hope || !ranked[i]->reading.slips) best[kept++] = ranked[i]->reading;
  }
  uint32_t left = 0;
  for (uint32_t i = 0; i < beam->count; i++) {
    if (beam->pool[i].reading.at != at) beam->pool[left++] = beam->pool[i];
  }
  beam->count = left;
  return kept;
}

uint32_t hindmost(const Beam *beam) {
  uint32_t at = UINT32_MAX;
  for (uint32_t i = 0; i < beam->count; i++) {
    if (beam->pool[i].reading.at < at) at = beam->pool[i].reading.at;
  }
  return at;
}
