// Finds the cause of a syntax error, which is often well before the place where it shows.
//
// The search can make any text parse, `1 + 2` included, so it is trusted first only with a slip
// that has nothing else amiss around it. Otherwise the ways of other languages have their turn.
#include "check/hints/advice.h"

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
  Surroundings around = {.found = token_after(advisor, 0)};
  while (around.found.span.from < span.from && move_on(advisor, &around)) {
  }
  bool is_after_operand = code != FAILURE_UNEXPECTED_SYNTAX;
  if (around.before.kind == TOKEN_STRING && is_after_operand &&
      text_has_at(advisor->source, around.before.span.to - 2, "\\")) {
    give_hint(advisor, "'noEscapes'");
    return true;
  }
  return advise_on_javascript(advisor) || advise_on_characters(advisor, (Span){0, span.to}) ||
         advise_on_words_before(advisor, around.found) ||
         ((is_after_operand || around.found.kind == TOKEN_OPEN) &&
          advise_on_foreign_syntax(advisor, &around));
}

static void read_as(Advisor *advisor, EggText source) {
  Span blamed = advisor->blamed;
  advisor_free(advisor);
  *advisor = new_advisor(advisor->out, advisor->program);
  advisor->source = source;
  begin_advice(advisor, blamed);
}

// Foreign characters further on are not what this error is about, but they would mislead the
// search. So it reads them as Egg's own.
static bool advise_on_any_slip(Advisor *advisor) {
  EggText plain = without_foreign_characters(advisor);
  if (plain.length == 0) return advise_on_slip(advisor, false);
  read_as(advisor, plain);
  if (!verifier_of(advisor)->verdict.parses && advise_on_slip(advisor, false)) return true;
  read_as(advisor, advisor->input->source);
  return advise_on_characters(advisor, (Span){0, plain.length});
}

void advise_on_syntax(Advisor *advisor, const Failure *failure) {
  if (token_after(advisor, 0).kind == TOKEN_END) {
    give_hint(advisor, "'empty'");
    return;
  }
  if (!advise_on_slip(advisor, true) && !advise_on_foreign(advisor, failure->code, failure->span) &&
      !advise_on_any_slip(advisor))
    give_hint(advisor, "'unbalanced'");
}
