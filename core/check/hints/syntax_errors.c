// Finds the cause of a syntax error, which is often well before the place where it shows.
//
// The search can make any text parse, `1 + 2` included, so it is trusted first only with a slip
// that has nothing else amiss around it. Otherwise the ways of other languages have their turn.
#include "check/hints/advice.h"

static Surroundings surroundings_of(Advisor *advisor, uint32_t offset) {
  // Where the expression that is being read starts, in each application that is open.
  uint32_t starts[EGG_MAX_NESTING + 1] = {0};
  uint32_t depth = 0;
  Surroundings around = {.found = token_after(advisor, 0)};
  while (around.found.span.from < offset) {
    around.before = around.found;
    if (is_atom(around.before)) starts[depth] = around.before.span.from;
    depth += (around.before.kind == TOKEN_OPEN) - (around.before.kind == TOKEN_CLOSE);
    around.found = token_after(advisor, around.before.span.to);
  }
  around.operand = starts[depth];
  return around;
}

static bool advise_on_words_before(Advisor *advisor, Token found) {
  uint32_t line = line_around(advisor, found.span.from).from;
  Token token = token_after(advisor, 0);
  for (; token.span.from < found.span.to; token = token_after(advisor, token.span.to)) {
    if (token.kind != TOKEN_WORD || token.span.from < line) continue;
    if (!advise_on_brackets(advisor, token.span)) continue;
    advisor->blamed.from = token.span.from;
    return true;
  }
  return false;
}

static bool advise_on_foreign(Advisor *advisor, FailureCode code, Span span) {
  Surroundings around = surroundings_of(advisor, span.from);
  bool is_after_operand = code != FAILURE_UNEXPECTED_SYNTAX;
  if (around.before.kind == TOKEN_STRING && is_after_operand &&
      text_has_at(advisor->source, around.before.span.to - 2, "\\")) {
    give_hint(advisor, "'noEscapes'");
    return true;
  }
  return advise_on_javascript(advisor) || advise_on_characters(advisor, (Span){0, span.to}) ||
         advise_on_words_before(advisor, around.found) ||
         ((is_after_operand || around.found.kind == TOKEN_OPEN) &&
          advise_on_foreign_syntax(advisor, &around)) ||
         advise_on_characters(advisor, (Span){0, advisor->source.length});
}

void advise_on_syntax(Advisor *advisor, const Failure *failure) {
  if (token_after(advisor, 0).kind == TOKEN_END) {
    give_hint(advisor, "'empty'");
    return;
  }
  bool is_slip = advise_on_slip(advisor, true);
  bool is_foreign = !is_slip && advise_on_foreign(advisor, failure->code, failure->span);
  if (!is_slip && !is_foreign && !advise_on_slip(advisor, false))
    give_hint(advisor, "'unbalanced'");
  if (is_foreign && advisor->has_fix)
    give_guess(advisor, &advisor->edits);
  else
    guess_at_slips(advisor);
}
