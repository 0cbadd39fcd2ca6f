// A reading is one way to understand a text up to some offset: the applications that are open
// there, the slips that we must suppose to get so far, and what it all costs. It is a parser's
// state that is cheap to copy, because the outer applications and earlier slips are shared lists.
//
//   do(print(1, print(2))      no slip:      print has two arguments, and do is still open
//             ^                `)` lost here: nothing else is wrong
#ifndef EGG_READING_H
#define EGG_READING_H

#include "check/repair/layout.h"

typedef enum {
  LOST_OPEN,
  LOST_CLOSE,
  LOST_COMMA,
  LOST_OPENING_QUOTE,
  LOST_CLOSING_QUOTE,
  SURPLUS_OPEN,
  SURPLUS_CLOSE,
  SURPLUS_COMMA,
  SURPLUS_QUOTE,
  // One of the pieces of a `do(…, …)` around several expressions.
  LOST_SEQUENCE,
} SlipKind;

typedef struct Slip {
  SlipKind kind;
  Edit edit;
  // The operator of the application that it is a part of, and that application's `(`. For a quote,
  // the string. Empty at the top level.
  Span owner;
  uint32_t parenthesis;
  const struct Slip *earlier;
} Slip;

// An expression that has been read, and that a `(` would call.
typedef struct {
  Span span;
  Spot spot;
  // TOKEN_CLOSE for an application.
  TokenKind kind;
  uint8_t form, arity;
  bool is_data, gives_data;
} Operand;

typedef struct Application {
  const struct Application *outer;
  Span callee;
  uint32_t parenthesis, count;
  // A hash of where it and the applications around it began.
  uint32_t path_hash;
  uint8_t form, arity;
  bool gives_data;
  Margins margins;
} Application;

typedef struct {
  uint32_t at, depth;
  // Of the atoms and parentheses so far. Readings that agree in it have the same tree.
  uint32_t hash;
  // Otherwise an expression is due.
  bool has_operand;
  // It supposes a `do` around the whole text.
  bool is_sequence;
  // The innermost. At depth 0 it stands for the program.
  Application open;
  Operand operand;
  // For its slips and its layout.
  Cost cost;
  // For its mistakes, as far as the statistics can tell. The verifier will put the true figure in
  // its place.
  Cost estimate;
  // The last one.
  const Slip *slips;
} Reading;

// A token, or a piece of text that is taken for one.
typedef struct {
  Token token;
  Spot spot;
  // For a word. Its count leaves out this occurrence.
  WordFacts facts;
} Piece;

// Adds a slip, whose owner is the open application. Gives NULL if there is no memory.
Slip *add_slip(const TextStats *stats, Reading *reading, SlipKind kind, Span span,
               const char *insert, Cost cost);

// Each goes on by one token, or gives false if the grammar has no place for it.
bool take_atom(const TextStats *stats, Reading *reading, const Piece *atom);
bool take_open(const TextStats *stats, Reading *reading, uint32_t at);
bool take_close(const TextStats *stats, Reading *reading, Spot spot, uint32_t end);
bool take_comma(Reading *reading);

// All its costs, and those of the parentheses that it has yet to add or drop for them to balance.
Cost projected_cost(const TextStats *stats, const Reading *reading);

#endif
