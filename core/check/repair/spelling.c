// Proposing names that are a typo away, and verifying each. That is what throws out
// a form where a value is due, or a function that takes other arguments, and what favours a
// parameter that nothing reads.
#include "check/repair/spelling.h"

#include "check/editor/editor.h"
#include "check/repair/typos.h"

enum {
  // A larger scope's names are looked up in an index, which finds only those one typo away.
  MAX_SCANNED_SCOPE = 2000,
  MAX_SCANNED_IN_BATCH = 64,
  MAX_CHAIN = 256,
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
  for (uint32_t i = 0; i < found->count; i++) {
    if (found->items[i].symbol == respelling.symbol) return;
  }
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
  if (stats->verifier->is_batching)
    return facts_of_word(stats, word).count > 1 || looks_more_misspelt(binder, word);
  bool word_occurs_twice = occurs_twice(stats->source, word);
  if (word_occurs_twice != occurs_twice(stats->source, binder)) return word_occurs_twice;
  return looks_more_misspelt(binder, word);
}

// A name has no value until its first `define` is over.
static bool is_being_defined(const Mistake *mistake, const Symbol *symbol) {
  const Node *name = mistake->setting.defining;
  return name && name->symbol == symbol && !name->earlier_binder && !name->variable->hidden &&
         !symbol->builtin;
}

static void propose_name(const TextStats *stats, Respellings *found, const Mistake *mistake,
                         VisibleName name) {
  if (name.symbol == mistake->node->symbol || is_being_defined(mistake, name.symbol)) return;
  EggText word = mistake->node->symbol->name;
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
  if (!respelling->mends_all) {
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
      respelling->renames_binder && (verifier->tries_left > 0 || verifier->is_batching) &&
      is_binder_misspelt(stats, mistake->node->symbol->name, respelling->symbol->name);
  if (verifier->is_batching) {
    respelling->gain = COST_OF_UNBOUND_NAME - respelling->cost;
    return respelling->variable || !respelling->symbol->form || is_operator(mistake);
  }
  // With the allowance spent, it may still be named in a hint.
  if (verifier->tries_left == 0) return true;
  // A word of the language is in sight everywhere, so one click can mend all its misspellings.
  respelling->mends_all = !respelling->variable;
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

// ---- The index of large scopes

typedef struct IndexedName {
  const Variable *variable;
  const struct IndexedName *next;
} IndexedName;

static IndexedName **chain_of(const Verifier *verifier, EggText name, uint32_t dropped) {
  return &verifier->name_index[hash_without(name, dropped) % verifier->name_index_size];
}

static void index_scope(Verifier *verifier, const Scope *scope) {
  if (scope->variable_count <= MAX_SCANNED_IN_BATCH) return;
  for (const Variable *variable = scope->variables; variable; variable = variable->next) {
    EggText name = variable->symbol->name;
    if (!has_binding(variable) || name.length > MAX_COMPARED_LENGTH) continue;
    for (uint32_t dropped = 0; dropped <= name.length; dropped++) {
      IndexedName *entry = arena_allocate(verifier->memory, &verifier->arena, sizeof(IndexedName));
      if (!entry) return;
      IndexedName **chain = chain_of(verifier, name, dropped);
      *entry = (IndexedName){variable, *chain};
      *chain = entry;
    }
  }
}

static bool make_index(Verifier *verifier) {
  if (verifier->name_index) return true;
  const Program *program = &verifier->unedited;
  verifier->name_index_size =
      8 * (program->variable_count + verifier->globals.scope.variable_count) + 1;
  verifier->name_index = (IndexedName **)arena_allocate(
      verifier->memory, &verifier->arena, verifier->name_index_size * sizeof(IndexedName *));
  if (!verifier->name_index) return false;
  index_scope(verifier, &verifier->globals.scope);
  index_scope(verifier, program->top_scope);
  for (const Scope *function = program->functions; function; function = function->next)
    index_scope(verifier, function);
  return true;
}

static void propose_from_index(const TextStats *stats, Respellings *found, const Mistake *mistake,
                               const Scope *scope) {
  EggText word = mistake->node->symbol->name;
  if (word.length > MAX_COMPARED_LENGTH || !stats->verifier->verdict.parses ||
      !make_index(stats->verifier))
    return;
  for (uint32_t dropped = 0; dropped <= word.length; dropped++) {
    const IndexedName *entry = *chain_of(stats->verifier, word, dropped);
    for (uint32_t i = 0; entry && i < MAX_CHAIN; i++, entry = entry->next) {
      const Variable *variable = entry->variable;
      if (variable->scope == scope)
        propose_name(stats, found, mistake, (VisibleName){variable->symbol, variable});
    }
  }
}

Respellings find_respellings(const TextStats *stats, const Program *program,
                             const Mistakes *mistakes, const Mistake *mistake) {
  Respellings proposed = {0}, ranked = {0};
  const Scope *scope = mistake->setting.scope;
  if (!scope) scope = scope_at(program, mistake->node->span.from);
  uint32_t max_scanned = stats->verifier->is_batching ? MAX_SCANNED_IN_BATCH : MAX_SCANNED_SCOPE;
  VisibleNames names = visible_names(program, scope, max_scanned);
  for (uint32_t i = 0; i < names.count; i++)
    propose_name(stats, &proposed, mistake, names.items[i]);
  for (; scope; scope = scope->parent) {
    if (scope->variable_count > max_scanned) propose_from_index(stats, &proposed, mistake, scope);
  }
  VECTOR_FREE(stats->verifier->memory, &names);
  // All or none are verified, or the last to be tried would beat an equal rival.
  uint32_t *tries_left = &stats->verifier->tries_left;
  if (*tries_left > 0 && *tries_left < proposed.count) *tries_left = proposed.count;
  for (uint32_t i = 0; i < proposed.count && !stats->verifier->memory->failed; i++) {
    if (verify(stats, mistakes, mistake, &proposed.items[i])) rank(&ranked, proposed.items[i]);
  }
  return ranked;
}
