// The syntax tree. The parser fills in its shape; the passes in compiler/ add the rest.
#ifndef EGG_TREE_H
#define EGG_TREE_H

#include "syntax/symbols.h"

typedef struct Node {
  unsigned kind : 3; // EggNodeKind
  // For an application: its special form, and whether that form's arguments are wrong.
  unsigned form : 4;
  bool is_malformed : 1;
  // For a word that is read or set: its variable is sure to be bound by then.
  bool is_certain : 1;
  unsigned effects : 3;
  // The applications on the longest way down to an atom.
  unsigned nesting : 11;
  Span span;
  union {
    double number;
    struct {
      EggText string;
      // The string as a value, once bytecode has needed it; 0 until then.
      EggValue constant;
    };
    // A boolean's value, or a fault's number.
    uint32_t detail;
    struct {
      Symbol *symbol;
      struct Variable *variable;
      // For a parameter or a `define` target: the one before it for the same variable.
      struct Node *earlier_binder;
    };
    struct {
      struct Node *callee;
      struct Node **args;
      uint32_t count;
      // For a `fun`.
      struct Scope *scope;
    };
  };
} Node;

typedef VECTOR(Node *) Nodes;

static inline bool is_word(const Node *node) {
  return node->kind == EGG_NODE_WORD;
}

static inline bool is_apply(const Node *node) {
  return node->kind == EGG_NODE_APPLY;
}

static inline bool is_literal(const Node *node) {
  return node->kind == EGG_NODE_NUMBER || node->kind == EGG_NODE_STRING ||
         node->kind == EGG_NODE_BOOLEAN;
}

// Whether a node is a well-formed use of a special form.
static inline bool is_form(const Node *node, Form form) {
  return node->form == form && !node->is_malformed;
}

// Whether a node whose value is not needed can be left out, once its effects are marked. An
// operator cannot: it may run into the memory limit, and a later input may rebind it.
static inline bool is_idle(const Node *node) {
  return !node->effects && (!is_apply(node) || node->form == FORM_FUN);
}

static inline Node *last_arg(const Node *node) {
  return node->args[node->count - 1];
}

// The operator's word, or an empty text if it is no word.
static inline EggText callee_name(const Node *node) {
  return is_word(node->callee) ? node->callee->symbol->name : (EggText){0};
}

// Each gives NULL after setting the Egg's failure. The nodes belong to its current input.
Node *new_node(Egg *egg, EggNodeKind kind, Span span);
Node *new_word(Egg *egg, EggText name, Span span);
Node *new_apply(Egg *egg, Node *callee, Node *const *args, uint32_t count, Span span);

#endif
