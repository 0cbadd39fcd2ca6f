// The chapter matches a regular expression at the start of what is left of the text, and slices off
// the match. We keep an offset instead, and each of its expressions is a small loop here.
#include "syntax/scanner.h"

bool is_word_char(Char unit) {
  if (unit > ',' && unit < 0x80) return true;
  return !is_space(unit) && !is_one_of(unit, "(),#\"");
}

uint32_t line_end(EggText source, uint32_t at) {
  while (at < source.length && !is_line_end(source.units[at]))
    at++;
  return at;
}

static uint32_t skip_space(EggText source, uint32_t at) {
  while (at < source.length) {
    if (source.units[at] == '#')
      at = line_end(source, at);
    else if (is_space(source.units[at]))
      at++;
    else
      break;
  }
  return at;
}

// Where a run of digits ends, or 0 if there is none or it runs on into a word.
static uint32_t digits_end(EggText source, uint32_t from) {
  uint32_t at = from;
  while (at < source.length && is_digit(source.units[at]))
    at++;
  bool runs_on =
      at < source.length && (is_ascii_letter(source.units[at]) || source.units[at] == '_');
  return at == from || runs_on ? 0 : at;
}

static uint32_t number_end(EggText source, uint32_t from, bool extras) {
  uint32_t whole = digits_end(source, from + (extras && source.units[from] == '-'));
  if (!extras || !whole || !text_has_at(source, whole, ".")) return whole;
  uint32_t fraction = digits_end(source, whole + 1);
  return fraction ? fraction : whole;
}

static Token scan_string(EggText source, uint32_t from) {
  for (uint32_t at = from + 1; at < source.length; at++) {
    if (source.units[at] == '"') return (Token){TOKEN_STRING, {from, at + 1}};
  }
  return (Token){TOKEN_STRAY_QUOTE, {from, from + 1}};
}

Token scan(EggText source, uint32_t at, bool extras) {
  uint32_t from = skip_space(source, at);
  if (from == source.length) return (Token){TOKEN_END, {from, from}};
  Char first = source.units[from];
  if (first == '(') return (Token){TOKEN_OPEN, {from, from + 1}};
  if (first == ')') return (Token){TOKEN_CLOSE, {from, from + 1}};
  if (first == ',') return (Token){TOKEN_COMMA, {from, from + 1}};
  if (first == '"') return scan_string(source, from);

  uint32_t to = number_end(source, from, extras);
  if (to) return (Token){TOKEN_NUMBER, {from, to}};
  to = from;
  while (to < source.length && is_word_char(source.units[to]))
    to++;
  return (Token){TOKEN_WORD, {from, to}};
}
