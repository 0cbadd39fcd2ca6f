// The parser as every run uses it. Its rules are in grammar.h.
#include "syntax/parser.h"

#include "syntax/grammar.h"

// Nobody is watching, so the compiler leaves out every call of this.
static inline void watch(Parser *parser, EggParseEvent event, const Node *node) {
  (void)parser, (void)event, (void)node;
}

bool parse(Input *input) {
  return parse_program(&(Parser){.input = input});
}

bool parse_leniently(Input *input) {
  return parse_program(&(Parser){.input = input, .is_lenient = true});
}
