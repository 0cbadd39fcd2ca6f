// What is wrong with a resolved program. It is reported to the author, and held against a repair.
#ifndef EGG_MISTAKES_H
#define EGG_MISTAKES_H

#include "names/scope.h"

typedef enum {
  // At a word.
  MISTAKE_UNBOUND,
  MISTAKE_UNBOUND_SET,
  MISTAKE_INVISIBLE_IN_NAME,
  MISTAKE_HIDES_OUTER,
  // At an application.
  MISTAKE_MALFORMED,
  MISTAKE_NOT_A_FUNCTION,
  MISTAKE_FUNCTION_COUNT,
  MISTAKE_BUILTIN_COUNT,
} MistakeKind;

// Where an expression stands.
typedef struct {
  // The application that it is a part of, and the one around that. NULL at the top.
  const Node *parent, *grandparent;
  const Scope *scope;
  // The name of the nearest `define`, in the same function, whose value it is a part of.
  const Node *defining;
  // Every run that ends well evaluates it.
  bool is_sure;
  // It is inside a malformed form, so no run evaluates it.
  bool is_unreachable;
  // A loop may go round, and make bindings, before this is first evaluated.
  bool may_come_late;
  bool is_in_loop;
} Setting;

typedef struct {
  MistakeKind kind;
  const Node *node;
  Setting setting;
  // For a wrong count: the right one.
  uint32_t arity;
} Mistake;

typedef VECTOR(Mistake) Mistakes;

// In the order of the text. The caller frees them.
Mistakes find_mistakes(Program *program);

// Whether a character of a name cannot be seen, and no script needs it there.
bool is_invisible(EggText name, uint32_t at);
// The first such character, or -1.
int32_t invisible_in(EggText name);

static inline bool is_operator(const Mistake *mistake) {
  return mistake->setting.parent && mistake->setting.parent->callee == mistake->node;
}

// For mistakes at a word: whether they are at the same name, used in the same way.
static inline bool is_same_mistake(const Mistake *one, const Mistake *other) {
  return one->kind == other->kind && one->node->symbol == other->node->symbol &&
         is_operator(one) == is_operator(other);
}

// Whether a built-in's result is sure to be no function. One that takes any number makes an array.
static inline bool gives_data(Builtin builtin) {
  return builtin_info[builtin].gives != GIVES_ANYTHING || builtin_info[builtin].arity == ANY_COUNT;
}

static inline Flow flow_of(const Node *node) {
  return form_info[node->form].flow;
}

// How many of a well-formed application's first arguments are names, rather than expressions.
static inline uint32_t name_count(const Node *node) {
  Flow flow = flow_of(node);
  return flow == FLOW_BINDS || flow == FLOW_ASSIGNS || flow == FLOW_DEFERS ? node->count - 1 : 0;
}

// Whether a node is a `do`, or any form like it.
static inline bool is_sequence(const Node *node) {
  return node->form && flow_of(node) == FLOW_IN_ORDER && form_info[node->form].arity == ANY_COUNT;
}

#endif
