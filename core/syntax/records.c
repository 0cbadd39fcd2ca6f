// Writing a tree is a walk over it, and reading one is a loop with a stack.
#include "syntax/records.h"

#include <string.h>

void write_records(Memory *memory, Words *words, const Node *node) {
  for (uint32_t i = 0; is_apply(node) && i <= node->count; i++)
    write_records(memory, words, i == 0 ? node->callee : node->args[i - 1]);

  if (!VECTOR_RESERVE(memory, words, 5)) return;
  int32_t *record = words->items + words->count;
  record[0] = (int32_t)node->kind;
  record[1] = (int32_t)node->span.from;
  record[2] = (int32_t)node->span.to;
  record[3] = (int32_t)(is_word(node) ? node->symbol->index : is_apply(node) ? node->count : 0);
  if (node->kind == EGG_NODE_NUMBER) memcpy(record + 3, &node->number, sizeof(double));
  words->count += node->kind == EGG_NODE_NUMBER ? 5 : 4;
}

// Reads the record at the cursor. An application takes its parts off the stack.
static Node *read_record(Input *input, const int32_t **cursor, EggText texts, Nodes *stack) {
  const int32_t *record = *cursor;
  EggNodeKind kind = (EggNodeKind)record[0];
  Span span = {(uint32_t)record[1], (uint32_t)record[2]};
  uint32_t detail = (uint32_t)record[3];
  *cursor += kind <= EGG_NODE_WORD ? 5 : 4;

  if (kind == EGG_NODE_APPLY) {
    if (stack->count <= detail) return NULL;
    stack->count -= detail + 1;
    Node **parts = stack->items + stack->count;
    return new_apply(input, parts[0], parts + 1, detail, span);
  }
  if (kind == EGG_NODE_WORD)
    return new_word(input, text_slice(texts, detail, detail + (uint32_t)record[4]), span);
  Node *node = new_node(input, kind, span);
  if (!node) return NULL;
  if (kind == EGG_NODE_NUMBER)
    memcpy(&node->number, record + 3, sizeof(double));
  else if (kind == EGG_NODE_STRING)
    node->string = text_slice(texts, detail, detail + (uint32_t)record[4]);
  else
    node->detail = detail;
  return node;
}

bool read_records(Input *input, EggWords records, EggText texts) {
  texts = text_copy(input->memory, &input->arena, texts);
  Nodes stack = {0};
  Node *node = NULL;
  const int32_t *cursor = records.words;
  while (cursor < records.words + records.count && !input->memory->failed) {
    node = read_record(input, &cursor, texts, &stack);
    if (!node) break;
    VECTOR_PUSH(input->memory, &stack, node);
  }
  VECTOR_FREE(input->memory, &stack);
  input->root = input->memory->failed ? NULL : node;
  return input->root != NULL;
}
