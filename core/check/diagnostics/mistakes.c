// The mistakes that show without running.
//
// Egg fails only at what it evaluates, so we also work out which nodes every run must reach. The
// walk knows a form only by its row in the table of forms, so a new form needs nothing here.
#include "check/diagnostics/mistakes.h"

#include "names/resolver.h"

#include <string.h>

typedef struct {
  // A `define` of it lies behind us.
  bool is_defined;
  // A malformed form was meant to bind it, which is no new mistake at each of its uses.
  bool is_accounted_for;
} Facts;

typedef struct {
  Program *program;
  Memory *memory;
  Mistakes found;
  Facts *facts;
  // For each function: every run that ends well calls it.
  bool *is_surely_called;
  // Functions that are sure to be called, whose own calls have yet to be followed.
  VECTOR(Scope *) pending;
} Finder;

static Facts *facts_of(const Finder *finder, const Variable *variable) {
  return &finder->facts[note_index(finder->program, variable)];
}

// The function that an application is sure to call, if it calls any.
static Scope *called_function(const Node *node) {
  const Node *callee = node->callee;
  if (node->form) return NULL;
  if (is_form(callee, FORM_FUN)) return callee->scope;
  bool is_known = is_word(callee) && callee->is_certain && has_one_definition(callee->variable);
  return is_known ? callee->variable->function : NULL;
}

static void follow_sure_calls(Finder *finder, const Node *node) {
  if (!is_apply(node)) return;
  if (!node->form) follow_sure_calls(finder, node->callee);
  for (uint32_t i = 0; i < surely_evaluated(node); i++)
    follow_sure_calls(finder, node->args[i]);
  Scope *function = called_function(node);
  if (!function || finder->is_surely_called[function->number]) return;
  finder->is_surely_called[function->number] = true;
  VECTOR_PUSH(finder->memory, &finder->pending, function);
}

static void note(Finder *finder, MistakeKind kind, const Node *node, const Setting *setting,
                 uint32_t arity) {
  VECTOR_PUSH(finder->memory, &finder->found, (Mistake){kind, node, *setting, arity});
}

static bool is_unbound(const Finder *finder, const Node *word, const Setting *setting) {
  const Variable *variable = word->variable;
  if (word->is_certain) return false;
  // In a loop, the resolver allows for a `define` further on. On the first pass it has not run.
  if (!is_global(variable) && variable->scope == setting->scope && !setting->may_come_late &&
      !facts_of(finder, variable)->is_defined)
    variable = outer_variable(variable);
  return variable && is_global(variable) && !has_first_value(variable) && !variable->has_define &&
         !facts_of(finder, variable)->is_accounted_for;
}

// A `set` looks for its name after its value, which may define it. In the text the name comes
// first, so its mistake moves to `place`, before those of the value.
static void check_set_name(Finder *finder, const Node *word, const Setting *setting,
                           uint32_t place) {
  if (!is_unbound(finder, word, setting)) return;
  note(finder, MISTAKE_UNBOUND_SET, word, setting, 0);
  if (finder->memory->failed) return;
  Mistake *first = finder->found.items + place;
  uint32_t later = finder->found.count - 1 - place;
  Mistake mistake = first[later];
  memmove(first + 1, first, later * sizeof(Mistake));
  *first = mistake;
}

bool is_invisible(EggText name, uint32_t at) {
  Char unit = name.units[at];
  // Persian words and emoji hold joiners between their own characters.
  if (unit == 0x200C || unit == 0x200D)
    return at == 0 || at + 1 == name.length || name.units[at - 1] < 0x80;
  return unit < ' ' || (unit >= 0x7F && unit <= 0x9F) || unit == 0xAD || unit == 0x61C ||
         unit == 0x180E || (unit >= 0x200B && unit <= 0x200F) ||
         (unit >= 0x202A && unit <= 0x202E) || (unit >= 0x2060 && unit <= 0x206F);
}

int32_t invisible_in(EggText name) {
  for (uint32_t at = 0; at < name.length; at++) {
    if (is_invisible(name, at)) return name.units[at];
  }
  return -1;
}

static void check_new_name(Finder *finder, const Node *word, const Setting *setting) {
  if (invisible_in(word->symbol->name) >= 0)
    note(finder, MISTAKE_INVISIBLE_IN_NAME, word, setting, 0);
  const Variable *variable = word->variable;
  if (variable->hidden && (variable->is_bypassed || variable->may_be_unset) &&
      !word->earlier_binder)
    note(finder, MISTAKE_HIDES_OUTER, word, setting, 0);
}

static void check_call(Finder *finder, const Node *node, const Setting *setting) {
  Builtin builtin = constant_builtin(node->callee);
  const Scope *function = called_function(node);
  uint32_t arity = function ? function->arity : builtin ? builtin_info[builtin].arity : ANY_COUNT;
  if (is_literal(node->callee) || (builtin && !is_builtin_function(builtin)))
    note(finder, MISTAKE_NOT_A_FUNCTION, node, setting, 0);
  else if (arity != node->count && (function || arity != ANY_COUNT))
    note(finder, function ? MISTAKE_FUNCTION_COUNT : MISTAKE_BUILTIN_COUNT, node, setting, arity);
}

static void account_for_names(Finder *finder, const Node *node) {
  if (flow_of(node) != FLOW_BINDS && flow_of(node) != FLOW_DEFERS) return;
  for (uint32_t i = 0; i < node->count; i++) {
    if (is_word(node->args[i]) && node->args[i]->symbol->global)
      facts_of(finder, node->args[i]->symbol->global)->is_accounted_for = true;
  }
}

static Setting setting_of_argument(const Finder *finder, const Node *node, uint32_t index,
                                   Setting setting) {
  if (node->is_malformed) {
    setting.is_unreachable = true;
    return setting;
  }
  if (flow_of(node) == FLOW_DEFERS) {
    return (Setting){.parent = node,
                     .scope = node->scope,
                     .is_sure = finder->is_surely_called[node->scope->number],
                     .is_unreachable = setting.is_unreachable};
  }
  if (flow_of(node) == FLOW_BINDS) setting.defining = node->args[0];
  if (index >= surely_evaluated(node)) {
    setting.is_sure = false;
    setting.may_come_late |= setting.is_in_loop;
  }
  setting.is_in_loop |= flow_of(node) == FLOW_LOOPS;
  // Only for `while` do we know that its other arguments run in order.
  setting.may_come_late |= flow_of(node) == FLOW_LOOPS && index > 0 && node->count > 2;
  return setting;
}

static void check_node(Finder *finder, const Node *node, Setting setting) {
  if (is_word(node) && is_unbound(finder, node, &setting))
    note(finder, MISTAKE_UNBOUND, node, &setting, 0);
  if (node->is_malformed)
    note(finder, MISTAKE_MALFORMED, node, &setting, form_info[node->form].arity);
  if (!is_apply(node)) return;

  Setting inside = setting;
  inside.grandparent = setting.parent;
  inside.parent = node;
  if (!node->form) {
    check_call(finder, node, &setting);
    check_node(finder, node->callee, inside);
  }
  if (node->is_malformed) account_for_names(finder, node);
  uint32_t names = node->is_malformed ? 0 : name_count(node);
  bool is_set = names > 0 && flow_of(node) == FLOW_ASSIGNS;
  for (uint32_t i = 0; i < names && !is_set; i++)
    check_new_name(finder, node->args[i], &inside);
  uint32_t before_value = finder->found.count;
  for (uint32_t i = names; i < node->count; i++)
    check_node(finder, node->args[i], setting_of_argument(finder, node, i, inside));
  if (is_set) check_set_name(finder, node->args[0], &inside, before_value);
  if (names > 0 && flow_of(node) == FLOW_BINDS)
    facts_of(finder, node->args[0]->variable)->is_defined = true;
}

Mistakes find_mistakes(Program *program) {
  Finder finder = {.program = program,
                   .memory = program->input.memory,
                   .facts = new_variable_notes(program, sizeof(Facts)),
                   .is_surely_called = new_scope_notes(program, sizeof(bool))};
  if (!finder.facts || !finder.is_surely_called) return finder.found;
  follow_sure_calls(&finder, program->input.root);
  while (finder.pending.count > 0)
    follow_sure_calls(&finder, last_arg(finder.pending.items[--finder.pending.count]->node));
  VECTOR_FREE(finder.memory, &finder.pending);
  check_node(&finder, program->input.root, (Setting){.scope = program->top_scope, .is_sure = true});
  return finder.found;
}
