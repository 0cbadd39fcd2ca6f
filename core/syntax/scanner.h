// Egg's tokens. The parser, the formatter and the search for mistakes all read text through this.
#ifndef EGG_SCANNER_H
#define EGG_SCANNER_H

#include "support/text.h"

typedef enum {
  TOKEN_END,
  TOKEN_OPEN,
  TOKEN_CLOSE,
  TOKEN_COMMA,
  TOKEN_STRING,
  TOKEN_NUMBER,
  TOKEN_WORD,
  // A quote that no other follows. The token is just that quote.
  TOKEN_STRAY_QUOTE,
} TokenKind;

typedef struct {
  TokenKind kind;
  Span span;
} Token;

static inline bool is_atom(Token token) {
  return token.kind >= TOKEN_STRING && token.kind <= TOKEN_WORD;
}

bool is_word_char(Char unit);

// The end of the line that an offset is on, which is where a comment ends.
uint32_t line_end(EggText source, uint32_t at);

// The first token from an offset on, past white space and comments.
Token scan(EggText source, uint32_t at, bool extras);

#endif
