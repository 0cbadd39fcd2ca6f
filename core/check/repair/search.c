// Runs the beam over the text. It knows names only roughly, so the verifier ranks what it finds.
#include "check/repair/search.h"

enum {
  // Past this length, the beam narrows.
  LONG_TEXT = 1 << 16,
  MAX_TRIED = 10,
};

static Fork fork_at(Beam *beam, const TextStats *stats, LineCursor *lines, uint32_t at) {
  Token token = next_token(stats, at);
  Piece piece = piece_at(stats, token, spot_of(stats->source, lines, at, token.span.from));
  if (piece.facts.count > 0) piece.facts.count--;
  TokenKind following = is_atom(token) ? TOKEN_END : next_token(stats, token.span.to).kind;
  Spot last_spot = {at - lines->line_start, lines->indent, false};
  Cost doubt = 0;
  if (stats->doubts_quotes && token.kind == TOKEN_STRING)
    doubt = cost_of_contents(text_slice(stats->source, token.span.from, token.span.to));
  if (doubt > COST_OF_SLIP) doubt = COST_OF_SLIP;
  beam->best = NO_COST;
  return (Fork){beam, stats, {at, token.span.from}, piece, last_spot, following, doubt, 0};
}

// The readings of the whole text, cheapest first. If the text parses, one of them has no slips.
static uint32_t search_readings(const TextStats *stats, Reading found[BEAM_WIDTH]) {
  Verifier *verifier = stats->verifier;
  Beam *beam = arena_allocate(verifier->memory, &verifier->arena, sizeof(Beam));
  if (!beam || !stats->balance) return 0;
  uint32_t end = stats->source.length;
  uint32_t width = end > LONG_TEXT ? BEAM_WIDTH / 3 : BEAM_WIDTH;
  LineCursor lines = {0};
  beam->pool[beam->count++].reading.open.arity = ANY_COUNT;

  // A reading that is complete stands one past the end.
  for (uint32_t at = 0; at <= end && !verifier->memory->failed; at = hindmost(beam)) {
    uint32_t count = fill_beam(beam, at, width, found);
    Fork fork = fork_at(beam, stats, &lines, at);
    for (; fork.rank < count; fork.rank++)
      fork_at_token(&fork, &found[fork.rank]);
  }
  return verifier->memory->failed ? 0 : fill_beam(beam, end + 1, BEAM_WIDTH, found);
}

static Repair repair_from(const TextStats *stats, Reading reading) {
  // The search learns that a `do(` is lacking only when a second expression comes.
  Reading opening = {0};
  uint32_t start = next_token(stats, 0).span.from;
  if (reading.is_sequence) add_slip(stats, &opening, LOST_SEQUENCE, (Span){start, start}, "do(", 0);
  uint32_t count = opening.slips != NULL;
  for (const Slip *slip = reading.slips; slip; slip = slip->earlier)
    count++;

  Verifier *verifier = stats->verifier;
  const Slip **slips = arena_allocate(verifier->memory, &verifier->arena, count * sizeof(Slip *));
  Edit *edits = arena_allocate(verifier->memory, &verifier->arena, count * sizeof(Edit));
  if (!slips || !edits) return (Repair){0};
  const Slip *slip = reading.slips;
  for (uint32_t i = count; i > 0 && slip; i--) {
    slips[i - 1] = slip;
    edits[i - 1] = slip->edit;
    slip = slip->earlier ? slip->earlier : opening.slips;
  }
  Repair repair = {.slips = slips, .edits = {edits, count, count}};
  repair.verdict = try_edits(verifier, &repair.edits);
  repair.cost = reading.cost + repair.verdict.cost;
  return repair;
}

static void insert_in_order(Ranking *ranking, Repair repair) {
  uint32_t place = ranking->count++;
  for (; place > 0 && repair.cost < ranking->repairs[place - 1].cost; place--)
    ranking->repairs[place] = ranking->repairs[place - 1];
  ranking->repairs[place] = repair;
}

Ranking *rank_repairs(const TextStats *stats) {
  Verifier *verifier = stats->verifier;
  Ranking *ranking = arena_allocate(verifier->memory, &verifier->arena, sizeof(Ranking));
  if (!ranking) return NULL;
  Reading readings[BEAM_WIDTH];
  uint32_t count = search_readings(stats, readings);

  // It runs once, with an allowance of its own, so that misspelt names keep theirs.
  uint32_t tries_left = verifier->tries_left;
  verifier->tries_left = verifier->tries_allowed;
  Cost unchanged = 0;
  for (uint32_t i = 0; i < count; i++) {
    const Reading *reading = &readings[i];
    if (!reading->slips) unchanged = reading->cost + verifier->verdict.cost;
    if (!reading->slips || i >= MAX_TRIED ||
        projected_cost(stats, reading) > projected_cost(stats, &readings[0]) + MAX_LAG)
      continue;
    Repair repair = repair_from(stats, *reading);
    if (repair.verdict.parses) insert_in_order(ranking, repair);
  }
  verifier->tries_left = tries_left;
  if (ranking->count == 0) return ranking;
  Cost best = ranking->repairs[0].cost;
  // To be less unusual is no reason to change a text that parses.
  Cost less_unusual = verifier->verdict.unusual_cost - ranking->repairs[0].verdict.unusual_cost;
  ranking->gain = unchanged - best - (less_unusual > 0 ? less_unusual : 0);
  // Nor are wrong counts, however many: they can pay for a move of a `)`, but never show a gain.
  const Repair *first = &ranking->repairs[0];
  Cost slips = COST_OF_SLIP * (Cost)(first->edits.count < 2 ? 2 : first->edits.count);
  Cost recounted = verifier->verdict.count_cost - first->verdict.count_cost;
  if (recounted > slips) ranking->gain -= recounted - slips;
  while (ranking->contenders < ranking->count &&
         ranking->repairs[ranking->contenders].cost < best + CLEAR_LEAD)
    ranking->contenders++;
  return ranking;
}

bool has_slip(const Repair *repair, const Slip *slip) {
  uint32_t at = slip->edit.span.from, low = 0, high = repair->edits.count;
  while (low < high) {
    uint32_t middle = (low + high) / 2;
    if (repair->edits.items[middle].span.from < at)
      low = middle + 1;
    else
      high = middle;
  }
  for (; low < repair->edits.count && repair->edits.items[low].span.from == at; low++) {
    if (repair->slips[low]->kind == slip->kind) return true;
  }
  return false;
}
