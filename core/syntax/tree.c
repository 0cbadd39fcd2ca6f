// Making nodes. Every later pass recurses over the tree, so here is where its depth is bounded.
#include "syntax/input.h"

Node *new_node(Input *input, EggNodeKind kind, Span span) {
  Node *node = arena_allocate(input->memory, &input->arena, sizeof(Node));
  if (!node) return NULL;
  node->kind = kind;
  node->span = span;
  return node;
}

Node *new_word(Input *input, EggText name, Span span) {
  Node *node = new_node(input, EGG_NODE_WORD, span);
  if (!node) return NULL;
  node->symbol = intern(input->memory, input->symbols, name);
  return node->symbol ? node : NULL;
}

Node *new_apply(Input *input, Node *callee, Node *const *args, uint32_t count, Span span) {
  Node *node = new_node(input, EGG_NODE_APPLY, span);
  Node **copy = arena_allocate(input->memory, &input->arena, count * sizeof(Node *));
  if (!node || !copy) return NULL;
  unsigned nesting = callee->nesting;
  for (uint32_t i = 0; i < count; i++) {
    copy[i] = args[i];
    if (args[i]->nesting > nesting) nesting = args[i]->nesting;
  }
  if (nesting == EGG_MAX_NESTING) {
    reject_input(input, FAILURE_NESTING_LIMIT, span);
    return NULL;
  }
  node->nesting = nesting + 1;
  node->callee = callee;
  node->args = copy;
  node->count = count;
  return node;
}
