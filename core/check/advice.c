// The hint for each kind of failure, and the pieces that hints are written with.
#include "check/advice.h"

enum { MAX_QUOTED_CODE = 40 };

Advisor new_advisor(Builder *out, Program *program) {
  Input *input = &program->input;
  return (Advisor){out, program, input, input->source, {.memory = out->memory}, {0, 0}};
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

static void open_span(Advisor *advisor, const char *key, Span span) {
  uint32_t offset = advisor->input->offset;
  append(advisor->out, ",'%s':{'from':%u,'to':%u", key, span.from + offset, span.to + offset);
}

void give_fix(Advisor *advisor, Span span, EggText insert) {
  open_span(advisor, "fix", span);
  append(advisor->out, ",'insert':%q}", insert);
}

void give_related(Advisor *advisor, Span span) {
  open_span(advisor, "related", span);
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
  return scan(advisor->source, offset, advisor->input->symbols->extras);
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

bool is_written(const Advisor *advisor, const Node *word) {
  return is_word(word) && text_equal(source_at(advisor, word->span), word->symbol->name);
}

// The failures whose hint needs nothing but their code.
static const char *const plain_hints[FAILURE_COUNT] = {
    [FAILURE_NESTING_LIMIT] = "tooNested",
    [FAILURE_CALL_DEPTH_LIMIT] = "endlessRecursion",
    [FAILURE_STACK_OVERFLOW] = "smallStack",
    [FAILURE_MEMORY_LIMIT] = "endlessGrowth",
    [FAILURE_STRING_LIMIT] = "endlessGrowth",
    [FAILURE_STEP_LIMIT] = "endlessLoop",
    [FAILURE_NO_BODY] = "bodyIsLast",
    [FAILURE_BAD_PARAMETER] = "oneBody",
    [FAILURE_LENGTH_OF_UNDEFINED] = "pastTheEnd",
    [FAILURE_ELEMENT_OF_UNDEFINED] = "pastTheEnd",
    [FAILURE_APPEND_TO_NON_ARRAY] = "arrayFirst",
};

static void advise(Advisor *advisor, const Failure *failure) {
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
    advise_on_form(advisor, node);
    break;
  case FAILURE_UNDEFINED_BINDING:
  case FAILURE_UNDEFINED_SET:
    advise_on_unbound(advisor, node, failure->code == FAILURE_UNDEFINED_SET);
    break;
  case FAILURE_NOT_A_FUNCTION:
    give_hint(advisor, "'notAFunction',%q", brief(source_at(advisor, failure->span)));
    break;
  case FAILURE_ARGUMENT_COUNT:
    give_hint(advisor, "'argumentCount',%q,%u,%u", brief(source_at(advisor, node->callee->span)),
              failure->detail, node->count);
    break;
  default:
    if (plain_hints[failure->code]) give_hint(advisor, "'%s'", plain_hints[failure->code]);
  }
}

Span append_advice(Builder *out, Program *program, const Failure *failure) {
  Advisor advisor = new_advisor(out, program);
  advisor.blamed = failure->span;
  advise(&advisor, failure);
  builder_free(&advisor.draft);
  return advisor.blamed;
}
