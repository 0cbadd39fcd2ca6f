// Finds the cause of a syntax error, which is often well before the place where it shows.
#include "check/advice.h"

// Indentation is held against no more open applications than this.
enum { MAX_SUSPECTS = 16 };

// An application whose `)` has not come yet. The first one stands for the program.
typedef struct {
  Span name;
  uint32_t parenthesis, column;
  bool starts_line;
  uint32_t arity, count;
  // The argument being read.
  Span operand;
  uint32_t operand_column;
  bool operand_starts_line;
} Open;

typedef struct {
  Advisor *advisor;
  VECTOR(Open) opens;
  Token before;
  // The end of the last token that is no comma: where a `)` would go.
  uint32_t last_end;
  uint32_t line_start;
  // Opening parentheses less closing ones, in the whole text.
  int32_t balance;
  // The first sign of an application that should have been closed, and of how many were.
  Open unclosed;
  uint32_t unclosed_count, unclosed_end;
  // The first form that was closed before it had its arguments.
  Open hasty;
  uint32_t hasty_end;
  // The first word that another language would explain is looked for from here.
  uint32_t suspect_from;
} Survey;

static Open *innermost(const Survey *survey) {
  return &survey->opens.items[survey->opens.count - 1];
}

static int32_t balance_of(const Advisor *advisor) {
  int32_t balance = 0;
  Token token = token_after(advisor, 0);
  for (; token.kind != TOKEN_END; token = token_after(advisor, token.span.to))
    balance += (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE);
  return balance;
}

static uint32_t arity_of(EggText name) {
  Spelling spelling = spelling_of(name);
  return is_builtin_function(spelling.builtin) ? builtin_info[spelling.builtin].arity
                                               : form_info[spelling.form].arity;
}

// How many of the innermost applications an argument at this place shows to be over.
static uint32_t count_ended(const Survey *survey, uint32_t column, bool starts_line) {
  const Open *open = innermost(survey);
  uint32_t ended = open->arity != ANY_COUNT && open->count == open->arity;
  for (uint32_t i = 1; starts_line && i < survey->opens.count && i <= MAX_SUSPECTS; i++, open--) {
    if ((int32_t)i > survey->balance || (open->arity != ANY_COUNT && open->count < open->arity))
      break;
    if (open->column == column || (open->starts_line && open->column > column)) ended = i;
  }
  return ended;
}

static void note_atom(Survey *survey, Token token, bool starts_line) {
  uint32_t column = token.span.from - survey->line_start;
  uint32_t ended = survey->balance > 0 ? count_ended(survey, column, starts_line) : 0;
  if (ended > 0 && survey->unclosed_count == 0) {
    survey->unclosed = innermost(survey)[1 - (int32_t)ended];
    survey->unclosed_count = ended;
    survey->unclosed_end = survey->last_end;
  }
  Open *open = innermost(survey);
  open->count++;
  open->operand = token.span;
  open->operand_column = column;
  open->operand_starts_line = starts_line;
}

// Says whether the token is the first on its line.
static bool note_lines(Survey *survey, Token token) {
  EggText source = survey->advisor->source;
  for (uint32_t at = survey->before.span.from; at < token.span.from; at++) {
    if (is_line_end(source.units[at])) survey->line_start = at + 1;
  }
  return survey->line_start >= survey->before.span.to;
}

static void note_token(Survey *survey, Token token) {
  bool starts_line = note_lines(survey, token);
  if (starts_line) survey->suspect_from = token.span.from;
  Open open = *innermost(survey);
  if (is_atom(token)) note_atom(survey, token, starts_line);
  if (token.kind == TOKEN_OPEN) {
    bool is_named = survey->before.kind == TOKEN_WORD;
    VECTOR_PUSH(
        survey->advisor->out->memory, &survey->opens,
        (Open){.name = open.operand,
               .parenthesis = token.span.from,
               .column = open.operand_column,
               .starts_line = open.operand_starts_line,
               .arity = is_named ? arity_of(source_at(survey->advisor, open.operand)) : ANY_COUNT});
  }
  if (token.kind == TOKEN_CLOSE) {
    if (open.arity != ANY_COUNT && open.count < open.arity && !survey->hasty_end) {
      survey->hasty = open;
      survey->hasty_end = token.span.to;
    }
    survey->opens.count--;
  }
  if (token.kind != TOKEN_COMMA) survey->last_end = token.span.to;
  survey->before = token;
}

static void advise_on_missing(Advisor *advisor, const char *code, const Open *open, uint32_t at) {
  give_placed_hint(advisor, code, source_at(advisor, open->name), open->parenthesis, at);
  give_related(advisor, (Span){open->parenthesis, open->parenthesis + 1});
}

static void advise_on_unclosed(Survey *survey) {
  Advisor *advisor = survey->advisor;
  bool has_evidence = survey->unclosed_count > 0;
  const Open *open = has_evidence ? &survey->unclosed : innermost(survey);
  uint32_t at = has_evidence ? survey->unclosed_end : survey->last_end;
  advise_on_missing(advisor, "missingParenthesis", open, at);
  if (has_evidence) advisor->blamed = (Span){at, at + text_has_at(advisor->source, at, ",")};
  if (!has_evidence && open->arity != ANY_COUNT && open->count < open->arity) return;
  compose(advisor, "");
  for (uint32_t i = has_evidence ? survey->unclosed_count : survey->opens.count - 1; i > 0; i--)
    append_char(&advisor->draft, ')');
  give_fix(advisor, (Span){at, has_evidence ? at : survey->before.span.to},
           builder_text(&advisor->draft));
}

static void advise_on_extra_parenthesis(Survey *survey, Token found) {
  Advisor *advisor = survey->advisor;
  bool is_hasty = survey->hasty_end > 0;
  if (found.kind == TOKEN_CLOSE && !is_hasty) {
    give_hint(advisor, "'extraParenthesis'");
    give_fix(advisor, found.span, compose(advisor, ""));
    return;
  }
  uint32_t end = is_hasty ? survey->hasty_end : survey->last_end;
  Span name = is_hasty ? survey->hasty.name : innermost(survey)->operand;
  give_placed_hint(advisor, "earlyParenthesis", source_at(advisor, name), name.from, end - 1);
  advisor->blamed = (Span){end - 1, end};
  give_related(advisor, name);
  if (is_hasty && survey->balance == -1 && token_after(advisor, end).kind == TOKEN_COMMA)
    give_fix(advisor, (Span){end - 1, end}, compose(advisor, ""));
}

static void append_indented(Builder *out, EggText gap) {
  for (uint32_t at = 0; at < gap.length; at++) {
    append_char(out, gap.units[at]);
    if (gap.units[at] == '\n' && !text_has_at(gap, at + 1, "\n")) append_spaces(out, 2);
  }
}

static void advise_on_several(Advisor *advisor, Token found) {
  give_hint(advisor, "'severalExpressions'");
  if (found.kind != TOKEN_COMMA && !advisor->input->symbols->extras) offer_extras(advisor);

  Token token = token_after(advisor, 0);
  Span all = {token.span.from, token.span.from};
  bool has_lines = line_end(advisor->source, all.from) <
                   token_after(advisor, found.span.from + (found.kind == TOKEN_COMMA)).span.from;
  compose(advisor, has_lines ? "do(\n  " : "do(");
  bool is_after_operand = false;
  for (int32_t depth = 0; token.kind != TOKEN_END; token = token_after(advisor, all.to)) {
    if (depth == 0 && is_atom(token) && is_after_operand) append_char(&advisor->draft, ',');
    append_indented(&advisor->draft, source_at(advisor, (Span){all.to, token.span.from}));
    append_text(&advisor->draft, source_at(advisor, token.span));
    depth += (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE);
    if (depth < 0) return;
    is_after_operand = token.kind != TOKEN_COMMA;
    all.to = token.span.to;
  }
  append_char(&advisor->draft, ')');
  give_fix(advisor, all, builder_text(&advisor->draft));
}

static void advise_on_punctuation(Survey *survey, FailureCode code, Token found) {
  Advisor *advisor = survey->advisor;
  const Open *open = innermost(survey);
  if (code == FAILURE_TRAILING_TEXT && (survey->balance < 0 || found.kind == TOKEN_CLOSE)) {
    advise_on_extra_parenthesis(survey, found);
  } else if (code == FAILURE_TRAILING_TEXT) {
    advise_on_several(advisor, found);
  } else if (found.kind == TOKEN_END && survey->opens.count == 1) {
    give_hint(advisor, "'empty'");
  } else if (found.kind == TOKEN_END || survey->unclosed_count > 0) {
    advise_on_unclosed(survey);
  } else if (code == FAILURE_UNEXPECTED_SYNTAX) {
    give_hint(advisor, found.kind == TOKEN_COMMA ? "'extraComma'" : "'extraParenthesis'");
    give_fix(advisor, found.span, compose(advisor, ""));
  } else {
    advise_on_missing(advisor, "missingComma", open, survey->last_end);
    if (open->arity == ANY_COUNT || open->count <= open->arity)
      give_fix(advisor, (Span){survey->last_end, survey->last_end}, compose(advisor, ","));
  }
}

static bool advise_on_nearby_words(Advisor *advisor, uint32_t from, Token found) {
  Token token = token_after(advisor, from);
  for (; token.span.from < found.span.to; token = token_after(advisor, token.span.to)) {
    if (token.kind != TOKEN_WORD || !advise_on_foreign_word(advisor, token.span)) continue;
    advisor->blamed.from = token.span.from;
    return true;
  }
  return false;
}

static void advise_on_cause(Survey *survey, FailureCode code, Token found) {
  Advisor *advisor = survey->advisor;
  Surroundings around = {found, survey->before, innermost(survey)->operand.from,
                         survey->opens.count == 1};
  bool is_after_operand = code != FAILURE_UNEXPECTED_SYNTAX;
  if (survey->before.kind == TOKEN_STRING &&
      text_has_at(advisor->source, survey->before.span.to - 2, "\\") && is_after_operand) {
    give_hint(advisor, "'noEscapes'");
    return;
  }
  // A word right after a string is probably the inside of the next string.
  bool is_inside_out = survey->before.kind == TOKEN_STRING;
  if (advise_on_wrapper(advisor) || (is_inside_out && advise_on_open_string(advisor)) ||
      advise_on_nearby_words(advisor, survey->suspect_from, found) ||
      advise_on_open_string(advisor))
    return;
  if (found.kind == TOKEN_WORD && advise_on_invisible(advisor, found.span)) return;
  if ((is_after_operand || found.kind == TOKEN_OPEN) && advise_on_foreign_syntax(advisor, &around))
    return;
  if (is_atom(found) && !around.is_top_level) note_atom(survey, found, note_lines(survey, found));
  advise_on_punctuation(survey, code, found);
}

void advise_on_syntax(Advisor *advisor, const Failure *failure) {
  Memory *memory = advisor->out->memory;
  Survey survey = {.advisor = advisor, .balance = balance_of(advisor)};
  VECTOR_PUSH(memory, &survey.opens, (Open){.arity = ANY_COUNT});
  Token token = token_after(advisor, 0);
  for (; token.span.from < failure->span.from && !memory->failed;
       token = token_after(advisor, token.span.to))
    note_token(&survey, token);
  if (!memory->failed) advise_on_cause(&survey, failure->code, token);
  VECTOR_FREE(memory, &survey.opens);
}
