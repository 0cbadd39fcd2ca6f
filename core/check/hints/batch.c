// One fix for many mistakes of a kind, such as a thousand misspelt names. To verify each would take
// a pass over the text for each. So we ask for the advice on all the others with the verifier off,
// keep the fixes of those that get the same hint, and verify them together.
#include "check/hints/advice.h"

#include <stdlib.h>

// Fewer are better mended one by one, each with its own explanation.
enum { MIN_BATCH = 10 };
enum { RESERVED_TRIES = 4 };

typedef struct {
  Advisor *advisor;
  // Of the advice that is being extended: its edits, its hint's code, and the end of its output.
  Edits first;
  Span hint_code;
  uint32_t written;
  // One edit for each further fix.
  Edits edits;
} Batch;

static bool touches_first(const Batch *batch, Span span) {
  return edits_reach(&batch->first, (Span){span.from - (span.from > 0), span.to + 1});
}

// Takes back the advice just given, and keeps its fix if it belongs.
static void collect(Batch *batch) {
  Advisor *advisor = batch->advisor;
  Verifier *verifier = &advisor->verifier;
  EggText out = builder_text(advisor->out);
  Span span = edited_span(&advisor->edits), code = advisor->hint_code;
  if (advisor->has_fix && !verifier->memory->failed && !touches_first(batch, span) &&
      text_equal(text_slice(out, code.from, code.to),
                 text_slice(out, batch->hint_code.from, batch->hint_code.to))) {
    compose(advisor, "");
    append_edited(&advisor->draft, advisor->source, span, &advisor->edits);
    EggText insert = text_copy(verifier->memory, &verifier->arena, builder_text(&advisor->draft));
    VECTOR_PUSH(verifier->memory, &batch->edits, (Edit){span, insert});
  }
  advisor->out->count = batch->written;
  begin_advice(advisor, span);
}

static void collect_from_tree(Batch *batch) {
  Advisor *advisor = batch->advisor;
  const Mistakes *mistakes = &advisor->verifier.mistakes;
  for (uint32_t i = 0; i < mistakes->count && mistakes->count >= MIN_BATCH; i++) {
    const Mistake *mistake = &mistakes->items[i];
    if (mistake->kind == MISTAKE_UNBOUND || mistake->kind == MISTAKE_UNBOUND_SET)
      advise_on_unbound_mistake(advisor, mistake);
    if (mistake->kind == MISTAKE_BUILTIN_COUNT)
      advise_on_builtin(advisor, mistake->node, constant_builtin(mistake->node->callee));
    collect(batch);
  }
}

static void collect_from_tokens(Batch *batch) {
  Advisor *advisor = batch->advisor;
  Surroundings around = {.found = token_after(advisor, 0)};
  for (uint32_t seen_to = 0; move_on(advisor, &around);) {
    Token found = around.found;
    if (found.span.from < seen_to) continue;
    bool follows_operand = is_atom(around.before) || around.before.kind == TOKEN_CLOSE;
    bool has_brackets = found.kind == TOKEN_WORD && advise_on_brackets(advisor, found.span);
    if (!has_brackets && (follows_operand ? is_atom(found) : found.kind == TOKEN_OPEN))
      advise_on_foreign_syntax(advisor, &around);
    seen_to = edited_span(&advisor->edits).to;
    collect(batch);
  }
}

static int compare_edits(const void *one, const void *other) {
  uint32_t first = ((const Edit *)one)->span.from, second = ((const Edit *)other)->span.from;
  return (first > second) - (first < second);
}

// Drops each edit that overlaps an earlier one, and each new name that the verdict finds fault
// with.
static void keep_sound_edits(Batch *batch, const Verdict *verdict) {
  Edits *edits = &batch->edits;
  uint32_t kept = 0;
  for (uint32_t i = 0; i < edits->count; i++) {
    Edit edit = edits->items[i];
    const Flaw *flaw = flaw_from(verdict, edit.span.from);
    bool is_faulty = flaw && flaw->at == edit.span.from && !text_has_any(edit.insert, "(");
    bool overlaps = kept > 0 && edit.span.from <= edits->items[kept - 1].span.to;
    if (touches_first(batch, edit.span) || !(is_faulty || overlaps)) edits->items[kept++] = edit;
  }
  edits->count = kept;
}

// Whether the batch, with the first fix in it, is better than the text as it stands.
static bool verify_batch(Batch *batch) {
  Verifier *verifier = &batch->advisor->verifier;
  Edits *edits = &batch->edits;
  if (edits->count + 1 < MIN_BATCH) return false;
  for (uint32_t i = 0; i < batch->first.count; i++)
    VECTOR_PUSH(verifier->memory, edits, batch->first.items[i]);
  qsort(edits->items, edits->count, sizeof(Edit), compare_edits);
  verifier->tries_left += 2;
  Verdict verdict = {0};
  for (int pass = 0; pass < 2; pass++) {
    keep_sound_edits(batch, &verdict);
    verdict = try_edits(verifier, edits);
  }
  if (verifier->verdict.parses) return verdict.parses && verdict.cost < verifier->verdict.cost;
  return verdict.parses || verdict.stop >= edited_span(&batch->first).to;
}

void extend_fix(Advisor *advisor) {
  Verifier *verifier = &advisor->verifier;
  if (!advisor->has_fix || advisor->has_batched || verifier->tries_allowed == 0) return;
  advisor->has_batched = true;
  Batch batch = {.advisor = advisor,
                 .first = advisor->edits,
                 .hint_code = advisor->hint_code,
                 .written = advisor->out->count};
  Span blamed = advisor->blamed;
  Verdict outcome = advisor->outcome;
  const Edits *guess = advisor->guess;
  bool is_unsafe = advisor->is_fix_unsafe;
  uint32_t tries_left = verifier->tries_left;

  advisor->edits = (Edits){0};
  begin_advice(advisor, blamed);
  verifier->tries_left = 0;
  verifier->is_batching = true;
  (verifier->verdict.parses ? collect_from_tree : collect_from_tokens)(&batch);
  verifier->is_batching = false;
  verifier->tries_left = tries_left;
  VECTOR_FREE(verifier->memory, &advisor->edits);

  bool is_sound = verify_batch(&batch);
  begin_advice(advisor, blamed);
  advisor->edits = is_sound ? batch.edits : batch.first;
  advisor->outcome = outcome;
  advisor->guess = guess;
  advisor->is_fix_unsafe = is_unsafe;
  give_fix(advisor);
  VECTOR_FREE(verifier->memory, is_sound ? &batch.first : &batch.edits);
}

void draw_on_reserve(Advisor *advisor, const Mistake *mistake) {
  Verifier *verifier = &advisor->verifier;
  bool is_set = mistake->kind == MISTAKE_UNBOUND_SET;
  if (verifier->tries_allowed == 0 || verifier->tries_left > 0 || advisor->has_used_reserve ||
      (!is_set && mistake->kind != MISTAKE_UNBOUND))
    return;
  uint32_t written = advisor->out->count;
  begin_advice(advisor, mistake->node->span);
  verifier->is_batching = true;
  advise_on_unbound(advisor, mistake->node, is_set);
  verifier->is_batching = false;
  advisor->out->count = written;
  advisor->has_used_reserve = advisor->has_fix;
  if (advisor->has_fix) verifier->tries_left = RESERVED_TRIES;
}
