// The search knows names only roughly. Here its estimate gives way to the verdict of a trial.
#include "check/ranking.h"

// The rest of the allowance is for misspelt names.
enum { MAX_TRIED = 10 };

static Repair repair_from(const Survey *survey, Reading reading) {
  // The search learns that a `do(` is lacking only when a second expression comes.
  Reading opening = {0};
  uint32_t start = next_token(survey, 0).span.from;
  if (reading.is_sequence) suppose(survey, &opening, LOST_SEQUENCE, (Span){start, start}, "do(", 0);
  uint32_t count = opening.slips != NULL;
  for (const Slip *slip = reading.slips; slip; slip = slip->earlier)
    count++;

  Trials *trials = survey->trials;
  const Slip **slips = arena_allocate(trials->memory, &trials->arena, count * sizeof(Slip *));
  Edit *edits = arena_allocate(trials->memory, &trials->arena, count * sizeof(Edit));
  if (!slips || !edits) return (Repair){0};
  const Slip *slip = reading.slips;
  for (uint32_t i = count; i > 0 && slip; i--) {
    slips[i - 1] = slip;
    edits[i - 1] = slip->edit;
    slip = slip->earlier ? slip->earlier : opening.slips;
  }
  Repair repair = {.slips = slips, .edits = {edits, count, count}};
  repair.verdict = try_edits(trials, &repair.edits);
  repair.cost = reading.cost + repair.verdict.cost;
  return repair;
}

static void insert_in_order(Ranking *ranking, Repair repair) {
  uint32_t place = ranking->count++;
  for (; place > 0 && repair.cost < ranking->repairs[place - 1].cost; place--)
    ranking->repairs[place] = ranking->repairs[place - 1];
  ranking->repairs[place] = repair;
}

Ranking *rank_repairs(const Survey *survey) {
  Trials *trials = survey->trials;
  Ranking *ranking = arena_allocate(trials->memory, &trials->arena, sizeof(Ranking));
  if (!ranking) return NULL;
  Reading readings[BEAM_WIDTH];
  uint32_t count = search_readings(survey, readings);

  Cost unchanged = 0;
  for (uint32_t i = 0; i < count; i++) {
    const Reading *reading = &readings[i];
    if (!reading->slips) unchanged = reading->cost + trials->verdict.cost;
    if (!reading->slips || i >= MAX_TRIED ||
        outlook(survey, reading) > outlook(survey, &readings[0]) + MAX_LAG)
      continue;
    Repair repair = repair_from(survey, *reading);
    if (repair.verdict.parses) insert_in_order(ranking, repair);
  }
  if (ranking->count == 0) return ranking;
  Cost best = ranking->repairs[0].cost;
  // To be less odd is no reason to change a text that parses.
  Cost less_odd = trials->verdict.oddness - ranking->repairs[0].verdict.oddness;
  ranking->gain = unchanged - best - (less_odd > 0 ? less_odd : 0);
  while (ranking->contenders < ranking->count &&
         ranking->repairs[ranking->contenders].cost < best + CLEAR_LEAD)
    ranking->contenders++;
  return ranking;
}

bool supposes(const Repair *repair, const Slip *slip) {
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
