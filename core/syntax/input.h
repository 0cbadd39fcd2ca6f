// One source text and its tree. The nodes, and what later passes learn about them, all come from
// the input's arena, so nothing is freed piece by piece: when the input goes, they go.
#ifndef EGG_INPUT_H
#define EGG_INPUT_H

#include "syntax/failure.h"

struct Input {
  Memory *memory;
  // Shared by all the inputs of a session.
  Symbols *symbols;
  Arena arena;
  EggText source;
  // Added to its spans in reports.
  uint32_t offset;
  // NULL if the source does not parse, and then `failure` says why.
  Node *root;
  Failure failure;
  // Found when a position is first asked for.
  VECTOR(uint32_t) line_starts;
};

typedef struct {
  uint32_t line, column;
} Position;

// Starts an input with a copy of the source, as yet without a tree. Close it even if this fails.
bool input_open(Input *input, Memory *memory, Symbols *symbols, EggText source, uint32_t offset);
void input_close(Input *input);

// Sets the input's failure, and returns false.
bool reject_input(Input *input, FailureCode code, Span span);

// Each gives NULL if there is no memory, or after rejecting the input.
Node *new_node(Input *input, EggNodeKind kind, Span span);
Node *new_word(Input *input, EggText name, Span span);
Node *new_apply(Input *input, Node *callee, Node *const *args, uint32_t count, Span span);

// Lines end at LF, CR or CRLF, as in an editor.
Position input_position(Input *input, uint32_t offset);

#endif
