// Reading a string that is in pieces, without changing it.
#include "values/value.h"

static void copy_part(Char *to, uint32_t count, uint32_t start, EggText part) {
  if (start >= count) return;
  uint32_t room = count - start;
  memcpy(to + start, part.units, (part.length < room ? part.length : room) * sizeof(Char));
}

void copy_string(Char *to, const String *string, uint32_t count) {
  uint32_t start = 0;
  while (!string->units && start < count) {
    const Deferred *deferred = (const Deferred *)string;
    const String *rest = as_string(deferred->rest);
    EggText piece = {deferred->piece, string->length - rest->length};
    copy_part(to, count, deferred->is_piece_first ? start : start + rest->length, piece);
    if (deferred->is_piece_first) start += piece.length;
    string = rest;
  }
  copy_part(to, count, start, (EggText){string->units, string->length});
}
