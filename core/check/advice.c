// Putting advice into a report, and choosing who gives it for each kind of failure.
#include "check/advice.h"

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
  survey_free(&advisor->survey);
  if (advisor->trials.memory) close_trials(&advisor->trials);
}

Trials *trials_of(Advisor *advisor) {
  if (!advisor->trials.memory) open_trials(&advisor->trials, advisor->program);
  return &advisor->trials;
}

const Survey *survey_of(Advisor *advisor) {
  if (!advisor->survey.trials) advisor->survey = survey_text(trials_of(advisor));
  return &advisor->survey;
}

void begin_advice(Advisor *advisor, Span blamed) {
  advisor->blamed = blamed;
  advisor->outcome = (Verdict){0};
  advisor->has_fix = false;
  advisor->edits.count = 0;
}

void give_hint(Advisor *advisor, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  append(advisor->out, ",'hint':[");
  append_list(advisor->out, format, arguments);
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
  Trials *trials = trials_of(advisor);
  EggText copy = text_copy(trials->memory, &trials->arena, insert);
  VECTOR_PUSH(trials->memory, &advisor->edits, (Edit){span, copy});
}

void append_fix(Advisor *advisor, const Edits *edits) {
  Span span = edited_span(edits);
  compose(advisor, "");
  append_edited(&advisor->draft, advisor->source, span, edits);
  open_span(advisor, span);
  append(advisor->out, ",'insert':%q}", builder_text(&advisor->draft));
}

void give_fix(Advisor *advisor) {
  append(advisor->out, ",'fix':");
  append_fix(advisor, &advisor->edits);
  advisor->has_fix = true;
}

void give_fix_if_sound(Advisor *advisor) {
  const Verdict *before = &trials_of(advisor)->verdict;
  Verdict after = try_edits(&advisor->trials, &advisor->edits);
  bool gets_further = after.parses || after.stop >= edited_span(&advisor->edits).to;
  if (before->parses ? !after.parses || after.cost >= before->cost : !gets_further) return;
  advisor->outcome = after;
  give_fix(advisor);
}

void give_guess(Advisor *advisor, const Edits *edits) {
  if (edits->count > MAX_GUESSED) return;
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

// The failures whose hint needs nothing but their code.
static const char *const plain_hints[FAILURE_COUNT] = {
    [FAILURE_NESTING_LIMIT] = "tooNested",        [FAILURE_CALL_DEPTH_LIMIT] = "endlessRecursion",
    [FAILURE_STACK_OVERFLOW] = "smallStack",      [FAILURE_MEMORY_LIMIT] = "endlessGrowth",
    [FAILURE_STRING_LIMIT] = "endlessGrowth",     [FAILURE_STEP_LIMIT] = "endlessLoop",
    [FAILURE_LENGTH_OF_UNDEFINED] = "pastTheEnd", [FAILURE_ELEMENT_OF_UNDEFINED] = "pastTheEnd",
    [FAILURE_APPEND_TO_NON_ARRAY] = "arrayFirst",
};

void advise_on_failure(Advisor *advisor, const Failure *failure) {
  const Node *node = failure->place.node;
  switch (failure->code) {
  case FAILURE_UNEXPECTED_SYNTAX:
  case FAILURE_EXPECTED_COMMA:
  case FAILURE_TRAILING_TEXT:
    advise_on_syntax(advisor, failure);
    break;
  case FAILURE_FORM_COUNT:
  case FAILURE_BAD_DEFINE:
  case FAILURE_BAD_SET:
  case FAILURE_NO_BODY:
  case FAILURE_BAD_PARAMETER:
    advise_on_form(advisor, node);
    break;
  case FAILURE_UNDEFINED_BINDING:
  case FAILURE_UNDEFINED_SET:
    advise_on_unbound(advisor, node, failure->code == FAILURE_UNDEFINED_SET);
    break;
  case FAILURE_NOT_A_FUNCTION:
    if (advise_on_hidden_slip(advisor, MISTAKE_NOT_A_FUNCTION, node, 0)) break;
    give_hint(advisor, "'notAFunction',%q", brief(source_at(advisor, failure->span)));
    break;
  case FAILURE_ARGUMENT_COUNT:
    if (advise_on_hidden_slip(advisor, MISTAKE_FUNCTION_COUNT, node, 0)) break;
    give_hint(advisor, "'argumentCount',%q,%u,%u", brief(source_at(advisor, node->callee->span)),
              failure->detail, node->count);
    break;
  default:
    if (plain_hints[failure->code]) give_hint(advisor, "'%s'", plain_hints[failure->code]);
  }
}

Span append_advice(Builder *out, Program *program, const Failure *failure) {
  Advisor advisor = new_advisor(out, program);
  begin_advice(&advisor, failure->span);
  advise_on_failure(&advisor, failure);
  advisor_free(&advisor);
  return advisor.blamed;
}
