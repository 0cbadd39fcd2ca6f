// The syntax tree. It has the chapter's three kinds of node, each with its span of the source:
//
//   +(a, 10)    APPLY --callee--> WORD +
//                     --args----> WORD a, NUMBER 10
//
// The parser fills in the shape. The passes in names/ then add what it means, in the fields that
// say so, which saves every back end a search.
#ifndef EGG_TREE_H
#define EGG_TREE_H

#include "syntax/symbols.h"

typedef struct Node {
  unsigned kind : 3; // EggNodeKind
  // The applications on the longest way down to an atom.
  unsigned nesting : 11;
  // From names/, for an application: its Form, and whether that form's arguments are wrong.
  unsigned form : 8;
  bool is_malformed : 1;
  // From names/, for a word that is read or set: its variable is sure to be bound by then.
  bool is_certain : 1;
  // From names/, for a word that means a built-in's global: a `define` of it is sure to have run.
  bool follows_define : 1;
  // From names/: what evaluating it may do.
  unsigned effects : 3;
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
      // From names/: the nearest variable that it may mean.
      struct Variable *variable;
      // For a parameter or a `define` target: the one before it for the same variable.
      struct Node *earlier_binder;
    };
    struct {
      struct Node *callee;
      struct Node **args;
      uint32_t count;
      // From names/, for a `fun`.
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

#endif
