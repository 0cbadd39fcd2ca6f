// Binders are recognised by the tokens before them, `define (` or `fun ( a ,`, since there may be
// no tree to ask.
#include "check/repair/text_stats.h"

typedef struct {
  TextStats *stats;
  // The form whose `(` or parameters came just before.
  Form form;
  // The last name that a `define` began with, while its value has only just begun.
  const Symbol *defined;
  // Commas with a space after them, less those without.
  int32_t spacing;
} Gatherer;

WordFacts facts_of_word(const TextStats *stats, EggText word) {
  const Symbol *symbol = find_symbol(&stats->verifier->symbols, word);
  bool is_noted = symbol && symbol->index < stats->words.count;
  return is_noted ? stats->words.items[symbol->index] : (WordFacts){.arity = ANY_COUNT};
}

// NULL if there is no memory.
static const Symbol *enter_word(TextStats *stats, EggText word) {
  Memory *memory = stats->verifier->memory;
  const Symbol *symbol = memory->failed ? NULL : intern(memory, &stats->verifier->symbols, word);
  while (symbol && stats->words.count <= symbol->index && !memory->failed)
    VECTOR_PUSH(memory, &stats->words, (WordFacts){.arity = ANY_COUNT});
  if (!symbol || memory->failed) return NULL;
  WordFacts *facts = &stats->words.items[symbol->index];
  bool is_hosts = symbol->global && symbol->global->is_host_binding;
  if (facts->is_given || !(is_hosts || symbol->form || symbol->builtin)) return symbol;
  facts->is_given = true;
  facts->form = symbol->form;
  facts->gives_data = symbol->builtin && !is_hosts && gives_data(symbol->builtin);
  if (symbol->form) facts->arity = form_info[symbol->form].arity;
  if (symbol->builtin && !is_hosts) facts->arity = builtin_info[symbol->builtin].arity;
  return symbol;
}

static void enter_given_words(TextStats *stats) {
  Builder word = {.memory = stats->verifier->memory};
  Spelling spelling;
  for (uint32_t i = 0; spelling_at(i, &spelling); i++) {
    word.count = 0;
    append_ascii(&word, spelling.word);
    enter_word(stats, builder_text(&word));
  }
  builder_free(&word);
  for (const Variable *name = stats->verifier->globals.scope.variables; name; name = name->next)
    enter_word(stats, name->symbol->name);
}

static void note_word(Gatherer *gatherer, Token token, Token next) {
  TextStats *stats = gatherer->stats;
  const Symbol *symbol =
      enter_word(stats, text_slice(stats->source, token.span.from, token.span.to));
  if (!symbol) return;
  WordFacts *facts = &stats->words.items[symbol->index];
  facts->count++;
  Flow flow = form_info[gatherer->form].flow;
  if (next.kind == TOKEN_OPEN) {
    gatherer->form = facts->form;
    // The arity of a name that is bound twice is anyone's guess.
    WordFacts *defined = gatherer->defined ? &stats->words.items[gatherer->defined->index] : NULL;
    if (defined && flow != FLOW_DEFERS && facts->form == FORM_FUN && defined->bindings == 1)
      defined->arity = 0;
    else
      gatherer->defined = NULL;
    return;
  }
  if (next.kind == TOKEN_CLOSE || (flow != FLOW_BINDS && flow != FLOW_DEFERS)) return;
  facts->bindings++;
  facts->gives_data = false;
  if (symbol->yields) facts->form = FORM_NONE;
  if (!facts->form) facts->arity = ANY_COUNT;
  if (flow == FLOW_BINDS) {
    gatherer->defined = symbol;
    gatherer->form = FORM_NONE;
  } else if (gatherer->defined && stats->words.items[gatherer->defined->index].arity < ANY_COUNT) {
    stats->words.items[gatherer->defined->index].arity++;
  }
}

static void note_style(Gatherer *gatherer, uint32_t gap, Token token) {
  EggText source = gatherer->stats->source;
  Style *style = &gatherer->stats->style;
  uint32_t margin = token.span.from;
  while (margin > gap && !is_line_end(source.units[margin - 1]))
    margin--;
  bool starts_line = margin > gap;
  style->indents |= starts_line && margin < token.span.from;
  style->drops_closers |= starts_line && token.kind == TOKEN_CLOSE;
  bool has_space = text_has_at(source, token.span.to, " ");
  if (token.kind == TOKEN_OPEN) style->pads_parentheses |= has_space || gap < token.span.from;
  if (token.kind == TOKEN_COMMA && token.span.to < source.length)
    gatherer->spacing += has_space - !is_space(source.units[token.span.to]);
}

// Whether a quote is alone, or its string runs into a word or stops short of a `,` or `)` on a
// later line. One lost quote turns all the strings after it inside out.
static bool is_doubtful_string(const TextStats *stats, Token token) {
  if (token.kind != TOKEN_STRING) return token.kind == TOKEN_STRAY_QUOTE;
  Token next = next_token(stats, token.span.to);
  if (!is_atom(next) && next.kind != TOKEN_STRAY_QUOTE) return false;
  EggText string = text_slice(stats->source, token.span.from, token.span.to);
  return next.span.from == token.span.to || line_end(string, 0) < string.length;
}

static bool has_odd_quotes(EggText source, Span part) {
  bool is_odd = false;
  for (uint32_t at = part.from; at < part.to; at++)
    is_odd ^= source.units[at] == '"';
  return is_odd;
}

// A string with a `#` that loses its first quote leaves the other in a comment.
static bool has_doubtful_quote(const TextStats *stats) {
  for (uint32_t at = 0;;) {
    Token token = next_token(stats, at);
    if (is_doubtful_string(stats, token) ||
        has_odd_quotes(stats->source, (Span){at, token.span.from}))
      return true;
    if (token.kind == TOKEN_END) return false;
    at = token.span.to;
  }
}

// Where quotes are in doubt, a line with an odd number of them is read as if it had none.
static Token next_plain_token(const TextStats *stats, uint32_t at, Span *line, bool *is_odd) {
  for (;;) {
    Token token = next_token(stats, at);
    if (!stats->doubts_quotes || !text_has_at(stats->source, token.span.from, "\"")) return token;
    if (token.span.from >= line->to) {
      *line = (Span){token.span.from, line_end(stats->source, token.span.from)};
      *is_odd = has_odd_quotes(stats->source, *line);
    }
    if (!*is_odd) return token;
    at = token.span.from + 1;
  }
}

static void note_tokens(TextStats *stats) {
  Gatherer gatherer = {.stats = stats};
  Span line = {0, 0};
  bool is_odd = false;
  uint32_t gap = 0;
  for (Token token = next_plain_token(stats, 0, &line, &is_odd); token.kind != TOKEN_END;) {
    Token next = next_plain_token(stats, token.span.to, &line, &is_odd);
    stats->balance[token.span.from] = (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE);
    note_style(&gatherer, gap, token);
    if (token.kind == TOKEN_WORD) {
      note_word(&gatherer, token, next);
    } else if (token.kind != TOKEN_OPEN && token.kind != TOKEN_COMMA) {
      gatherer.form = FORM_NONE;
      gatherer.defined = NULL;
    }
    gap = token.span.to;
    token = next;
  }
  stats->style.is_tight = gatherer.spacing < 0;
}

TextStats gather_stats(Verifier *verifier) {
  TextStats stats = {
      .verifier = verifier, .source = verifier->source, .extras = verifier->symbols.extras};
  if (!verifier->unedited.input.source.units) return stats;
  uint32_t length = stats.source.length;
  stats.balance =
      arena_allocate(verifier->memory, &verifier->arena, (length + 2) * sizeof(int32_t));
  if (!stats.balance) return stats;
  stats.doubts_quotes = !verifier->verdict.parses && has_doubtful_quote(&stats);
  enter_given_words(&stats);
  note_tokens(&stats);
  for (uint32_t at = length; at > 0; at--)
    stats.balance[at - 1] += stats.balance[at];
  return stats;
}

void stats_free(TextStats *stats) {
  if (stats->verifier) VECTOR_FREE(stats->verifier->memory, &stats->words);
}
