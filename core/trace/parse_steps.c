// The parser's steps. This is the parser itself, compiled a second time with a `watch` that takes
// notes, so what a reader sees is what happens, and an ordinary parse pays nothing for it.
//
// Every call of the chapter's two functions begins by looking at one token, which is one step. So a
// step can stand for the call that it began, and the stack is a chain of steps. For `f(1)`:
//
//   step  event   the call that it begins   inside the call of step
//    0    START
//    1    WORD    parseExpression
//    2    OPEN    parseApply(f)             1
//    3    NUMBER  parseExpression           2
//    4    RETURN  parseApply(1)             3    both return
//    5    CLOSE                             2
//    6    RETURN  parseApply(f(1))          2    all three return
//    7    END
#include "trace/parse_steps.h"

#include "syntax/grammar.h"

#include <string.h>

enum { NO_CALL = -1, RECORD_WORDS = sizeof(EggParseStep) / sizeof(int32_t) };

typedef struct {
  // First, so that `watch` can get from the parser to the rest.
  Parser parser;
  Words *steps;
  // The step that began the innermost unfinished call.
  int32_t call;
} Watcher;

static EggParseStep step_at(const Watcher *watcher, int32_t index) {
  EggParseStep step;
  memcpy(&step, watcher->steps->items + (size_t)index * RECORD_WORDS, sizeof step);
  return step;
}

static bool begins_call(EggParseEvent event) {
  return event == EGG_PARSE_WORD || event == EGG_PARSE_NUMBER || event == EGG_PARSE_STRING ||
         event == EGG_PARSE_NO_EXPRESSION || event == EGG_PARSE_OPEN || event == EGG_PARSE_RETURN;
}

// Each parseApply gives what the next one gave, and parseExpression gives what the first one gave.
static void return_from_expression(Watcher *watcher) {
  EggParseStep call;
  do {
    call = step_at(watcher, watcher->call);
    watcher->call = call.within;
  } while (call.event == EGG_PARSE_RETURN || call.event == EGG_PARSE_OPEN);
}

static inline void watch(Parser *parser, EggParseEvent event, const Node *node) {
  Watcher *watcher = (Watcher *)parser;
  Words *steps = watcher->steps;
  Memory *memory = parser->input->memory;
  if (memory->failed || !VECTOR_RESERVE(memory, steps, RECORD_WORDS)) return;

  Span token = parser->token.span, span = node ? node->span : (Span){0, 0};
  int32_t depth = watcher->call == NO_CALL ? 0 : step_at(watcher, watcher->call).depth;
  EggParseStep step = {
      .event = (int32_t)event,
      .token_from = (int32_t)token.from,
      .token_to = (int32_t)token.to,
      .node_from = (int32_t)span.from,
      .node_to = (int32_t)span.to,
      .within = watcher->call,
      .depth = depth + begins_call(event),
  };
  if (begins_call(event)) watcher->call = (int32_t)(steps->count / RECORD_WORDS);
  memcpy(steps->items + steps->count, &step, sizeof step);
  steps->count += RECORD_WORDS;
  if (event == EGG_PARSE_RETURN) return_from_expression(watcher);
}

static EggParseEvent event_of_failure(FailureCode code) {
  if (code == FAILURE_UNEXPECTED_SYNTAX) return EGG_PARSE_NO_EXPRESSION;
  if (code == FAILURE_EXPECTED_COMMA) return EGG_PARSE_NO_COMMA;
  return code == FAILURE_TRAILING_TEXT ? EGG_PARSE_NO_END : EGG_PARSE_TOO_DEEP;
}

bool parse_in_steps(Input *input, Words *steps) {
  Watcher watcher = {.parser = {.input = input}, .steps = steps, .call = NO_CALL};
  if (parse_program(&watcher.parser)) return true;
  watch(&watcher.parser, event_of_failure(input->failure.code), NULL);
  return false;
}
