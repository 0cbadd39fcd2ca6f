// A listing notes, for each stretch of its text, the span of source that it was written for.
#include "support/listing.h"

Listing listing_new(Memory *memory, bool is_linked) {
  return (Listing){.text = {.memory = memory}, .is_linked = is_linked};
}

void listing_mark(Listing *listing, Span source, uint32_t start) {
  if (!listing->is_linked || start == listing->text.count) return;
  Piece piece = {source, {start, listing->text.count}};
  VECTOR_PUSH(listing->text.memory, &listing->pieces, piece);
}

EggText listing_finish(Listing *listing, Builder *report) {
  if (!listing->is_linked) {
    builder_free(report);
    *report = listing->text;
    return builder_text(report);
  }
  append(report, "{'text':%q,'pieces':[", builder_text(&listing->text));
  for (uint32_t i = 0; i < listing->pieces.count; i++) {
    Piece piece = listing->pieces.items[i];
    append_comma(report);
    append(report, "%u,%u,%u,%u", piece.source.from, piece.source.to, piece.text.from,
           piece.text.to);
  }
  append(report, "]}");
  VECTOR_FREE(report->memory, &listing->pieces);
  builder_free(&listing->text);
  return builder_text(report);
}
