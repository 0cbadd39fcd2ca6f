// A failure points to the part of the text that is to blame, and quotes it only when it is
// reported.
#include "syntax/failure.h"

#include "syntax/input.h"
#include "syntax/scanner.h"

enum { MAX_QUOTED_SYNTAX = 24, MAX_QUOTED_NAME = 200 };

const FailureInfo failure_info[FAILURE_COUNT] = {
#define X(name, code, kind) {code, kind},
    FAILURES(X)
#undef X
};

Failure failure_at(FailureCode code, Input *input, Span span) {
  return (Failure){.code = code, .place = {input, NULL}, .span = span};
}

static const Node *culprit(FailureCode code, const Node *node) {
  if (code == FAILURE_NOT_A_FUNCTION) return node->callee;
  if (code != FAILURE_BAD_PARAMETER) return node;
  Node *const *parameter = node->args;
  while (is_word(*parameter))
    parameter++;
  return *parameter;
}

Failure failure_of(FailureCode code, Place place, uint32_t detail) {
  return (Failure){
      .code = code, .place = place, .span = culprit(code, place.node)->span, .detail = detail};
}

Failure failure_of_malformed(Place place) {
  const Node *node = place.node;
  if (node->kind == EGG_NODE_FAULT) return failure_of(FAILURE_HOST_FAILED, place, node->detail);
  FailureCode code = FAILURE_FORM_COUNT;
  if (node->form == FORM_DEFINE) code = FAILURE_BAD_DEFINE;
  if (node->form == FORM_SET) code = FAILURE_BAD_SET;
  if (node->form == FORM_FUN) code = node->count == 0 ? FAILURE_NO_BODY : FAILURE_BAD_PARAMETER;
  return failure_of(code, place, 0);
}

static void append_arguments(Builder *out, const Failure *failure) {
  const Node *node = failure->place.node;
  switch (failure->code) {
  case FAILURE_SOURCE_LIMIT:
    append(out, "%u", EGG_MAX_SOURCE);
    break;
  case FAILURE_NESTING_LIMIT:
    append(out, "%u", EGG_MAX_NESTING);
    break;
  case FAILURE_CALL_DEPTH_LIMIT:
  case FAILURE_MEMORY_LIMIT:
  case FAILURE_STEP_LIMIT:
    append(out, "%f", failure->limit);
    break;
  case FAILURE_UNEXPECTED_SYNTAX: {
    EggText source = failure->place.input->source;
    EggText rest = text_slice(source, failure->span.from, line_end(source, failure->span.from));
    append_quoted(out, text_cut(rest, MAX_QUOTED_SYNTAX));
    break;
  }
  case FAILURE_FORM_COUNT:
  case FAILURE_BAD_DEFINE:
  case FAILURE_BAD_SET:
    append_quoted(out, callee_name(node));
    break;
  case FAILURE_UNDEFINED_BINDING:
  case FAILURE_UNDEFINED_SET:
    append_quoted(out, node->symbol->name);
    break;
  case FAILURE_TIME_LIMIT:
  case FAILURE_HOST_FAILED:
    append(out, "%u", failure->detail);
    break;
  default:
    break;
  }
}

void append_message(Builder *out, const Failure *failure) {
  const FailureInfo *info = &failure_info[failure->code];
  append(out, "'code':'%s','name':'%s','args':[", info->code, info->kind);
  append_arguments(out, failure);
  append(out, "]");
}

void append_position(Builder *out, Input *input, Span span) {
  uint32_t offset = input ? input->offset : 0;
  Position position = input ? input_position(input, span.from) : (Position){1, 1};
  append(out, "'from':%u,'to':%u,'line':%u,'column':%u", span.from + offset, span.to + offset,
         position.line, position.column);
}

void append_call(Builder *out, Place call) {
  append(out, "'name':%q,", text_cut(callee_name(call.node), MAX_QUOTED_NAME));
  append_position(out, call.input, call.node->span);
}
