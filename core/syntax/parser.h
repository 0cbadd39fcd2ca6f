// From text to a tree.
#ifndef EGG_PARSER_H
#define EGG_PARSER_H

#include "syntax/input.h"

// Gives the input its `root`, or else its `failure`.
bool parse(Input *input);

// The best tree to be had from a text that is still being typed: missing atoms and commas are
// imagined, and open applications end with the text. It fails only at a limit.
bool parse_leniently(Input *input);

// Whether a root is the `do` that extras imagine around several top-level expressions.
static inline bool is_implicit_do(const Node *root) {
  return is_apply(root) && root->callee->span.from == root->callee->span.to;
}

#endif
