// The tables of vocabulary.h as arrays. Each use of a table defines X as what one row becomes.
#include "syntax/vocabulary.h"

const BuiltinInfo builtin_info[BUILTIN_COUNT] = {
#define X(name, implementation, word, arity, gives, has_effect, is_extra)                          \
  [BUILTIN_##name] = {#implementation, word, arity, GIVES_##gives, has_effect, is_extra},
    BUILTINS(X)
#undef X
};

// clang-format off
const FormInfo form_info[] = {
  [FORM_NONE] = {NULL, ANY_COUNT, FLOW_IN_ORDER, false},
#define X(name, word, arity, flow, is_extra) [FORM_##name] = {word, arity, FLOW_##flow, is_extra},
  FORMS(X)
#undef X
};

static const Spelling spellings[] = {
#define X(name, word, arity, flow, is_extra) {word, FORM_##name, BUILTIN_NONE, is_extra, is_extra},
  FORMS(X)
#undef X
#define X(name, implementation, word, arity, gives, has_effect, is_extra)                          \
  {word, FORM_NONE, BUILTIN_##name, false, is_extra},
  BUILTINS(X)
#undef X
#define X(word, form, builtin)                                                                     \
  {word, FORM_##form, BUILTIN_##builtin, FORM_##form != FORM_NONE, false},
  SPANISH_WORDS(X)
#undef X
};
// clang-format on

enum { SPELLING_COUNT = sizeof spellings / sizeof *spellings };

bool spelling_at(uint32_t index, Spelling *spelling) {
  if (index < SPELLING_COUNT) *spelling = spellings[index];
  return index < SPELLING_COUNT;
}

Spelling spelling_of(EggText word) {
  for (uint32_t i = 0; i < SPELLING_COUNT && word.length > 0; i++) {
    if (word.units[0] == (Char)spellings[i].word[0] && text_is(word, spellings[i].word))
      return spellings[i];
  }
  return (Spelling){0};
}
