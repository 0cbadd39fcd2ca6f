// Ways of writing that learners bring from other languages.
#include "check/advice.h"

static const char OPERATOR_SIGNS[] = "+-*/%<>=!&|";

static bool ends_operand(Token token) {
  return token.kind == TOKEN_COMMA || token.kind == TOKEN_CLOSE || token.kind == TOKEN_END;
}

bool advise_on_wrapper(Advisor *advisor) {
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
  give_fix(advisor, (Span){name.span.from, to}, source_at(advisor, (Span){from, close}));
  return true;
}

static void advise_on_brackets(Advisor *advisor, Span word) {
  EggText source = advisor->source;
  give_hint(advisor, "'brackets'");
  if (source.units[word.from] != '[') return;
  compose(advisor, "");
  bool is_in_string = false;
  for (uint32_t at = word.from, depth = 0; at < source.length; at++) {
    Char unit = source.units[at];
    is_in_string ^= unit == '"';
    if (is_in_string || !is_one_of(unit, "[]")) {
      append_char(&advisor->draft, unit);
      continue;
    }
    // After an operand, a bracket picks an item rather than making an array.
    if (unit == '[' && depth > 0 && !is_one_of(source.units[at - 1], "[(, \n")) return;
    append(&advisor->draft, unit == '[' ? "array(" : ")");
    depth += unit == '[' ? 1 : -1;
    if (depth > 0) continue;
    give_fix(advisor, (Span){word.from, at + 1}, builder_text(&advisor->draft));
    return;
  }
}

static void advise_on_semicolon(Advisor *advisor, Span word, bool is_top_level) {
  give_hint(advisor, "'semicolon'");
  advisor->blamed = word;
  if (advisor->source.units[word.to - 1] != ';') return;
  bool is_last = ends_operand(token_after(advisor, word.to));
  if (is_last || !is_top_level)
    give_fix(advisor, (Span){word.to - 1, word.to}, compose(advisor, is_last ? "" : ","));
}

bool advise_on_foreign_word(Advisor *advisor, Span word) {
  EggText text = source_at(advisor, word);
  if (text_has_at(text, 0, "//") || text_has_at(text, 0, "/*")) {
    give_hint(advisor, "'comment'");
    if (text.units[1] == '/')
      give_fix(advisor, (Span){word.from, word.from + 2}, compose(advisor, "#"));
  } else if (advise_on_foreign_quote(advisor, word) || advise_on_lookalike(advisor, word)) {
    return true;
  } else if (text_has_any(text, "[]")) {
    advise_on_brackets(advisor, word);
  } else if (text_has_any(text, "{}")) {
    give_hint(advisor, "'braces'");
  } else {
    return false;
  }
  return true;
}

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
  if (!is_infix(spelling.builtin) && spelling.form < FORM_AND) return false;

  give_hint(advisor, "'infix','%s',%q,%q", spelling.word, brief(first),
            brief(right.to > right.from ? second : compose(advisor, "\n")));
  if (spelling.is_extra && !advisor->input->symbols->extras) offer_extras(advisor);
  // With a second operator, there is precedence to decide.
  if (right.to > right.from && ends_operand(token_after(advisor, right.to)) &&
      (token_after(advisor, right.from).kind == TOKEN_STRING ||
       !text_has_any(second, OPERATOR_SIGNS)))
    give_fix(advisor, (Span){left.from, right.to},
             compose(advisor, "%s(%t, %t)", spelling.word, first, second));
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

bool advise_on_run_together(Advisor *advisor, Span word) {
  EggText text = source_at(advisor, word);
  if (text_has_any(text, ";")) return advise_on_semicolon(advisor, word, false), true;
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
  if (is_whole) give_fix(advisor, (Span){open.span.from, token.span.to}, call);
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
  const Token pair[] = {before, found};
  for (size_t i = 0; i < 2; i++) {
    if (pair[i].kind != TOKEN_WORD || !text_has_any(source_at(advisor, pair[i].span), ";"))
      continue;
    advise_on_semicolon(advisor, pair[i].span, around->is_top_level);
    return true;
  }
  if (advise_on_declaration(advisor, around)) return true;
  if (found.kind != TOKEN_WORD) return false;
  if (before.kind == TOKEN_NUMBER && before.span.to == found.span.from &&
      advise_on_numeral(advisor, (Span){before.span.from, found.span.to}))
    return true;
  // `a +(1, 2)` is two expressions that lack their comma.
  if (text_has_at(advisor->source, found.span.to, "(") && before.span.to < found.span.from)
    return false;
  return advise_on_infix(advisor, (Span){around->operand, before.span.to}, found.span.from,
                         found.span.to);
}
