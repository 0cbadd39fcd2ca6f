// Proposing names that are a typo away, and verifying each. That is what throws out
// a form where a value is due, or a function that takes other arguments, and what favours a
// parameter that nothing reads.
#include "check/repair/spelling.h"

#include "check/editor/editor.h"
#include "check/repair/typos.h"

enum {
  MAX_COMPARED_NAMES = 2000,
  // The text uses the same spelling again, so it is less likely an accident.
  REPEATED = 5,
  // It is the name of something that is out of sight.
  BOUND_ELSEWHERE = 16,
  // The text never uses this word of the language.
  UNUSED_WORD = 3,
};

static bool is_same_meaning(const Respelling *one, const Respelling *other) {
  if (one->variable || other->variable) return one->variable == other->variable;
  const Symbol *first = one->symbol, *second = other->symbol;
  return first == second || ((first->form || first->builtin) && first->form == second->form &&
                             first->builtin == second->builtin);
}

// Keeps the cheapest few, in order.
static void propose(Respellings *found, Respelling respelling) {
  uint32_t place = found->count < MAX_RESPELLINGS ? found->count++ : MAX_RESPELLINGS;
  for (; place > 0 && respelling.cost < found->items[place - 1].cost; place--) {
    if (place < MAX_RESPELLINGS) found->items[place] = found->items[place - 1];
  }
  if (place < MAX_RESPELLINGS) found->items[place] = respelling;
}

// Whether a text occurs more than once in the source, be it in comments, strings or other names.
static bool occurs_twice(EggText source, EggText name) {
  uint32_t count = 0;
  for (uint32_t at = 0; at + name.length <= source.length && count < 2; at++) {
    uint32_t end = at + name.length;
    count += source.units[at] == name.units[0] &&
             (at == 0 || !is_ascii_letter(source.units[at - 1])) &&
             (end == source.length || !is_ascii_letter(source.units[end])) &&
             text_equal(text_slice(source, at, end), name);
  }
  return count > 1;
}

// For a name that is bound once and used once, either change gives the same program.
static bool is_binder_misspelt(const TextStats *stats, EggText word, EggText binder) {
  bool word_occurs_twice = occurs_twice(stats->source, word);
  if (word_occurs_twice != occurs_twice(stats->source, binder)) return word_occurs_twice;
  return looks_more_misspelt(binder, word);
}

static void propose_name(const TextStats *stats, Respellings *found, EggText word,
                         VisibleName name) {
  EggText meant = name.symbol->name;
  Cost cost = cost_of_typo(word, meant);
  if (cost == NO_TYPO) return;
  WordFacts typed = facts_of_word(stats, word), target = facts_of_word(stats, meant);
  const Variable *variable = name.variable;
  bool is_unused = variable && variable->binder && target.count == target.bindings;
  if (typed.count > 1 && !is_unused) cost += typed.bindings > 0 ? BOUND_ELSEWHERE : REPEATED;
  if (!variable && target.count == 0) cost += meant.length < 4 ? 2 * UNUSED_WORD : UNUSED_WORD;
  bool may_rename = is_unused && !spelling_of(word).form;
  Cost reverse = may_rename ? cost_of_typo(meant, word) : NO_TYPO;
  propose(found, (Respelling){.symbol = name.symbol,
                              .variable = variable,
                              .renames_binder = may_rename,
                              .cost = reverse < cost ? reverse : cost});
}

void respell(const TextStats *stats, const Mistakes *mistakes, const Mistake *mistake,
             const Respelling *respelling, Edits *edits) {
  const Node *word = mistake->node;
  Memory *memory = stats->verifier->memory;
  edits->count = 0;
  if (respelling->renames_binder) {
    VECTOR_PUSH(memory, edits, (Edit){respelling->variable->binder->span, word->symbol->name});
    return;
  }
  // A word of the language is in sight everywhere, so one click can mend all its misspellings.
  if (respelling->variable || stats->verifier->tries_left == 0) {
    VECTOR_PUSH(memory, edits, (Edit){word->span, respelling->symbol->name});
    return;
  }
  for (uint32_t i = 0; i < mistakes->count; i++) {
    if (is_same_mistake(&mistakes->items[i], mistake))
      VECTOR_PUSH(memory, edits, (Edit){mistakes->items[i].node->span, respelling->symbol->name});
  }
}

static bool verify(const TextStats *stats, const Mistakes *mistakes, const Mistake *mistake,
                   Respelling *respelling) {
  Verifier *verifier = stats->verifier;
  respelling->renames_binder =
      respelling->renames_binder && verifier->tries_left > 0 &&
      is_binder_misspelt(stats, mistake->node->symbol->name, respelling->symbol->name);
  // With the allowance spent, it may still be named in a hint.
  if (verifier->tries_left == 0) return true;
  Edits edits = {0};
  respell(stats, mistakes, mistake, respelling, &edits);
  if (edits.count == 0) return false;
  respelling->verdict = try_edits(verifier, &edits);
  Cost saved = (verifier->verdict.cost - respelling->verdict.cost) / (Cost)edits.count;
  respelling->gain = saved - respelling->cost;
  VECTOR_FREE(verifier->memory, &edits);
  return saved > 0 &&
         is_cured(verifier, &respelling->verdict, mistake->kind, mistake->node->span.from);
}

static void rank(Respellings *ranked, Respelling respelling) {
  uint32_t place = ranked->count;
  for (uint32_t i = 0; i < ranked->count; i++) {
    if (is_same_meaning(&ranked->items[i], &respelling)) return;
  }
  for (; place > 0 && respelling.gain > ranked->items[place - 1].gain; place--)
    ranked->items[place] = ranked->items[place - 1];
  ranked->items[place] = respelling;
  ranked->count++;
}

// A name has no value until its first `define` is over.
static bool is_being_defined(const Mistake *mistake, const Symbol *symbol) {
  const Node *name = mistake->setting.defining;
  return name && name->symbol == symbol && !name->earlier_binder && !name->variable->hidden &&
         !symbol->builtin;
}

Respellings find_respellings(const TextStats *stats, const Program *program,
                             const Mistakes *mistakes, const Mistake *mistake) {
  const Node *word = mistake->node;
  Respellings proposed = {0}, ranked = {0};
  VisibleNames names = visible_names(program, word->span.from);
  for (uint32_t i = 0; i < names.count; i++) {
    VisibleName name = names.items[i];
    if (name.symbol != word->symbol && !is_being_defined(mistake, name.symbol) &&
        (i < MAX_COMPARED_NAMES || !name.variable))
      propose_name(stats, &proposed, word->symbol->name, name);
  }
  VECTOR_FREE(stats->verifier->memory, &names);
  for (uint32_t i = 0; i < proposed.count && !stats->verifier->memory->failed; i++) {
    if (verify(stats, mistakes, mistake, &proposed.items[i])) rank(&ranked, proposed.items[i]);
  }
  return ranked;
}
