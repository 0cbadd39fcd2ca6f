// Words from other languages, and from other people's Eggs. Some are only another spelling of one
// of ours, and have a fix. The rest mean something that this Egg does otherwise or not at all: to
// swap in the nearest word would change the program's meaning, so they get an explanation.
#include "check/hints/advice.h"

// Egg's word, what others call the same thing, and what they call something like it.
static const char *const synonyms[][3] = {
    {"define", "def var let const val defun", ""},
    {"fun", "fn function func lambda funcion funcao -> => \\", ""},
    {"do", "begin progn seq block", ""},
    {"while", "mientras enquanto", "loop"},
    {"set", "set!", ""},
    {"print", "console.log println puts echo display", "log printf write"},
    {"array", "list", ""},
    {"length", "len size", ""},
    {"element", "nth", "get at index"},
    {"==", "=== eq", ""},
    {"!=", "!== <>", ""},
    {"and", "&&", ""},
    {"or", "||", ""},
    {"not", "!", ""},
    {"%", "mod", ""},
    {"floor", "Math.floor", ""},
    {"false", "falso", "null nil undefined None"},
    {"true", "verdadero verdadeiro", ""},
};

// A hint, and the names that it is for.
static const char *const missing_features[][2] = {
    {"lacksLoop", "map filter reduce fold foldl foldr forEach foreach each range sort reverse "
                  "indexOf includes find some every slice join split"},
    {"lacksObjects", "object class new this self dict hash struct record keys"},
    {"lacksConcat", "concat cat strcat str toString"},
    {"lacksMath", "abs min max pow sqrt sin cos round ceil random ** ^"},
    {"lacksControl", "break continue switch case cond else elif unless try catch throw"},
    {"lacksInput", "input read readLine prompt require import use"},
    {"arraysNeverChange", "push pop shift unshift splice setElement <-"},
    {"noReturn", "return"},
    {"noUpdate", "+= -= *= /= ++ --"},
};

// `subject` is the array or the name that it would work on, if one is known.
bool advise_on_missing_feature(Advisor *advisor, EggText name, EggText subject) {
  for (size_t i = 0; i < sizeof missing_features / sizeof *missing_features; i++) {
    if (!text_is_listed(name, missing_features[i][1])) continue;
    EggText about = brief(subject.length > 0 ? subject : compose(advisor, "\n"));
    give_hint(advisor, "'%s',%q,%q", missing_features[i][0], name, about);
    return true;
  }
  return false;
}

// Arrays never change, so the name must be given the longer one.
static void advise_on_push(Advisor *advisor, const Node *call) {
  EggText array = source_at(advisor, call->args[0]->span);
  give_hint(advisor, "'push',%q,%q,%b", brief(array),
            brief(source_at(advisor, call->args[1]->span)), has_extras(advisor));
  if (!has_extras(advisor)) offer_extras(advisor);
  // To set a parameter would leave the caller's array as it was.
  if (!has_extras(advisor) || !is_word(call->args[0]) || call->args[0]->variable->is_parameter)
    return;
  add_edit(advisor, call->callee->span, compose(advisor, "set(%t, append", array));
  add_edit(advisor, (Span){call->span.to, call->span.to}, compose(advisor, ")"));
  give_fix_if_sound(advisor);
}

static void advise_on_for(Advisor *advisor, const Node *call) {
  if (!call || call->count != 4) {
    give_hint(advisor, "'forLoop'");
    return;
  }
  EggText parts[4];
  for (uint32_t i = 0; i < 4; i++)
    parts[i] = source_at(advisor, call->args[i]->span);
  give_hint(advisor, "'forLoop',%q,%q,%q,%q", brief(parts[0]), brief(parts[1]), brief(parts[2]),
            brief(parts[3]));
  // With a bare name or number among them, it is some other kind of `for`.
  if (!is_apply(call->args[0]) || !is_apply(call->args[1]) || !is_apply(call->args[2]) ||
      text_has_any(source_at(advisor, (Span){call->args[1]->span.to, call->args[3]->span.from}),
                   "#"))
    return;
  Span test = call->args[1]->span, step = call->args[2]->span, body = call->args[3]->span;
  add_edit(advisor, call->callee->span, compose(advisor, "%s", as_spelt(advisor, "do")));
  add_edit(advisor, (Span){test.from, test.from}, compose(advisor, "while("));
  add_edit(advisor, (Span){test.to, step.to}, compose(advisor, ""));
  add_edit(advisor, (Span){body.from, body.from}, compose(advisor, "%s(", as_spelt(advisor, "do")));
  add_edit(advisor, (Span){body.to, body.to}, compose(advisor, ", %t))", parts[2]));
  give_fix_if_sound(advisor);
}

// ---- `:=` and `=`

typedef enum { UNCLEAR, DEFINES, SETS, COMPARES } Intent;

static bool is_assignment_sign(const Mistake *mistake) {
  return mistake->kind == MISTAKE_UNBOUND && is_operator(mistake) &&
         text_is_listed(mistake->node->symbol->name, ":= = assign");
}

static bool is_within(const Scope *scope, const Scope *outer) {
  while (scope && scope != outer)
    scope = scope->parent;
  return scope != NULL;
}

// Whether a name is bound here, counting the assignments before it, which will be mended too.
static bool is_bound_by_then(const Mistakes *mistakes, const Mistake *mistake, const Node *name) {
  enum { MAX_LOOKED_BACK = 1000 };
  if (!is_global(name->variable) || has_first_value(name->variable)) return true;
  const Mistake *earlier = mistake;
  while (earlier > mistakes->items && mistake - earlier < MAX_LOOKED_BACK) {
    const Node *call = (--earlier)->setting.parent;
    if (is_assignment_sign(earlier) && call->count == 2 && is_word(call->args[0]) &&
        call->args[0]->symbol == name->symbol &&
        is_within(mistake->setting.scope, earlier->setting.scope))
      return true;
  }
  return false;
}

static Intent intent_of(const Mistakes *mistakes, const Mistake *mistake) {
  const Node *call = mistake->setting.parent, *around = mistake->setting.grandparent;
  bool may_compare = text_is(mistake->node->symbol->name, "=");
  if (call->count != 2) return UNCLEAR;
  Flow flow = around ? flow_of(around) : FLOW_IN_ORDER;
  bool is_condition = flow == FLOW_STOPS_EARLY ||
                      ((flow == FLOW_BRANCHES || flow == FLOW_LOOPS) && around->args[0] == call);
  if (may_compare && (is_condition || is_literal(call->args[0]))) return COMPARES;
  bool is_statement = !around || is_sequence(around) || flow == FLOW_LOOPS;
  if (!is_word(call->args[0]) || (may_compare && !is_statement)) return UNCLEAR;
  return is_bound_by_then(mistakes, mistake, call->args[0]) ? SETS : DEFINES;
}

static void advise_on_assignment(Advisor *advisor, const Mistakes *mistakes,
                                 const Mistake *mistake) {
  static const char *const words[] = {[DEFINES] = "define", [SETS] = "set", [COMPARES] = "=="};
  Intent intent = intent_of(mistakes, mistake);
  if (intent == UNCLEAR) {
    give_hint(advisor, "'equalsSign',%q", mistake->node->symbol->name);
    return;
  }
  if (intent == COMPARES)
    give_hint(advisor, "'synonym','=='");
  else
    give_hint(advisor, intent == SETS ? "'setBound',%q" : "'defineNew',%q",
              brief(mistake->setting.parent->args[0]->symbol->name));
  if (verifier_of(advisor)->tries_left == 0) return;
  for (uint32_t i = 0; i < mistakes->count; i++) {
    const Mistake *other = &mistakes->items[i];
    intent = is_assignment_sign(other) ? intent_of(mistakes, other) : UNCLEAR;
    if (intent != UNCLEAR)
      add_edit(advisor, other->node->span,
               compose(advisor, "%s", as_spelt(advisor, words[intent])));
  }
  give_fix_if_sound(advisor);
}

// ---- Other spellings

static void fix_synonym(Advisor *advisor, const Mistakes *mistakes, const Mistake *mistake,
                        const char *word) {
  if (verifier_of(advisor)->tries_left == 0) return;
  for (uint32_t i = 0; i < mistakes->count; i++) {
    if (is_same_mistake(&mistakes->items[i], mistake))
      add_edit(advisor, mistakes->items[i].node->span,
               compose(advisor, "%s", as_spelt(advisor, word)));
  }
  give_fix_if_sound(advisor);
}

static bool advise_on_extra(Advisor *advisor, Spelling spelling) {
  if (!spelling.is_extra || has_extras(advisor)) return false;
  give_hint(advisor, "'extra','%s'", spelling.word);
  offer_extras(advisor);
  return true;
}

static bool advise_on_synonym(Advisor *advisor, const Mistakes *mistakes, const Mistake *mistake) {
  EggText name = mistake->node->symbol->name;
  for (size_t i = 0; i < sizeof synonyms / sizeof *synonyms; i++) {
    bool is_same = text_is_listed(name, synonyms[i][1]);
    if (!is_same && !text_is_listed(name, synonyms[i][2])) continue;
    Spelling spelling = spelling_of(compose(advisor, "%s", synonyms[i][0]));
    // Where it is not applied, `list` or `size` is just a name that was never defined.
    bool is_constant = spelling.builtin && !is_builtin_function(spelling.builtin);
    if (is_constant == is_operator(mistake) && is_ascii_letter(name.units[0])) return false;
    if (advise_on_extra(advisor, spelling)) return true;
    give_hint(advisor, "'synonym','%s'", synonyms[i][0]);
    if (is_same) fix_synonym(advisor, mistakes, mistake, synonyms[i][0]);
    return true;
  }
  return false;
}

bool advise_on_foreign_word(Advisor *advisor, const Mistakes *mistakes, const Mistake *mistake) {
  EggText name = mistake->node->symbol->name;
  const Node *call = is_operator(mistake) ? mistake->setting.parent : NULL;
  if (is_assignment_sign(mistake)) {
    advise_on_assignment(advisor, mistakes, mistake);
  } else if (text_is(name, "for")) {
    advise_on_for(advisor, call);
  } else if (text_is(name, "push") && call && call->count == 2) {
    advise_on_push(advisor, call);
  } else {
    EggText subject =
        call && call->count > 0 ? source_at(advisor, call->args[0]->span) : (EggText){0};
    bool is_keyword = text_is_listed(name, "this self break continue else return");
    return advise_on_extra(advisor, spelling_of(name)) ||
           advise_on_synonym(advisor, mistakes, mistake) ||
           ((call || is_keyword) && advise_on_missing_feature(advisor, name, subject));
  }
  return true;
}
