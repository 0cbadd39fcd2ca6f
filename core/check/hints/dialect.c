// Advice follows the program: one that says `hacer` and `definir` is not told of `do` and `define`.
#include "check/hints/advice.h"

#include <string.h>

static const char *const spanish_words[] = {
#define X(word, ...) word,
    SPANISH_WORDS(X)
#undef X
};

enum { WORD_COUNT = sizeof spanish_words / sizeof *spanish_words };

static const char *english_word(uint32_t index) {
  static const struct {
    Form form;
    Builtin builtin;
  } meanings[] = {
#define X(word, form, builtin) {FORM_##form, BUILTIN_##builtin},
      SPANISH_WORDS(X)
#undef X
  };
  Form form = meanings[index].form;
  return form ? form_info[form].word : builtin_info[meanings[index].builtin].word;
}

// A bit for each word to say in Spanish. The text need not parse. A word that the program has in
// English stays so, and therefore code that a hint quotes is never changed.
static unsigned spanish_in_use(Advisor *advisor) {
  if (advisor->knows_dialect) return advisor->spanish_words;
  unsigned applied = 0, named = 0, english = 0;
  EggText source = advisor->input->source;
  for (Token token = scan(source, 0, has_extras(advisor)), next; token.kind != TOKEN_END;
       token = next) {
    next = scan(source, token.span.to, has_extras(advisor));
    EggText text = text_slice(source, token.span.from, token.span.to);
    for (uint32_t i = 0; token.kind == TOKEN_WORD && i < WORD_COUNT; i++) {
      if (text_is(text, english_word(i))) english |= 1U << i;
      if (text_is(text, spanish_words[i]))
        *(next.kind == TOKEN_OPEN ? &applied : &named) |= 1U << i;
    }
  }
  // One that stands alone may be a name of the program's own.
  advisor->knows_dialect = true;
  advisor->spanish_words = applied & ~named ? ((1U << WORD_COUNT) - 1) & ~(english | named) : 0;
  return advisor->spanish_words;
}

const char *as_spelt(Advisor *advisor, const char *word) {
  for (uint32_t i = 0; i < WORD_COUNT; i++) {
    if (spanish_in_use(advisor) >> i & 1 && strcmp(word, english_word(i)) == 0)
      return spanish_words[i];
  }
  return word;
}

void append_dialect(Advisor *advisor) {
  if (!spanish_in_use(advisor)) return;
  append(advisor->out, ",'spellings':[");
  for (uint32_t i = 0; i < WORD_COUNT; i++) {
    if (!(spanish_in_use(advisor) >> i & 1)) continue;
    append_comma(advisor->out);
    append(advisor->out, "['%s','%s']", english_word(i), spanish_words[i]);
  }
  append(advisor->out, "]");
}
