// The "search" of search, then verify, for slips of punctuation.
//
// A parser follows one reading of a text and stops where it fails, which is often far past the
// slip. We follow several side by side. At each token every reading forks: it takes the token as it
// stands, or supposes that it is surplus, or that one was lost before it. Only the few cheapest go
// on, so the work is linear however many slips there are. This is called beam search.
#ifndef EGG_BEAM_H
#define EGG_BEAM_H

#include "check/repair/reading.h"

enum {
  BEAM_WIDTH = 16,
  // The verifier seldom overturns the search by more than this.
  MAX_LAG = 16,
  POOL_SIZE = 3 * BEAM_WIDTH,
  NO_COST = INT32_MAX / 2,
};

typedef struct {
  Reading reading;
  Cost projected_cost;
} Entry;

typedef struct {
  Entry pool[POOL_SIZE];
  uint32_t count;
  // The lowest projected cost that has been offered at this fork.
  Cost best;
} Beam;

// The next token, as all the readings at one offset see it.
typedef struct {
  Beam *beam;
  const TextStats *stats;
  // From that offset to the token.
  Span gap;
  Piece piece;
  // Of the end of the token before it.
  Spot last_spot;
  // The kind of the token after it.
  TokenKind following;
  // For taking it as it stands: it may be a string that is inside out.
  Cost doubt;
  // Of the reading whose turn it is. The cheapest has 0.
  uint32_t rank;
} Fork;

// Whether a reading is cheap enough to be worth going on with, after paying this much more.
bool is_promising(const Fork *fork, const Reading *reading, Cost more);
// Enters a reading that has moved on.
void offer(const Fork *fork, const Reading *reading);

// Moves the best readings at an offset into the beam, in order, and drops the others there.
uint32_t fill_beam(Beam *beam, uint32_t at, uint32_t width, Reading *best);
// The offset of the readings that are furthest behind.
uint32_t hindmost(const Beam *beam);

// Each of these offers the ways in which a reading may go on.

// ---- punctuation.c: with a `(`, `)` or `,` more or less between the tokens.
void fork_at_token(const Fork *fork, const Reading *reading);
// ---- atoms.c: with the text cut into other atoms than the scanner made of it.
void fork_in_word(const Fork *fork, const Reading *reading);
void fork_at_quotes(const Fork *fork, const Reading *reading);
// How much the inside of a string looks like code.
Cost cost_of_contents(EggText text);

Piece piece_at(const TextStats *stats, Token token, Spot spot);

#endif
