// What a word that has no binding was meant to be: a slip, a foreign word, or a name that is out of
// reach.
#include "check/editor/editor.h"
#include "check/hints/advice.h"
#include "check/repair/spelling.h"

// The word as it stands in the verifier's own tree, which is resolved in the same way whatever the
// author's program was resolved for. A text that is too long to verify has only the author's.
typedef struct {
  const Program *program;
  const Mistakes *mistakes;
  const Mistake *mistake;
} Subject;

static const Mistake *mistake_at(const Mistakes *mistakes, MistakeKind kind, uint32_t at) {
  for (uint32_t i = 0; i < mistakes->count; i++) {
    const Mistake *mistake = &mistakes->items[i];
    if (mistake->kind == kind && mistake->node->span.from == at) return mistake;
  }
  return NULL;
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

static bool is_applied(const Advisor *advisor, const Node *word) {
  return token_after(advisor, word->span.to).kind == TOKEN_OPEN;
}

static bool is_called_after(const Advisor *advisor, const Node *name) {
  enum { MAX_LOOKED_AHEAD = 500 };
  Token token = token_after(advisor, name->span.to);
  for (uint32_t i = 0; i < MAX_LOOKED_AHEAD && token.kind != TOKEN_END; i++) {
    Token next = token_after(advisor, token.span.to);
    if (next.kind == TOKEN_OPEN && text_equal(source_at(advisor, token.span), name->symbol->name))
      return true;
    token = next;
  }
  return false;
}

static bool is_in_sight(const Scope *scope, const Symbol *symbol) {
  for (; scope->program; scope = scope->parent) {
    for (const Variable *variable = scope->variables; variable; variable = variable->next) {
      if (variable->symbol == symbol && has_binding(variable)) return true;
    }
  }
  return symbol->global && has_binding(symbol->global);
}

// For a name that the program does have: a form, or one that is bound later or elsewhere.
static bool advise_on_reach(Advisor *advisor, const Node *word) {
  if (is_batching(advisor)) return false;
  EggText name = word->symbol->name;
  VisibleNames names = visible_names(advisor->program, NULL, 0);
  const char *code = NULL;
  for (uint32_t i = 0; i < names.count; i++) {
    if (names.items[i].symbol == word->symbol) code = "formAsValue";
  }
  if (is_in_sight(scope_at(advisor->program, word->span.from), word->symbol))
    code = "notYetDefined";
  VECTOR_FREE(advisor->out->memory, &names);
  if (code) return give_hint(advisor, "'%s',%q", code, brief(name)), true;
  const Node *binder = hidden_binder(advisor->program, word->symbol);
  if (!binder) return false;
  const Scope *function = binder->variable->scope;
  if (is_applied(advisor, word) && function->node->args[0] == binder && !function->name) {
    advise_on_named_function(advisor, function->node);
    return true;
  }
  give_placed_hint(advisor, "outOfScope", name, binder->span.from, 0);
  give_related(advisor, binder->span);
  return true;
}

static bool advise_on_foreign_spelling(Advisor *advisor, Span word) {
  return advise_on_javascript(advisor) || advise_on_characters(advisor, word) ||
         advise_on_numeral(advisor, word);
}

static void describe(Advisor *advisor, const Subject *subject, const Respelling *best) {
  EggText name = best->symbol->name;
  if (invisible_in(name) >= 0) {
    give_hint(advisor, "'invisibleInDefinition',%u", invisible_in(name));
  } else if (best->renames_binder) {
    Span binder = best->variable->binder->span;
    Position position = input_position(advisor->input, binder.from);
    give_hint(advisor, "'misspeltBinder',%q,%q,[%u,%u],%b", subject->mistake->node->symbol->name,
              name, position.line, position.column, best->variable->is_parameter);
    give_related(advisor, advisor->blamed);
    advisor->blamed = binder;
  } else {
    give_hint(advisor, "'nearestName',%q", name);
  }
}

static void advise_on_respellings(Advisor *advisor, const Subject *subject,
                                  const Respellings *found) {
  const Respelling *best = &found->items[0], *second = &found->items[1];
  if (found->count > 1 && best->gain > 0 && second->gain + CLEAR_LEAD > best->gain) {
    give_hint(advisor, "'twoNames',%q,%q", best->symbol->name, second->symbol->name);
    append(advisor->out, ",'alternatives':[");
    for (uint32_t i = 0; i < 2; i++) {
      respell(stats_of(advisor), subject->mistakes, subject->mistake, &found->items[i],
              &advisor->edits);
      append_comma(advisor->out);
      append_fix(advisor, &advisor->edits);
    }
    append(advisor->out, "]");
    return;
  }
  describe(advisor, subject, best);
  if (best->gain < CLEAR_GAIN || invisible_in(best->symbol->name) >= 0) return;
  respell(stats_of(advisor), subject->mistakes, subject->mistake, best, &advisor->edits);
  advisor->outcome = best->verdict;
  give_fix(advisor);
}

// Whether the program binds the name that was meant and never uses it. That outweighs the chance
// that the word comes from another language.
static bool is_unused_binding(Advisor *advisor, const Respelling *respelling) {
  WordFacts facts = facts_of_word(stats_of(advisor), respelling->symbol->name);
  return respelling->gain >= CLEAR_GAIN && facts.bindings > 0 && facts.count == facts.bindings;
}

static bool advise_on_subject(Advisor *advisor, const Subject *subject, const Node *word) {
  const Mistake *mistake = subject->mistake;
  if (advise_on_foreign_spelling(advisor, word->span)) return true;
  Respellings found =
      find_respellings(stats_of(advisor), subject->program, subject->mistakes, mistake);
  const Respelling *best = found.count > 0 ? &found.items[0] : NULL;
  bool is_bound_somewhere = facts_of_word(stats_of(advisor), word->symbol->name).bindings > 0;
  if (mistake->kind == MISTAKE_UNBOUND && !is_bound_somewhere &&
      !(best && is_unused_binding(advisor, best)) &&
      advise_on_foreign_word(advisor, subject->mistakes, mistake))
    return true;
  if (advise_on_hidden_slip(advisor, mistake->kind, word, best ? best->gain : 0)) return true;
  bool is_likely = best && best->gain >= CLEAR_GAIN;
  if (!is_likely &&
      (advise_on_reach(advisor, word) || advise_on_member(advisor, word->span.from, word->span) ||
       advise_on_brackets(advisor, word->span) || advise_on_run_together(advisor, word->span)))
    return true;
  if (best) advise_on_respellings(advisor, subject, &found);
  return best;
}

static bool is_given_arguments(const Mistakes *mistakes, const Scope *function) {
  for (uint32_t i = 0; i < mistakes->count; i++) {
    const Node *call = mistakes->items[i].node;
    if (mistakes->items[i].kind == MISTAKE_FUNCTION_COUNT && is_word(call->callee) &&
        call->callee->variable == function->name)
      return true;
  }
  return false;
}

void advise_on_unbound_mistake(Advisor *advisor, const Mistake *mistake) {
  Verifier *verifier = verifier_of(advisor);
  advise_on_subject(advisor, &(Subject){&verifier->unedited, &verifier->mistakes, mistake},
                    mistake->node);
}

void advise_on_unbound(Advisor *advisor, const Node *word, bool is_set) {
  Verifier *verifier = verifier_of(advisor);
  Subject subject = {&verifier->unedited, &verifier->mistakes, NULL};
  MistakeKind kind = is_set ? MISTAKE_UNBOUND_SET : MISTAKE_UNBOUND;
  Mistake alone = {.kind = kind, .node = word};
  Mistakes just_one = {&alone, 1, 1};
  if (verifier->verdict.parses)
    subject.mistake = mistake_at(subject.mistakes, kind, word->span.from);
  else
    subject = (Subject){advisor->program, &just_one, &alone};

  EggText name = word->symbol->name;
  bool is_own = subject.mistake && is_written(advisor, word) && name.length > 0;
  if (is_own ? advise_on_subject(advisor, &subject, word) : advise_on_reach(advisor, word)) return;
  const Node *defining = is_own && !is_set ? subject.mistake->setting.defining : NULL;
  if (defining && !is_applied(advisor, word) && is_called_after(advisor, defining) &&
      subject.mistake->setting.parent->form != FORM_DEFINE) {
    give_hint(advisor, "'needsFun',%q", brief(defining->symbol->name));
    return;
  }
  const char *code = is_applied(advisor, word) ? "unknownFunction" : "unknownName";
  const Scope *scope = is_own ? subject.mistake->setting.scope : NULL;
  if (scope && scope->node && scope->arity == 0 && !is_applied(advisor, word) &&
      is_given_arguments(subject.mistakes, scope))
    code = "needsParameter";
  give_hint(advisor, "'%s',%q", is_set ? "defineFirst" : code, brief(name));
}
