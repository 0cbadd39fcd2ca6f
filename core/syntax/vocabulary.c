#include "syntax/vocabulary.h"

const BuiltinInfo builtin_info[BUILTIN_COUNT] = {
#define X(name, word, arity, gives, has_effect, is_extra)                                          \
  [BUILTIN_##name] = {word, arity, GIVES_##gives, has_effect, is_extra},
    BUILTINS(X)
#undef X
};

const char *const form_words[FORM_COUNT] = {
    [FORM_IF] = "if",   [FORM_WHILE] = "while", [FORM_DO] = "do",   [FORM_DEFINE] = "define",
    [FORM_SET] = "set", [FORM_FUN] = "fun",     [FORM_AND] = "and", [FORM_OR] = "or",
};

static const Spelling spanish[] = {
    {.word = "hacer", .form = FORM_DO, .yields = true},
    {.word = "definir", .form = FORM_DEFINE, .yields = true},
    {.word = "si", .form = FORM_IF, .yields = true},
    {.word = "imprimir", .builtin = BUILTIN_PRINT},
};

enum { LONGEST_SPELLING = sizeof "imprimir" - 1 };

bool spelling_at(uint32_t index, Spelling *spelling) {
  if (index < FORM_COUNT - 1) {
    uint8_t form = (uint8_t)(index + 1);
    bool is_extra = form >= FORM_AND;
    *spelling = (Spelling){form_words[form], form, BUILTIN_NONE, is_extra, is_extra};
    return true;
  }
  index -= FORM_COUNT - 1;
  if (index < BUILTIN_COUNT - 1) {
    const BuiltinInfo *info = &builtin_info[index + 1];
    *spelling = (Spelling){info->word, FORM_NONE, (uint8_t)(index + 1), false, info->is_extra};
    return true;
  }
  index -= BUILTIN_COUNT - 1;
  if (index >= sizeof spanish / sizeof *spanish) return false;
  *spelling = spanish[index];
  return true;
}

Spelling spelling_of(EggText word) {
  Spelling spelling;
  for (uint32_t i = 0; word.length <= LONGEST_SPELLING && spelling_at(i, &spelling); i++) {
    if (text_is(word, spelling.word)) return spelling;
  }
  return (Spelling){0};
}
