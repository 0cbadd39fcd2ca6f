// Characters that come from a word processor, another keyboard or another language: curly quotes,
// a Persian comma, `//`, `;`. Whoever typed one has typed many, so a fix mends all of its kind.
//
// One scan knows all the kinds. It must, since a comma inside curly quotes is text, and a quote
// inside a `//` comment is nothing.
#include "check/hints/advice.h"

#include <string.h>

enum { MAX_WORD = 1000 };

typedef enum { NOTHING, QUOTE, COMMENT, DIGITS, LOOKALIKE, INVISIBLE, SEMICOLON } Kind;

typedef struct {
  Kind kind;
  Char unit;
  // All that it covers, which the scan goes on after.
  Span span;
  // If `has_fix`, this part is to be replaced by the advisor's draft.
  Span replaced;
  bool has_fix;
} Foreign;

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

bool is_curly_quote(Char unit) {
  return (unit >= 0x2018 && unit <= 0x201F) || unit == 0xAB || unit == 0xBB || unit == 0x2039 ||
         unit == 0x203A || unit == 0xFF02;
}

static bool is_double_quote(Char unit) {
  return unit == '"' || (is_curly_quote(unit) && (unit < 0x2018 || unit > 0x201B));
}

// Whether an expression may end just before an offset, as it does not at the apostrophe of `it's`.
static bool ends_expression(const Advisor *advisor, uint32_t at) {
  if (at == advisor->source.length) return true;
  Char next = advisor->source.units[at];
  return next != '"' && (!is_word_char(next) || plain_sign(next) || is_one_of(next, ";].+"));
}

static Foreign replacing(Kind kind, Char unit, Span span) {
  return (Foreign){kind, unit, span, span, true};
}

// A string of which one quote or both are not Egg's.
static Foreign foreign_string(Advisor *advisor, uint32_t from) {
  EggText source = advisor->source;
  Char opener = source.units[from];
  for (uint32_t at = from + 1; at < source.length && !is_line_end(source.units[at]); at++) {
    Char unit = source.units[at];
    bool closes = is_double_quote(opener) ? is_double_quote(unit)
                  : opener < 0x80         ? unit == opener
                                          : is_curly_quote(unit) && !is_double_quote(unit);
    if (closes && (unit != '"' || opener != '"') && ends_expression(advisor, at + 1)) {
      compose(advisor, "'%t'", text_slice(source, from + 1, at));
      return replacing(QUOTE, opener == '"' ? unit : opener, (Span){from, at + 1});
    }
    if (unit == '"' || unit == opener) break;
  }
  return (Foreign){.kind = opener == '"' ? NOTHING : QUOTE, opener, {from, from + 1}};
}

static Foreign foreign_comment(Advisor *advisor, uint32_t from) {
  EggText source = advisor->source;
  if (source.units[from + 1] == '/') {
    compose(advisor, "#");
    return (Foreign){COMMENT, '/', {from, line_end(source, from)}, {from, from + 2}, true};
  }
  uint32_t end = from + 2;
  while (end < source.length && !text_has_at(source, end, "*/"))
    end++;
  if (end == source.length) return (Foreign){.kind = COMMENT, '/', {from, end}};
  compose(advisor, "#");
  for (uint32_t at = from + 2; at < end; at++) {
    append_char(&advisor->draft, source.units[at]);
    if (is_line_end(source.units[at]) && !text_has_at(source, at, "\r\n"))
      append_char(&advisor->draft, '#');
  }
  Foreign comment = replacing(COMMENT, '/', (Span){from, end + 2});
  // A `#` would swallow the rest of the line.
  Token next = token_after(advisor, end + 2);
  EggText gap = text_slice(source, end + 2, next.span.from);
  comment.has_fix = next.kind == TOKEN_END || line_end(gap, 0) < gap.length;
  return comment;
}

// A foreign digit is at home in a name, so it counts only where a number was meant.
static Foreign foreign_digits(Advisor *advisor, Span word) {
  Char foreign = 0;
  uint32_t to = word.from;
  compose(advisor, "");
  for (; to < word.to && plain_digit(advisor->source.units[to]); to++) {
    Char unit = advisor->source.units[to];
    if (!foreign && !is_digit(unit)) foreign = unit;
    append_char(&advisor->draft, plain_digit(unit));
  }
  return replacing(foreign ? DIGITS : NOTHING, foreign, (Span){word.from, to});
}

static Foreign foreign_sign(Advisor *advisor, Span word) {
  for (uint32_t at = word.from; at < word.to; at++) {
    Char unit = advisor->source.units[at];
    if (unit != ';' && !plain_sign(unit)) continue;
    compose(advisor, "");
    if (unit != ';') {
      append_char(&advisor->draft, plain_sign(unit));
      return replacing(LOOKALIKE, unit, (Span){at, at + 1});
    }
    Token next = token_after(advisor, at + 1);
    if (is_atom(next) && !text_has_at(advisor->source, next.span.from, ";")) compose(advisor, ",");
    return replacing(SEMICOLON, unit, (Span){at, at + 1});
  }
  return (Foreign){0};
}

static Foreign foreign_in(Advisor *advisor, Token token) {
  EggText text = source_at(advisor, token.span);
  if (token.kind == TOKEN_STRING || token.kind == TOKEN_STRAY_QUOTE) {
    bool is_sound = token.kind == TOKEN_STRING && ends_expression(advisor, token.span.to);
    return is_sound ? (Foreign){0} : foreign_string(advisor, token.span.from);
  }
  // The scan reads the rest of a word again after each find, so a huge one would take too long.
  if (token.kind != TOKEN_WORD || text.length > MAX_WORD) return (Foreign){0};
  // A program may give a meaning to any word, `//` and `×` included.
  WordFacts facts = facts_of_word(stats_of(advisor), text);
  if (!facts.is_given && facts.bindings == 0) {
    if (is_curly_quote(text.units[0]) || is_one_of(text.units[0], "'`"))
      return foreign_string(advisor, token.span.from);
    if ((text_has_at(text, 0, "//") || text_has_at(text, 0, "/*")) &&
        !text_has_at(advisor->source, token.span.from + 2, "("))
      return foreign_comment(advisor, token.span.from);
  }
  // What is bound may still be two parameters with a foreign comma between them.
  if (!facts.is_given && (facts.bindings == 0 || facts.count == facts.bindings)) {
    Foreign found = foreign_digits(advisor, token.span);
    if (!found.kind) found = foreign_sign(advisor, token.span);
    if (found.kind) return found;
  }
  int32_t invisible = invisible_in(text);
  if (invisible < 0) return (Foreign){0};
  compose(advisor, "");
  for (uint32_t at = 0; at < text.length; at++) {
    if (!is_invisible(text, at)) append_char(&advisor->draft, text.units[at]);
  }
  return replacing(INVISIBLE, (Char)invisible, token.span);
}

static Foreign next_foreign(Advisor *advisor, Span part) {
  Token token = token_after(advisor, part.from);
  for (; token.span.from < part.to; token = token_after(advisor, token.span.to)) {
    Foreign found = foreign_in(advisor, token);
    if (found.kind) return found;
  }
  return (Foreign){0};
}

EggText without_foreign_characters(Advisor *advisor) {
  uint32_t end = advisor->source.length;
  Foreign found = next_foreign(advisor, (Span){0, end});
  Input *input = advisor->input;
  Char *units =
      found.kind ? arena_allocate(input->memory, &input->arena, end * sizeof(Char)) : NULL;
  if (!units) return (EggText){0};
  memcpy(units, advisor->source.units, end * sizeof(Char));
  for (; found.kind; found = next_foreign(advisor, (Span){found.span.to, end})) {
    EggText plain = builder_text(&advisor->draft);
    for (uint32_t i = 0; found.has_fix && i < found.replaced.to - found.replaced.from; i++)
      units[found.replaced.from + i] = i < plain.length ? plain.units[i] : ' ';
  }
  return (EggText){units, end};
}

static void explain(Advisor *advisor, Foreign found) {
  EggText plain = brief(builder_text(&advisor->draft));
  if (found.kind == QUOTE) give_hint(advisor, "'foreignQuote',%u", found.unit);
  if (found.kind == COMMENT) give_hint(advisor, "'comment'");
  if (found.kind == DIGITS) give_hint(advisor, "'foreignDigit',%u,%q", found.unit, plain);
  if (found.kind == LOOKALIKE) give_hint(advisor, "'lookalike',%u,%q", found.unit, plain);
  if (found.kind == INVISIBLE) give_hint(advisor, "'invisible',%u", found.unit);
  if (found.kind == SEMICOLON) give_hint(advisor, "'semicolon'");
}

bool advise_on_characters(Advisor *advisor, Span part) {
  Foreign first = next_foreign(advisor, part);
  if (!first.kind) return false;
  explain(advisor, first);
  bool holds_failure = first.kind == COMMENT && advisor->blamed.to <= first.span.to;
  advisor->blamed = (Span){first.span.from, holds_failure && advisor->blamed.to > first.span.from
                                                ? advisor->blamed.to
                                                : first.span.to};
  if (!first.has_fix) return true;
  advisor->is_fix_unsafe = first.kind == COMMENT || first.kind == INVISIBLE;

  // Mending them all takes a pass over the text, so it is paid for like a verification.
  Verifier *verifier = verifier_of(advisor);
  uint32_t end = advisor->source.length;
  add_edit(advisor, first.replaced, builder_text(&advisor->draft));
  for (Foreign found = first; found.kind && (verifier->tries_left > 0 || !advisor->input->root);) {
    found = next_foreign(advisor, (Span){found.span.to, end});
    if (found.kind == first.kind && found.has_fix)
      add_edit(advisor, found.replaced, builder_text(&advisor->draft));
  }
  if (advisor->input->root) advisor->outcome = try_edits(verifier, &advisor->edits);
  give_fix(advisor);
  return true;
}
