// Negative and decimal numbers, which only the extras can read.
#include "check/advice.h"

// With more, dividing by a power of ten may not give the number that was written.
enum { MAX_EXACT_DIGITS = 15 };

static uint32_t skip_digits(EggText text, uint32_t at) {
  while (at < text.length && is_digit(text.units[at]))
    at++;
  return at;
}

static void append_quotient(Builder *out, EggText whole, EggText fraction) {
  double numerator = 0, denominator = 1;
  for (uint32_t i = 0; i < whole.length; i++)
    numerator = numerator * 10 + (whole.units[i] - '0');
  for (uint32_t i = 0; i < fraction.length; i++) {
    numerator = numerator * 10 + (fraction.units[i] - '0');
    denominator *= 10;
  }
  append(out, "/(%f, %f)", numerator, denominator);
}

bool advise_on_numeral(Advisor *advisor, Span span) {
  EggText text = source_at(advisor, span);
  bool is_negative = text_has_at(text, 0, "-");
  uint32_t point = skip_digits(text, is_negative);
  bool is_decimal = text_has_at(text, point, ".");
  uint32_t end = is_decimal ? skip_digits(text, point + 1) : point;
  if (has_extras(advisor) || end < text.length || !is_digit(text.units[end - 1])) return false;

  EggText whole = text_slice(text, is_negative, point);
  compose(advisor, is_negative ? "-(0, " : "");
  if (is_decimal)
    append_quotient(&advisor->draft, whole, text_slice(text, point + 1, end));
  else
    append_text(&advisor->draft, whole);
  append(&advisor->draft, is_negative ? ")" : "");

  advisor->blamed = span;
  EggText spelled = builder_text(&advisor->draft);
  give_hint(advisor, is_decimal ? "'decimal',%q" : "'negative',%q", brief(spelled));
  if (!is_decimal || end - is_negative - 1 <= MAX_EXACT_DIGITS) {
    add_edit(advisor, span, spelled);
    give_fix(advisor);
  }
  if (whole.length > 0) offer_extras(advisor);
  return true;
}
