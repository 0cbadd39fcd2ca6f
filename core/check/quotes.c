// Strings that are never closed, or are written with the wrong quotes.
#include "check/advice.h"

static bool is_curly_quote(Char unit) {
  return (unit >= 0x2018 && unit <= 0x201F) || unit == 0xAB || unit == 0xBB || unit == 0x2039 ||
         unit == 0x203A || unit == 0xFF02;
}

static bool is_double_quote(Char unit) {
  return unit == '"' || (is_curly_quote(unit) && (unit < 0x2018 || unit > 0x201B));
}

bool advise_on_foreign_quote(Advisor *advisor, Span word) {
  const Char *units = advisor->source.units;
  Char opener = units[word.from];
  if (!is_curly_quote(opener) && !is_one_of(opener, "'`")) return false;
  give_hint(advisor, "'foreignQuote',%u", opener);

  uint32_t end = line_end(advisor->source, word.from);
  for (uint32_t at = word.from + 1; at < end; at++) {
    Char unit = units[at];
    bool closes = is_double_quote(opener) ? is_double_quote(unit)
                                          : unit == opener || (opener == 0x2018 && unit == 0x2019);
    if (closes) {
      EggText contents = source_at(advisor, (Span){word.from + 1, at});
      give_fix(advisor, (Span){word.from, at + 1}, compose(advisor, "'%t'", contents));
    }
    if (closes || unit == '"') break;
  }
  return true;
}

// A string that has swallowed the next one's opening quote runs over lines, or into that string.
static bool is_runaway(const Advisor *advisor, Token string) {
  Token next = token_after(advisor, string.span.to);
  if (next.kind == TOKEN_COMMA || next.kind == TOKEN_CLOSE) {
    EggText text = source_at(advisor, string.span);
    return line_end(text, 0) < text.length && is_one_of(text.units[text.length - 2], "( ");
  }
  return next.kind != TOKEN_END;
}

// The quote that lacks its partner, if the quotes do not pair up.
static Token unclosed_quote(const Advisor *advisor) {
  Token suspect = {TOKEN_END, {0, 0}};
  Token token = token_after(advisor, 0);
  for (; token.kind != TOKEN_END; token = token_after(advisor, token.span.to)) {
    if (token.kind == TOKEN_STRAY_QUOTE) return suspect.kind == TOKEN_END ? token : suspect;
    if (token.kind == TOKEN_STRING && suspect.kind == TOKEN_END && is_runaway(advisor, token))
      suspect = token;
  }
  return token;
}

// Before the first `)` that the string itself did not open, or else at the end of its line.
static uint32_t likely_string_end(EggText source, uint32_t at) {
  uint32_t end = line_end(source, at);
  for (uint32_t depth = 0; at < end && !is_double_quote(source.units[at]); at++) {
    depth += source.units[at] == '(';
    if (source.units[at] == ')' && depth-- == 0) return at;
  }
  return at == end && source.units[at - 1] == ',' ? at - 1 : at;
}

bool advise_on_open_string(Advisor *advisor) {
  Token quote = unclosed_quote(advisor);
  if (quote.kind == TOKEN_END) return false;
  EggText source = advisor->source;
  uint32_t from = quote.span.from;
  uint32_t end = likely_string_end(source, from + 1);
  advisor->blamed = (Span){from, end};
  EggText plain = compose(advisor, "'");
  if (end < source.length && is_curly_quote(source.units[end])) {
    give_hint(advisor, "'foreignQuote',%u", source.units[end]);
    advisor->blamed.to++;
    give_fix(advisor, (Span){end, end + 1}, plain);
    return true;
  }
  give_placed_hint(advisor, "missingQuote", plain, from, end);
  give_related(advisor, (Span){from, from + 1});
  // A comma may be part of the string or may follow it, and a quote after a word may be a closer.
  bool is_certain = !text_has_any(source_at(advisor, (Span){from, end}), ",") &&
                    !text_has_at(source, end, "\"") &&
                    (from == 0 || !is_word_char(source.units[from - 1]));
  if (is_certain) give_fix(advisor, (Span){end, end}, plain);
  return true;
}
