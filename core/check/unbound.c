// What a word that has no binding was meant to be.
#include "check/advice.h"
#include "check/visible.h"

enum { MAX_COMPARED_LENGTH = 40, MAX_COMPARED_NAMES = 2000, FAR = 99 };

// Egg's word, and what other languages call it.
static const char *const synonyms[][2] = {
    {"define", "def var let const val defun"},
    {"fun", "fn function func lambda funcion funcao"},
    {"do", "begin progn seq block"},
    {"while", "for loop mientras enquanto"},
    {"set", "set! assign :="},
    {"print", "console.log log println printf puts echo display write"},
    {"array", "list"},
    {"length", "len size"},
    {"element", "get nth at index"},
    {"append", "push"},
    {"==", "= === eq"},
    {"!=", "!== <>"},
    {"and", "&&"},
    {"or", "||"},
    {"not", "!"},
    {"%", "mod"},
    {"floor", "Math.floor"},
    {"false", "null nil undefined None falso"},
    {"true", "verdadero verdadeiro"},
};

typedef struct {
  EggText name;
  const Variable *variable;
  uint32_t distance;
  bool is_alone;
} Guess;

static uint32_t smaller(uint32_t left, uint32_t right) {
  return left < right ? left : right;
}

static bool same_letter(Char left, Char right) {
  return left == right || (is_ascii_letter(left) && (left ^ right) == 0x20);
}

// The fewest letters to add, drop, change or swap, if that is within the budget. Case is free.
static uint32_t distance(EggText left, EggText right, uint32_t budget) {
  while (left.length > 0 && right.length > 0 && same_letter(*left.units, *right.units)) {
    left = text_slice(left, 1, left.length);
    right = text_slice(right, 1, right.length);
  }
  if (left.length == 0 || right.length == 0)
    return left.length + right.length <= budget ? left.length + right.length : FAR;
  if (budget == 0) return FAR;
  bool is_swap = left.length > 1 && right.length > 1 &&
                 same_letter(left.units[0], right.units[1]) &&
                 same_letter(left.units[1], right.units[0]);
  const uint32_t skips[][2] = {{1, 0}, {0, 1}, {1, 1}, {2, 2}};
  uint32_t best = FAR;
  for (int i = 0; i < 3 + is_swap; i++) {
    best = smaller(best, 1 + distance(text_slice(left, skips[i][0], left.length),
                                      text_slice(right, skips[i][1], right.length), budget - 1));
  }
  return best;
}

static Guess nearest_name(Advisor *advisor, const Node *word) {
  EggText name = word->symbol->name;
  uint32_t budget = name.length < 2 ? 0 : name.length < 5 ? 1 : 2;
  Guess guess = {.distance = FAR};
  VisibleNames names = visible_names(advisor->program, word->span.from);
  for (uint32_t i = 0; i < names.count; i++) {
    VisibleName visible = names.items[i];
    if (visible.symbol == word->symbol) {
      guess = (Guess){name, visible.variable, 0, true};
      break;
    }
    if (name.length > MAX_COMPARED_LENGTH || (i >= MAX_COMPARED_NAMES && visible.variable))
      continue;
    uint32_t found = distance(name, visible.symbol->name, budget);
    if (found == guess.distance) guess.is_alone = false;
    if (found < guess.distance)
      guess = (Guess){visible.symbol->name, visible.variable, found, true};
  }
  VECTOR_FREE(advisor->out->memory, &names);
  return guess;
}

// The text is empty if there is none.
static EggText own_word_for(Advisor *advisor, EggText name) {
  for (size_t i = 0; i < sizeof synonyms / sizeof *synonyms; i++) {
    if (text_is_listed(name, synonyms[i][1])) return compose(advisor, "%s", synonyms[i][0]);
  }
  return (EggText){0};
}

Form intended_form(Advisor *advisor, const Node *word) {
  EggText synonym = own_word_for(advisor, word->symbol->name);
  return spelling_of(synonym.length > 0 ? synonym : nearest_name(advisor, word).name).form;
}

// A function that binds the name, out of the word's sight.
static const Node *hidden_binder(const Program *program, const Symbol *symbol) {
  for (const Scope *function = program->functions; function; function = function->next) {
    for (const Variable *variable = function->variables; variable; variable = variable->next) {
      if (variable->symbol == symbol) return variable->binder;
    }
  }
  return NULL;
}

static bool advise_on_vocabulary(Advisor *advisor, const Node *word, bool can_fix) {
  EggText name = word->symbol->name;
  if (text_is(name, "return")) return give_hint(advisor, "'noReturn'"), true;
  EggText synonym = own_word_for(advisor, name);
  Spelling spelling = spelling_of(synonym.length > 0 ? synonym : name);
  if (spelling.is_extra && !advisor->input->symbols->extras) {
    give_hint(advisor, "'extra','%s'", spelling.word);
    offer_extras(advisor);
    return true;
  }
  if (synonym.length == 0) return false;
  give_hint(advisor, "'synonym',%q", synonym);
  // A `for` takes other arguments, and a `=` may mean `define`.
  if (can_fix && !text_is_listed(name, "for loop =")) give_fix(advisor, word->span, synonym);
  return true;
}

void advise_on_unbound(Advisor *advisor, const Node *word, bool is_set) {
  EggText name = word->symbol->name;
  Guess guess = nearest_name(advisor, word);
  if (guess.name.units == name.units) {
    give_hint(advisor, guess.variable ? "'notYetDefined',%q" : "'formAsValue',%q", brief(name));
    return;
  }
  bool is_own = is_written(advisor, word) && name.length > 0;
  if (is_own &&
      (advise_on_wrapper(advisor) || advise_on_foreign_word(advisor, word->span) ||
       advise_on_invisible(advisor, word->span) || advise_on_numeral(advisor, word->span)))
    return;
  const Node *binder = hidden_binder(advisor->program, word->symbol);
  if (binder) {
    give_placed_hint(advisor, "outOfScope", name, binder->span.from, 0);
    give_related(advisor, binder->span);
    return;
  }
  if (!is_set && advise_on_vocabulary(advisor, word, is_own)) return;
  if (is_own && advise_on_run_together(advisor, word->span)) return;

  if (guess.distance == FAR || (is_set && !guess.variable)) {
    give_hint(advisor, is_set ? "'defineFirst',%q" : "'unknownName',%q", brief(name));
  } else if (invisible_in(guess.name) >= 0) {
    give_hint(advisor, "'invisibleInDefinition',%u", invisible_in(guess.name));
  } else {
    give_hint(advisor, "'nearestName',%q", guess.name);
    if (is_own && guess.is_alone && guess.distance * 2 < name.length)
      give_fix(advisor, word->span, guess.name);
  }
}
