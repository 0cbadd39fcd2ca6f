// Binders are recognised by the tokens before them, `define (` or `fun ( a ,`, since there may be
// no tree to ask.
#include "check/survey.h"

typedef struct {
  Survey *survey;
  // The form whose `(` or parameters came just before.
  Form form;
  // The last name that a `define` began with, while its value has only just begun.
  const Symbol *defined;
  // Commas with a space after them, less those without.
  int32_t spacing;
} Surveyor;

WordFacts facts_of_word(const Survey *survey, EggText word) {
  const Symbol *symbol = find_symbol(&survey->trials->symbols, word);
  bool is_noted = symbol && symbol->index < survey->words.count;
  return is_noted ? survey->words.items[symbol->index] : (WordFacts){.arity = ANY_COUNT};
}

// NULL if there is no memory.
static const Symbol *enter_word(Survey *survey, EggText word) {
  Memory *memory = survey->trials->memory;
  const Symbol *symbol = memory->failed ? NULL : intern(memory, &survey->trials->symbols, word);
  while (symbol && survey->words.count <= symbol->index && !memory->failed)
    VECTOR_PUSH(memory, &survey->words, (WordFacts){.arity = ANY_COUNT});
  if (!symbol || memory->failed) return NULL;
  WordFacts *facts = &survey->words.items[symbol->index];
  bool is_hosts = symbol->global && symbol->global->is_host_binding;
  if (facts->is_given || !(is_hosts || symbol->form || symbol->builtin)) return symbol;
  facts->is_given = true;
  facts->form = symbol->form;
  facts->gives_data = symbol->builtin && !is_hosts && gives_data(symbol->builtin);
  if (symbol->form) facts->arity = form_info[symbol->form].arity;
  if (symbol->builtin && !is_hosts) facts->arity = builtin_info[symbol->builtin].arity;
  return symbol;
}

static void enter_given_words(Survey *survey) {
  Builder word = {.memory = survey->trials->memory};
  Spelling spelling;
  for (uint32_t i = 0; spelling_at(i, &spelling); i++) {
    word.count = 0;
    append_ascii(&word, spelling.word);
    enter_word(survey, builder_text(&word));
  }
  builder_free(&word);
  for (const Variable *name = survey->trials->globals.scope.variables; name; name = name->next)
    enter_word(survey, name->symbol->name);
}

static void note_word(Surveyor *surveyor, Token token, Token next) {
  Survey *survey = surveyor->survey;
  const Symbol *symbol =
      enter_word(survey, text_slice(survey->source, token.span.from, token.span.to));
  if (!symbol) return;
  WordFacts *facts = &survey->words.items[symbol->index];
  facts->count++;
  Flow flow = form_info[surveyor->form].flow;
  if (next.kind == TOKEN_OPEN) {
    surveyor->form = facts->form;
    // The arity of a name that is bound twice is anyone's guess.
    WordFacts *defined = surveyor->defined ? &survey->words.items[surveyor->defined->index] : NULL;
    if (defined && flow != FLOW_DEFERS && facts->form == FORM_FUN && defined->bindings == 1)
      defined->arity = 0;
    else
      surveyor->defined = NULL;
    return;
  }
  if (next.kind == TOKEN_CLOSE || (flow != FLOW_BINDS && flow != FLOW_DEFERS)) return;
  facts->bindings++;
  facts->gives_data = false;
  if (symbol->yields) facts->form = FORM_NONE;
  if (!facts->form) facts->arity = ANY_COUNT;
  if (flow == FLOW_BINDS) {
    surveyor->defined = symbol;
    surveyor->form = FORM_NONE;
  } else if (surveyor->defined && survey->words.items[surveyor->defined->index].arity < ANY_COUNT) {
    survey->words.items[surveyor->defined->index].arity++;
  }
}

static void note_style(Surveyor *surveyor, uint32_t gap, Token token) {
  EggText source = surveyor->survey->source;
  Style *style = &surveyor->survey->style;
  uint32_t margin = token.span.from;
  while (margin > gap && !is_line_end(source.units[margin - 1]))
    margin--;
  bool starts_line = margin > gap;
  style->indents |= starts_line && margin < token.span.from;
  style->drops_closers |= starts_line && token.kind == TOKEN_CLOSE;
  bool has_space = text_has_at(source, token.span.to, " ");
  if (token.kind == TOKEN_OPEN) style->pads_parentheses |= has_space || gap < token.span.from;
  if (token.kind == TOKEN_COMMA && token.span.to < source.length)
    surveyor->spacing += has_space - !is_space(source.units[token.span.to]);
}

// Whether a quote is alone, or its string runs into a word or stops short of a `,` or `)` on a
// later line. One lost quote turns all the strings after it inside out.
static bool is_doubtful_string(const Survey *survey, Token token) {
  if (token.kind != TOKEN_STRING) return token.kind == TOKEN_STRAY_QUOTE;
  Token next = next_token(survey, token.span.to);
  if (!is_atom(next) && next.kind != TOKEN_STRAY_QUOTE) return false;
  EggText string = text_slice(survey->source, token.span.from, token.span.to);
  return next.span.from == token.span.to || line_end(string, 0) < string.length;
}

static bool has_odd_quotes(EggText source, Span part) {
  bool is_odd = false;
  for (uint32_t at = part.from; at < part.to; at++)
    is_odd ^= source.units[at] == '"';
  return is_odd;
}

// A string with a `#` that loses its first quote leaves the other in a comment.
static bool has_doubtful_quote(const Survey *survey) {
  for (uint32_t at = 0;;) {
    Token token = next_token(survey, at);
    if (is_doubtful_string(survey, token) ||
        has_odd_quotes(survey->source, (Span){at, token.span.from}))
      return true;
    if (token.kind == TOKEN_END) return false;
    at = token.span.to;
  }
}

// Where quotes are in doubt, a line with an odd number of them is read as if it had none.
static Token next_plain_token(const Survey *survey, uint32_t at, Span *line, bool *is_odd) {
  for (;;) {
    Token token = next_token(survey, at);
    if (!survey->doubts_quotes || !text_has_at(survey->source, token.span.from, "\"")) return token;
    if (token.span.from >= line->to) {
      *line = (Span){token.span.from, line_end(survey->source, token.span.from)};
      *is_odd = has_odd_quotes(survey->source, *line);
    }
    if (!*is_odd) return token;
    at = token.span.from + 1;
  }
}

static void note_tokens(Survey *survey) {
  Surveyor surveyor = {.survey = survey};
  Span line = {0, 0};
  bool is_odd = false;
  uint32_t gap = 0;
  for (Token token = next_plain_token(survey, 0, &line, &is_odd); token.kind != TOKEN_END;) {
    Token next = next_plain_token(survey, token.span.to, &line, &is_odd);
    survey->balance[token.span.from] = (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE);
    note_style(&surveyor, gap, token);
    if (token.kind == TOKEN_WORD) {
      note_word(&surveyor, token, next);
    } else if (token.kind != TOKEN_OPEN && token.kind != TOKEN_COMMA) {
      surveyor.form = FORM_NONE;
      surveyor.defined = NULL;
    }
    gap = token.span.to;
    token = next;
  }
  survey->style.is_tight = surveyor.spacing < 0;
}

Survey survey_text(Trials *trials) {
  Survey survey = {.trials = trials, .source = trials->source, .extras = trials->symbols.extras};
  if (!trials->unedited.input.source.units) return survey;
  uint32_t length = survey.source.length;
  survey.balance = arena_allocate(trials->memory, &trials->arena, (length + 2) * sizeof(int32_t));
  if (!survey.balance) return survey;
  survey.doubts_quotes = !trials->verdict.parses && has_doubtful_quote(&survey);
  enter_given_words(&survey);
  note_tokens(&survey);
  for (uint32_t at = length; at > 0; at--)
    survey.balance[at - 1] += survey.balance[at];
  return survey;
}

void survey_free(Survey *survey) {
  if (survey->trials) VECTOR_FREE(survey->trials->memory, &survey->words);
}
