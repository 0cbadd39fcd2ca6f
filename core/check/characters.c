// Characters that look like Egg's but are not, and ones that cannot be seen at all.
#include "check/advice.h"

static Char plain_digit(Char unit) {
  // Arabic, Persian, Devanagari and full-width.
  static const Char zeros[] = {0x660, 0x6F0, 0x966, 0xFF10};
  for (size_t i = 0; i < sizeof zeros / sizeof *zeros; i++) {
    if (unit >= zeros[i] && unit <= zeros[i] + 9) return (Char)('0' + unit - zeros[i]);
  }
  return is_digit(unit) ? unit : 0;
}

static Char plain_sign(Char unit) {
  static const Char twins[][2] = {{0x60C, ','},  {0x3001, ','}, {0x2212, '-'}, {0x2013, '-'},
                                  {0x2014, '-'}, {0xD7, '*'},   {0xF7, '/'},   {0x61B, ';'}};
  for (size_t i = 0; i < sizeof twins / sizeof *twins; i++) {
    if (unit == twins[i][0]) return twins[i][1];
  }
  enum { FULL_WIDTH_SHIFT = 0xFEE0 };
  Char narrow = (Char)(unit - FULL_WIDTH_SHIFT);
  return unit > FULL_WIDTH_SHIFT && is_one_of(narrow, "(),#+-*/<=>") ? narrow : 0;
}

// A foreign digit is at home in a name, so it counts only where a number was meant.
static bool advise_on_digits(Advisor *advisor, Span word) {
  Char foreign = 0;
  uint32_t to = word.from;
  compose(advisor, "");
  for (; to < word.to && plain_digit(advisor->source.units[to]); to++) {
    Char unit = advisor->source.units[to];
    if (!foreign && !is_digit(unit)) foreign = unit;
    append_char(&advisor->draft, plain_digit(unit));
  }
  if (!foreign) return false;
  EggText digits = builder_text(&advisor->draft);
  give_hint(advisor, "'foreignDigit',%u,%q", foreign, brief(digits));
  give_fix(advisor, (Span){word.from, to}, digits);
  return true;
}

bool advise_on_lookalike(Advisor *advisor, Span word) {
  if (advise_on_digits(advisor, word)) return true;
  for (uint32_t at = word.from; at < word.to; at++) {
    Char unit = advisor->source.units[at];
    Char plain = plain_sign(unit);
    if (!plain) continue;
    give_hint(advisor, "'lookalike',%u,%q", unit, (EggText){&plain, 1});
    give_fix(advisor, (Span){at, at + 1}, (EggText){&plain, 1});
    return true;
  }
  return false;
}

static bool is_invisible(EggText name, uint32_t at) {
  Char unit = name.units[at];
  // Persian words and emoji hold joiners between their own characters.
  if (unit == 0x200C || unit == 0x200D)
    return at == 0 || at + 1 == name.length || name.units[at - 1] < 0x80;
  return unit < ' ' || (unit >= 0x7F && unit <= 0x9F) || unit == 0xAD || unit == 0x61C ||
         unit == 0x180E || (unit >= 0x200B && unit <= 0x200F) ||
         (unit >= 0x202A && unit <= 0x202E) || (unit >= 0x2060 && unit <= 0x206F);
}

int32_t invisible_in(EggText name) {
  for (uint32_t at = 0; at < name.length; at++) {
    if (is_invisible(name, at)) return name.units[at];
  }
  return -1;
}

bool advise_on_invisible(Advisor *advisor, Span word) {
  EggText name = source_at(advisor, word);
  int32_t invisible = invisible_in(name);
  if (invisible < 0) return false;
  compose(advisor, "");
  for (uint32_t at = 0; at < name.length; at++) {
    if (!is_invisible(name, at)) append_char(&advisor->draft, name.units[at]);
  }
  give_hint(advisor, "'invisible',%u", invisible);
  give_fix(advisor, word, builder_text(&advisor->draft));
  return true;
}
