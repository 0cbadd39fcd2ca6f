// One source text and all that is made from it.
#ifndef EGG_INPUT_H
#define EGG_INPUT_H

#include "compiler/bytecode.h"
#include "compiler/scope.h"
#include "failure.h"

struct Input {
  // The session's earlier inputs whose functions may still be called.
  Input *earlier;
  uint32_t id, offset;
  Arena arena;
  EggText source;
  // NULL if the source does not parse.
  Node *root;
  // NULL until the names are resolved.
  Scope *top_scope;
  // Outer ones first, linked by `next`.
  Scope *functions;
  Bytecode bytecode;
  VECTOR(uint32_t) line_starts;
};

typedef struct {
  uint32_t line, column;
} Position;

// Makes a source the Egg's current input, as yet without a tree.
bool input_open(Egg *egg, EggText source, uint32_t offset);
void input_free(Memory *memory, Input *input);

// Lines end at LF, CR or CRLF, as in an editor.
Position input_position(Memory *memory, Input *input, uint32_t offset);

#endif
