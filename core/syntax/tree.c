#include "syntax/tree.h"

#include "instance.h"

Node *new_node(Egg *egg, EggNodeKind kind, Span span) {
  Node *node = arena_allocate(&egg->memory, &egg->input->arena, sizeof(Node));
  if (!node) return NULL;
  node->kind = kind;
  node->span = span;
  return node;
}

Node *new_word(Egg *egg, EggText name, Span span) {
  Node *node = new_node(egg, EGG_NODE_WORD, span);
  if (!node) return NULL;
  node->symbol = intern(&egg->memory, &egg->symbols, name);
  return node->symbol ? node : NULL;
}

Node *new_apply(Egg *egg, Node *callee, Node *const *args, uint32_t count, Span span) {
  Node *node = new_node(egg, EGG_NODE_APPLY, span);
  Node **copy = arena_allocate(&egg->memory, &egg->input->arena, count * sizeof(Node *));
  if (!node || !copy) return NULL;
  unsigned nesting = callee->nesting;
  for (uint32_t i = 0; i < count; i++) {
    copy[i] = args[i];
    if (args[i]->nesting > nesting) nesting = args[i]->nesting;
  }
  if (nesting == EGG_MAX_NESTING) {
    fail_at(egg, FAILURE_NESTING_LIMIT, span);
    return NULL;
  }
  node->nesting = nesting + 1;
  node->callee = callee;
  node->args = copy;
  node->count = count;
  return node;
}
