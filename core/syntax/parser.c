// A recursive-descent parser: each rule of the grammar is a function, and they call each other as
// the rules mention each other.
//
//   program    = expression
//   expression = atom { "(" arguments ")" }
//   arguments  = [ expression { "," expression } [ "," ] ]
//
// `expression` is the chapter's `parseExpression`, and its loop is `parseApply`, which there calls
// itself to go round again. The parser looks one token ahead, and never goes back.
#include "syntax/parser.h"

#include "support/number.h"
#include "syntax/scanner.h"

typedef struct {
  Input *input;
  EggText source;
  Token token;
  uint32_t depth;
  bool is_lenient;
  // The arguments read so far of every application that is open.
  Nodes pending;
} Parser;

static Node *expression(Parser *parser);

static void advance(Parser *parser) {
  parser->token = scan(parser->source, parser->token.span.to, parser->input->symbols->extras);
}

static bool reject(Parser *parser, FailureCode code) {
  return reject_input(parser->input, code, parser->token.span);
}

static Node *atom(Parser *parser) {
  Token token = parser->token;
  EggText text = text_slice(parser->source, token.span.from, token.span.to);
  if (!is_atom(token)) {
    if (!parser->is_lenient) return reject(parser, FAILURE_UNEXPECTED_SYNTAX), NULL;
    if (token.kind == TOKEN_STRAY_QUOTE) advance(parser);
    return new_node(parser->input, EGG_NODE_NUMBER, (Span){token.span.from, token.span.from});
  }
  advance(parser);
  if (token.kind == TOKEN_WORD) return new_word(parser->input, text, token.span);

  bool is_string = token.kind == TOKEN_STRING;
  Node *node = new_node(parser->input, is_string ? EGG_NODE_STRING : EGG_NODE_NUMBER, token.span);
  if (node && is_string) node->string = text_slice(text, 1, text.length - 1);
  if (node && !is_string) node->number = text_to_number(text);
  return node;
}

static bool push_expression(Parser *parser) {
  Node *node = expression(parser);
  if (node) VECTOR_PUSH(parser->input->memory, &parser->pending, node);
  return node && !parser->input->memory->failed;
}

static bool at_close(const Parser *parser) {
  return parser->token.kind == TOKEN_CLOSE ||
         (parser->is_lenient && parser->token.kind == TOKEN_END);
}

static bool arguments(Parser *parser) {
  while (!at_close(parser)) {
    if (!push_expression(parser)) return false;
    if (parser->token.kind == TOKEN_COMMA) {
      advance(parser);
      // Someone who has just typed `fun(a, ` means `a` as a parameter, not as the body.
      if (parser->is_lenient && at_close(parser)) return push_expression(parser);
    } else if (!at_close(parser) && !parser->is_lenient) {
      return reject(parser, FAILURE_EXPECTED_COMMA);
    }
  }
  return true;
}

static Node *apply_pending(Parser *parser, Node *callee, uint32_t first, uint32_t to) {
  uint32_t count = parser->pending.count - first;
  parser->pending.count = first;
  Node **args = count > 0 ? parser->pending.items + first : NULL;
  return new_apply(parser->input, callee, args, count, (Span){callee->span.from, to});
}

static Node *expression(Parser *parser) {
  Node *node = atom(parser);
  while (node && parser->token.kind == TOKEN_OPEN) {
    if (parser->depth == EGG_MAX_NESTING) return reject(parser, FAILURE_NESTING_LIMIT), NULL;
    advance(parser);
    uint32_t first = parser->pending.count;
    parser->depth++;
    if (!arguments(parser)) return NULL;
    parser->depth--;
    // An application that is still open reaches past the end, where the cursor may be.
    uint32_t to = parser->token.span.from + 1;
    advance(parser);
    node = apply_pending(parser, node, first, to);
  }
  return node;
}

static Node *program(Parser *parser) {
  advance(parser);
  do {
    if (!push_expression(parser)) return NULL;
    while (parser->is_lenient &&
           (parser->token.kind == TOKEN_CLOSE || parser->token.kind == TOKEN_COMMA))
      advance(parser);
  } while (parser->token.kind != TOKEN_END &&
           (parser->is_lenient || (parser->input->symbols->extras && is_atom(parser->token))));
  if (parser->token.kind != TOKEN_END) return reject(parser, FAILURE_TRAILING_TEXT), NULL;

  Node **all = parser->pending.items;
  if (parser->pending.count == 1) return all[0];
  static const Char word[] = {'d', 'o'};
  uint32_t from = all[0]->span.from;
  Node *callee = new_word(parser->input, (EggText){word, 2}, (Span){from, from});
  return callee ? apply_pending(parser, callee, 0, all[parser->pending.count - 1]->span.to) : NULL;
}

static bool parse_input(Input *input, bool is_lenient) {
  Parser parser = {.input = input, .source = input->source, .is_lenient = is_lenient};
  input->root = program(&parser);
  VECTOR_FREE(input->memory, &parser.pending);
  return input->root != NULL;
}

bool parse(Input *input) {
  return parse_input(input, false);
}

bool parse_leniently(Input *input) {
  return parse_input(input, true);
}
