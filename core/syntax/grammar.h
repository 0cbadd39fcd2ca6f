// A recursive-descent parser: each rule of the grammar is a function, and they call each other as
// the rules mention each other.
//
//   program    = expression
//   expression = atom apply
//   apply      = [ "(" arguments ")" apply ]
//   arguments  = [ expression { "," expression } [ "," ] ]
//
// `parse_expression` and `parse_apply` are the chapter's two functions. The chapter passes on the
// text that remains; we keep the next token instead, and never go back.
//
// This is a header because it is compiled twice. Whoever includes it defines `watch`, which hears
// of each thing that the parser does: parser.c ignores them, and trace/parse_steps.c records them.
#ifndef EGG_GRAMMAR_H
#define EGG_GRAMMAR_H

#include "support/number.h"
#include "syntax/input.h"
#include "syntax/scanner.h"

typedef struct {
  Input *input;
  bool is_lenient;
  Token token;
  uint32_t depth;
  // The arguments read so far of every application that is open.
  Nodes pending;
} Parser;

// Called while the token that decided the event is still the next one.
static inline void watch(Parser *parser, EggParseEvent event, const Node *node);

static Node *parse_expression(Parser *parser);

static void advance(Parser *parser) {
  const Input *input = parser->input;
  parser->token = scan(input->source, parser->token.span.to, input->symbols->extras);
}

static inline void accept(Parser *parser, EggParseEvent event, const Node *node) {
  if (node) watch(parser, event, node);
  if (node) advance(parser);
}

static bool reject(Parser *parser, FailureCode code) {
  return reject_input(parser->input, code, parser->token.span);
}

static Node *parse_atom(Parser *parser) {
  Token token = parser->token;
  EggText text = text_slice(parser->input->source, token.span.from, token.span.to);
  if (!is_atom(token)) {
    if (!parser->is_lenient) return reject(parser, FAILURE_UNEXPECTED_SYNTAX), NULL;
    if (token.kind == TOKEN_STRAY_QUOTE) advance(parser);
    return new_node(parser->input, EGG_NODE_NUMBER, (Span){token.span.from, token.span.from});
  }
  if (token.kind == TOKEN_WORD) {
    Node *word = new_word(parser->input, text, token.span);
    accept(parser, EGG_PARSE_WORD, word);
    return word;
  }
  bool is_string = token.kind == TOKEN_STRING;
  Node *node = new_node(parser->input, is_string ? EGG_NODE_STRING : EGG_NODE_NUMBER, token.span);
  if (node && is_string) node->string = text_slice(text, 1, text.length - 1);
  if (node && !is_string) node->number = text_to_number(text);
  accept(parser, is_string ? EGG_PARSE_STRING : EGG_PARSE_NUMBER, node);
  return node;
}

static bool push_expression(Parser *parser) {
  Node *node = parse_expression(parser);
  if (node) VECTOR_PUSH(parser->input->memory, &parser->pending, node);
  return node && !parser->input->memory->failed;
}

static bool at_close(const Parser *parser) {
  return parser->token.kind == TOKEN_CLOSE ||
         (parser->is_lenient && parser->token.kind == TOKEN_END);
}

static bool parse_arguments(Parser *parser, const Node *callee) {
  while (!at_close(parser)) {
    if (!push_expression(parser)) return false;
    if (parser->token.kind == TOKEN_COMMA) {
      accept(parser, EGG_PARSE_COMMA, callee);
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

// An application may itself be applied, as in `f(1)(2)`. The chapter's function calls itself to
// look for that. Ours goes round a loop, which is the same but takes no room on C's stack.
static Node *parse_apply(Parser *parser, Node *node) {
  while (node && parser->token.kind == TOKEN_OPEN) {
    if (parser->depth == EGG_MAX_NESTING) return reject(parser, FAILURE_NESTING_LIMIT), NULL;
    accept(parser, EGG_PARSE_OPEN, node);
    uint32_t first = parser->pending.count;
    parser->depth++;
    if (!parse_arguments(parser, node)) return NULL;
    parser->depth--;
    // An application that is still open reaches past the end, where the cursor may be.
    node = apply_pending(parser, node, first, parser->token.span.from + 1);
    accept(parser, EGG_PARSE_CLOSE, node);
  }
  if (node) watch(parser, EGG_PARSE_RETURN, node);
  return node;
}

static Node *parse_expression(Parser *parser) {
  return parse_apply(parser, parse_atom(parser));
}

// With extras, several expressions stand for a `do` around them, whose word has no text.
static Node *imagine_do(Parser *parser) {
  static const Char word[] = {'d', 'o'};
  Nodes *all = &parser->pending;
  uint32_t from = all->items[0]->span.from, to = all->items[all->count - 1]->span.to;
  Node *callee = new_word(parser->input, (EggText){word, 2}, (Span){from, from});
  if (!callee) return NULL;
  watch(parser, EGG_PARSE_IMAGINED_WORD, callee);
  Node *node = apply_pending(parser, callee, 0, to);
  if (node) watch(parser, EGG_PARSE_IMAGINED_DO, node);
  return node;
}

static Node *parse_top_level(Parser *parser) {
  watch(parser, EGG_PARSE_START, NULL);
  advance(parser);
  for (;;) {
    if (!push_expression(parser)) return NULL;
    while (parser->is_lenient &&
           (parser->token.kind == TOKEN_CLOSE || parser->token.kind == TOKEN_COMMA))
      advance(parser);
    if (parser->token.kind == TOKEN_END) break;
    if (!parser->is_lenient && !(parser->input->symbols->extras && is_atom(parser->token)))
      return reject(parser, FAILURE_TRAILING_TEXT), NULL;
    watch(parser, EGG_PARSE_ANOTHER, NULL);
  }
  Node *root = parser->pending.count == 1 ? parser->pending.items[0] : imagine_do(parser);
  if (root) watch(parser, EGG_PARSE_END, root);
  return root;
}

// Gives the input its `root`, or else its `failure`.
static bool parse_program(Parser *parser) {
  Input *input = parser->input;
  input->root = parse_top_level(parser);
  VECTOR_FREE(input->memory, &parser->pending);
  return input->root != NULL;
}

#endif
