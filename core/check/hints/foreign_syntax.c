// Ways of writing that learners bring from other languages.
#include "check/hints/advice.h"

static const char OPERATOR_SIGNS[] = "+-*/%<>=!&|";

static bool ends_operand(Token token) {
  return token.kind == TOKEN_COMMA || token.kind == TOKEN_CLOSE || token.kind == TOKEN_END;
}

static bool advise_on_wrapper(Advisor *advisor) {
  EggText source = advisor->source;
  Token name = token_after(advisor, 0);
  Token open = token_after(advisor, name.span.to);
  uint32_t from = token_after(advisor, open.span.to).span.from + 1;
  if (!text_is(source_at(advisor, name.span), "run") || open.kind != TOKEN_OPEN ||
      !text_has_at(source, from - 1, "`"))
    return false;
  give_hint(advisor, "'wrapper'");
  advisor->blamed = (Span){name.span.from, from};

  uint32_t close = from;
  while (close < source.length && !text_has_at(source, close, "`)"))
    close++;
  if (close == source.length) return true;
  uint32_t to = close + 2 + text_has_at(source, close + 2, ";");
  while (from < close && is_line_end(source.units[from]))
    from++;
  add_edit(advisor, (Span){name.span.from, from}, compose(advisor, ""));
  add_edit(advisor, (Span){close, to}, compose(advisor, ""));
  give_fix(advisor);
  return true;
}

// No one sign tells JavaScript from Egg that is written with a little of its syntax.
static bool looks_like_javascript(const Advisor *advisor) {
  bool has_function = false, has_brace = false, has_semicolon = false, has_member = false;
  bool is_the_chapters = false, assigns = false;
  Token token = token_after(advisor, 0);
  for (; token.kind != TOKEN_END; token = token_after(advisor, token.span.to)) {
    if (token.kind != TOKEN_WORD) continue;
    EggText word = source_at(advisor, token.span);
    has_function |= text_is_listed(word, "=> function");
    has_brace |= text_has_any(word, "{}");
    has_semicolon |= text_has_any(word, ";");
    has_member |= is_ascii_letter(word.units[0]) && text_has_any(word, ".");
    assigns |= text_is(word, "=");
    is_the_chapters |= text_has_at(word, 0, "specialForms") || text_has_at(word, 0, "topScope");
  }
  return has_function + has_brace + has_semicolon + has_member >= 3 || (is_the_chapters && assigns);
}

bool advise_on_javascript(Advisor *advisor) {
  if (advise_on_wrapper(advisor)) return true;
  if (advisor->input->root || !looks_like_javascript(advisor)) return false;
  give_hint(advisor, "'javascript'");
  return true;
}

static void fix_array_literal(Advisor *advisor, uint32_t from) {
  EggText source = advisor->source;
  bool is_in_string = false;
  for (uint32_t at = from, depth = 0; at < source.length; at++) {
    Char unit = source.units[at];
    is_in_string ^= unit == '"';
    if (!is_in_string && unit == '#') at = line_end(source, at);
    if (is_in_string || !is_one_of(unit, "[]")) continue;
    // After an operand, a bracket picks an item rather than making an array.
    if (unit == '[' && depth > 0 && !is_one_of(source.units[at - 1], "[(, \t\n")) return;
    add_edit(advisor, (Span){at, at + 1}, compose(advisor, unit == '[' ? "array(" : ")"));
    depth += unit == '[' ? 1 : -1;
    if (depth > 0) continue;
    if (at + 1 == source.length || !is_one_of(source.units[at + 1], ".["))
      give_fix_if_sound(advisor);
    return;
  }
}

bool advise_on_brackets(Advisor *advisor, Span word) {
  EggText text = source_at(advisor, word);
  if (!text_has_any(text, "[]{}")) return false;
  give_hint(advisor, text_has_any(text, "[]") ? "'brackets'" : "'braces'");
  bool follows_operand = word.from > 0 && is_one_of(advisor->source.units[word.from - 1], ")\"");
  if (text.units[0] == '[' && !follows_operand) fix_array_literal(advisor, word.from);
  return true;
}

// `owner` is where the expression before the dot starts, which may be in the word or ahead of it.
bool advise_on_member(Advisor *advisor, uint32_t owner, Span word) {
  const Char *units = advisor->source.units;
  uint32_t dot = word.to - 1;
  while (dot > word.from && units[dot] != '.')
    dot--;
  if (units[dot] != '.' || dot == owner || dot + 1 == word.to || !is_ascii_letter(units[dot + 1]))
    return false;
  EggText subject = source_at(advisor, (Span){owner, dot});
  EggText member = source_at(advisor, (Span){dot + 1, word.to});
  bool is_egg = owner < word.from || !text_has_any(subject, "[]{}.");
  if (!is_egg) subject = (EggText){0};
  if (!text_is_listed(member, "length size len count")) {
    if (!advise_on_missing_feature(advisor, member, subject)) give_hint(advisor, "'noMembers'");
    return true;
  }
  give_hint(advisor, "'lengthOf',%q", brief(is_egg ? subject : compose(advisor, "\n")));
  bool is_called = text_has_at(advisor->source, word.to, "(");
  if (!is_egg || (is_called && !text_has_at(advisor->source, word.to, "()"))) return true;
  add_edit(advisor, (Span){owner, owner}, compose(advisor, "length("));
  add_edit(advisor, (Span){dot, word.to + 2 * is_called}, compose(advisor, ")"));
  give_fix_if_sound(advisor);
  return true;
}

// ---- Negative and decimal numbers, which only the extras can read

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

// ---- Operators

// `right` is empty if it is no whole expression.
static bool advise_on_operator(Advisor *advisor, Span left, Span sign, Span right) {
  EggText name = source_at(advisor, sign);
  EggText first = source_at(advisor, left), second = source_at(advisor, right);
  if (text_is_listed(name, "= := += -= *=")) {
    bool is_plain = right.to > right.from && !is_one_of(name.units[0], "+-*");
    give_hint(advisor, "'assignment',%q,%q", brief(first),
              brief(is_plain ? second : compose(advisor, "\n")));
    return true;
  }
  if (text_is(name, "=>")) return give_hint(advisor, "'arrow'"), true;
  if (text_is_listed(name, "=== !==")) name.length--;
  if (text_is_listed(name, "&& ||")) name = compose(advisor, name.units[0] == '&' ? "and" : "or");
  Spelling spelling = spelling_of(name);
  if (!is_infix(spelling.builtin) && form_info[spelling.form].flow != FLOW_STOPS_EARLY)
    return false;

  give_hint(advisor, "'infix','%s',%q,%q", spelling.word, brief(first),
            brief(right.to > right.from ? second : compose(advisor, "\n")));
  if (spelling.is_extra && !has_extras(advisor)) offer_extras(advisor);
  // With a second operator, there is precedence to decide.
  if (right.to > right.from && ends_operand(token_after(advisor, right.to)) &&
      (token_after(advisor, right.from).kind == TOKEN_STRING ||
       !text_has_any(second, OPERATOR_SIGNS))) {
    // The operands stay as they are, so that the tree of the guess can point to them.
    add_edit(advisor, (Span){left.from, left.from}, compose(advisor, "%s(", spelling.word));
    add_edit(advisor, (Span){left.to, right.from}, compose(advisor, ", "));
    add_edit(advisor, (Span){right.to, right.to}, compose(advisor, ")"));
    give_fix(advisor);
  }
  return true;
}

// For an operator that starts at an offset, perhaps inside a word.
static bool advise_on_infix(Advisor *advisor, Span left, uint32_t from, uint32_t word_end) {
  uint32_t to = from;
  while (to < word_end && is_one_of(advisor->source.units[to], OPERATOR_SIGNS))
    to++;
  if (to == from) to = word_end;
  Token next = token_after(advisor, to);
  uint32_t end = expression_end(advisor, next);
  Span right = {next.span.from, end ? end : next.span.from};
  return advise_on_operator(advisor, left, (Span){from, to}, right);
}

// For `-x` and `x++`, where the program has an `x`.
static bool advise_on_unary(Advisor *advisor, Span word) {
  EggText text = source_at(advisor, word);
  bool negates = text_has_at(text, 0, "-");
  uint32_t end = negates || text.length < 2 ? text.length : text.length - 2;
  EggText name = text_slice(text, negates, end), sign = text_slice(text, end, text.length);
  if (facts_of_word(stats_of(advisor), name).bindings == 0) return false;
  if (!negates)
    return text_is_listed(sign, "++ --") && advise_on_missing_feature(advisor, sign, name);
  EggText spelled = compose(advisor, "-(0, %t)", name);
  give_hint(advisor, "'negative',%q", brief(spelled));
  add_edit(advisor, word, spelled);
  give_fix_if_sound(advisor);
  return true;
}

bool advise_on_run_together(Advisor *advisor, Span word) {
  if (advise_on_unary(advisor, word)) return true;
  EggText text = source_at(advisor, word);
  uint32_t at = 0;
  while (at < text.length && !is_one_of(text.units[at], OPERATOR_SIGNS))
    at++;
  // A hyphen before a letter is most likely part of a name.
  if (at == 0 || at + 1 >= text.length || (text.units[at] == '-' && !is_digit(text.units[at + 1])))
    return false;
  return advise_on_infix(advisor, (Span){word.from, word.from + at}, word.from + at, word.to);
}

// At a `(` where an expression is due.
static void advise_on_leading_parenthesis(Advisor *advisor, Token open) {
  Token name = token_after(advisor, open.span.to);
  Token token = token_after(advisor, name.span.to);
  bool is_spaced = token.span.from > name.span.to;
  if (name.kind != TOKEN_WORD || !is_spaced || (!is_atom(token) && token.kind != TOKEN_OPEN) ||
      is_infix(spelling_of(source_at(advisor, token.span)).builtin)) {
    give_hint(advisor, "'grouping'");
    return;
  }
  compose(advisor, "%t(", source_at(advisor, name.span));
  for (const char *comma = ""; is_atom(token); comma = ", ") {
    append(&advisor->draft, "%s%t", comma, source_at(advisor, token.span));
    token = token_after(advisor, token.span.to);
  }
  append(&advisor->draft, ")");
  bool is_whole = token.kind == TOKEN_CLOSE;
  if (!is_whole) compose(advisor, "+(1, 2)");
  EggText call = builder_text(&advisor->draft);
  give_hint(advisor, "'lisp',%q", brief(call));
  if (!is_whole) return;
  add_edit(advisor, (Span){open.span.from, token.span.to}, call);
  give_fix_if_sound(advisor);
}

// For `let x = 1` and `function f(a)`, where the error is found at the name.
static bool advise_on_declaration(Advisor *advisor, const Surroundings *around) {
  EggText keyword = source_at(advisor, around->before.span);
  if (text_is(keyword, "return")) return give_hint(advisor, "'noReturn'"), true;
  if (text_is_listed(keyword, "function def")) return give_hint(advisor, "'arrow'"), true;
  Token sign = token_after(advisor, around->found.span.to);
  return text_is_listed(keyword, "let var const") && sign.kind == TOKEN_WORD &&
         advise_on_infix(advisor, around->found.span, sign.span.from, sign.span.to);
}

bool advise_on_foreign_syntax(Advisor *advisor, const Surroundings *around) {
  Token found = around->found, before = around->before;
  if (found.kind == TOKEN_OPEN) return advise_on_leading_parenthesis(advisor, found), true;
  if (advise_on_declaration(advisor, around)) return true;
  if (found.kind != TOKEN_WORD) return false;
  if (before.kind == TOKEN_NUMBER && before.span.to == found.span.from &&
      advise_on_numeral(advisor, (Span){before.span.from, found.span.to}))
    return true;
  if (before.span.to == found.span.from && advise_on_member(advisor, around->operand, found.span))
    return true;
  // A `-1` that stands apart at the top level begins another expression.
  EggText word = source_at(advisor, found.span);
  if (around->depth == 0 && before.span.to < found.span.from && word.length > 1 &&
      word.units[0] == '-' && !is_one_of(word.units[1], OPERATOR_SIGNS))
    return false;
  // `a +(1, 2)` is two expressions that lack their comma.
  if (text_has_at(advisor->source, found.span.to, "(") && before.span.to < found.span.from)
    return false;
  return advise_on_infix(advisor, (Span){around->operand, before.span.to}, found.span.from,
                         found.span.to);
}
