// Generated text whose pieces are linked to the source that they came from.
#ifndef EGG_LISTING_H
#define EGG_LISTING_H

#include "support/text.h"

typedef struct {
  Span source, text;
} Piece;

typedef struct {
  Builder text;
  VECTOR(Piece) pieces;
  // Without links, the report is the bare text.
  bool is_linked;
} Listing;

Listing listing_new(Memory *memory, bool is_linked);
// Says that the text from `start` to its present end came from a span of the source.
void listing_mark(Listing *listing, Span source, uint32_t start);
// Writes the report, and frees the listing.
EggText listing_finish(Listing *listing, Builder *report);

#endif
