#ifndef EGG_PARSER_H
#define EGG_PARSER_H

#include "syntax/tree.h"

// The tree of the current input's source, or NULL after setting the Egg's failure.
Node *parse(Egg *egg);

// The best tree to be had from a text that is still being typed: missing atoms and commas are
// imagined, and open applications end with the text. It fails only at a limit.
Node *parse_leniently(Egg *egg);

// Whether a root is the `do` that extras imagine around several top-level expressions.
static inline bool is_implicit_do(const Node *root) {
  return is_apply(root) && root->callee->span.from == root->callee->span.to;
}

#endif
