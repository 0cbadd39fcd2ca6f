// Putting advice into a report.
#include "check/hints/advice.h"

enum {
  MAX_QUOTED_CODE = 40,
  // With more edits than this, a reading says little about the text.
  MAX_GUESSED = 1000,
};

Advisor new_advisor(Builder *out, Program *program) {
  return (Advisor){.out = out,
                   .program = program,
                   .input = &program->input,
                   .source = program->input.source,
                   .draft = {.memory = out->memory}};
}

void advisor_free(Advisor *advisor) {
  builder_free(&advisor->draft);
  VECTOR_FREE(advisor->out->memory, &advisor->edits);
  stats_free(&advisor->stats);
  if (advisor->verifier.memory) close_verifier(&advisor->verifier);
}

Verifier *verifier_of(Advisor *advisor) {
  if (!advisor->verifier.memory)
    open_verifier(&advisor->verifier, advisor->program, advisor->source);
  return &advisor->verifier;
}

const TextStats *stats_of(Advisor *advisor) {
  if (!advisor->stats.verifier) advisor->stats = gather_stats(verifier_of(advisor));
  return &advisor->stats;
}

void begin_advice(Advisor *advisor, Span blamed) {
  advisor->blamed = blamed;
  advisor->outcome = (Verdict){0};
  advisor->has_fix = advisor->is_fix_unsafe = false;
  advisor->guess = NULL;
  advisor->edits.count = 0;
}

void give_hint(Advisor *advisor, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  append(advisor->out, ",'hint':[");
  uint32_t from = advisor->out->count, to = from;
  append_list(advisor->out, format, arguments);
  while (to < advisor->out->count && advisor->out->items[to] != ',')
    to++;
  advisor->hint_code = (Span){from, to};
  append(advisor->out, "]");
  va_end(arguments);
}

void give_placed_hint(Advisor *advisor, const char *code, EggText name, uint32_t first,
                      uint32_t second) {
  Position one = input_position(advisor->input, first);
  Position other = input_position(advisor->input, second);
  give_hint(advisor, "'%s',%q,[%u,%u],[%u,%u]", code, brief(name), one.line, one.column, other.line,
            other.column);
}

static void open_span(Advisor *advisor, Span span) {
  uint32_t offset = advisor->input->offset;
  append(advisor->out, "{'from':%u,'to':%u", span.from + offset, span.to + offset);
}

void add_edit(Advisor *advisor, Span span, EggText insert) {
  Verifier *verifier = verifier_of(advisor);
  EggText copy = text_copy(verifier->memory, &verifier->arena, insert);
  VECTOR_PUSH(verifier->memory, &advisor->edits, (Edit){span, copy});
}

void append_fix(Advisor *advisor, const Edits *edits) {
  Span span = edited_span(edits);
  compose(advisor, "");
  append_edited(&advisor->draft, advisor->input->source, span, edits);
  open_span(advisor, span);
  append(advisor->out, ",'insert':%q}", builder_text(&advisor->draft));
}

void give_fix(Advisor *advisor) {
  advisor->has_fix = edits_are_in_order(&advisor->edits);
}

void give_fix_if_sound(Advisor *advisor) {
  if (!edits_are_in_order(&advisor->edits)) return;
  if (is_batching(advisor)) {
    give_fix(advisor);
    return;
  }
  const Verdict *before = &verifier_of(advisor)->verdict;
  Verdict after = try_edits(&advisor->verifier, &advisor->edits);
  bool gets_further = after.parses || after.stop >= edited_span(&advisor->edits).to;
  if (before->parses ? !after.parses || after.cost >= before->cost : !gets_further) return;
  advisor->outcome = after;
  give_fix(advisor);
}

void end_advice(Advisor *advisor) {
  if (advisor->has_fix) {
    append(advisor->out, ",'fix':");
    append_fix(advisor, &advisor->edits);
  }
  const Edits *edits = advisor->guess;
  if (!edits && advisor->has_fix && !advisor->input->root) edits = &advisor->edits;
  if (!edits || edits->count > MAX_GUESSED) return;
  append(advisor->out, ",'guess':[");
  for (uint32_t i = 0; i < edits->count; i++) {
    append_comma(advisor->out);
    append_fix(advisor, &(Edits){&edits->items[i], 1, 1});
  }
  append(advisor->out, "]");
}

void give_related(Advisor *advisor, Span span) {
  append(advisor->out, ",'related':");
  open_span(advisor, span);
  append(advisor->out, "}");
}

void offer_extras(Advisor *advisor) {
  append(advisor->out, ",'needsExtras':true");
}

EggText compose(Advisor *advisor, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  advisor->draft.count = 0;
  append_list(&advisor->draft, format, arguments);
  va_end(arguments);
  return builder_text(&advisor->draft);
}

EggText source_at(const Advisor *advisor, Span span) {
  return text_slice(advisor->source, span.from, span.to);
}

EggText brief(EggText code) {
  static const Char ellipsis[] = {0x2026};
  bool is_short = code.length <= MAX_QUOTED_CODE && line_end(code, 0) == code.length;
  return is_short ? code : (EggText){ellipsis, 1};
}

Token token_after(const Advisor *advisor, uint32_t offset) {
  return scan(advisor->source, offset, has_extras(advisor));
}

bool move_on(const Advisor *advisor, Surroundings *around) {
  Token token = around->found;
  if (token.kind == TOKEN_END || (token.kind == TOKEN_OPEN && around->depth == EGG_MAX_NESTING))
    return false;
  if (is_atom(token)) around->starts[around->depth] = token.span.from;
  around->depth += (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE && around->depth > 0);
  around->operand = around->starts[around->depth];
  around->before = token;
  around->found = token_after(advisor, token.span.to);
  return true;
}

uint32_t expression_end(const Advisor *advisor, Token first) {
  if (!is_atom(first)) return 0;
  uint32_t end = first.span.to;
  for (uint32_t depth = 0;;) {
    Token token = token_after(advisor, end);
    if (depth == 0 && token.kind != TOKEN_OPEN) return end;
    if (token.kind == TOKEN_END) return 0;
    depth += (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE);
    end = token.span.to;
  }
}

Span line_around(const Advisor *advisor, uint32_t offset) {
  uint32_t from = offset;
  while (from > 0 && !is_line_end(advisor->source.units[from - 1]))
    from--;
  return (Span){from, line_end(advisor->source, offset)};
}

bool is_written(const Advisor *advisor, const Node *word) {
  return is_word(word) && text_equal(source_at(advisor, word->span), word->symbol->name);
}
