// What is legal, but what people seldom write: a value that is thrown away, a parameter that is
// never read, a name that is both added and called. None of it is ever reported. It only decides
// between repairs that are equally free of mistakes.
#include "check/repair/costs.h"

enum {
  DISCARDED_VALUE = 8,
  DISCARDED_FUNCTION = 20,
  UNREAD_NAME = 4,
  REPEATED_PARAMETER = 10,
  STATEMENT_AS_ARGUMENT = 7,
  NEEDLESS_SEQUENCE = 4,
  CONSTANT_CONDITION = 6,
  MIXED_ITEMS = 3,
  CALLED_DATA = 12,
  CALLED_RESULT = 3,
  FUNCTION_AS_DATA = 8,
  PASSED_FUNCTION = 2,
  UNCALLED_THUNK = 8,
  VARYING_COUNT = 4,
};

// What becomes of an expression's value.
typedef enum { DISCARDED, KEPT, PASSED, COMPUTED_WITH, CALLED } Use;

typedef struct {
  bool is_read, is_called, is_data, is_handed_on;
  // At its first call.
  uint32_t argument_count;
} Uses;

typedef struct {
  Program *program;
  Uses *uses;
  Cost cost;
} Scorer;

static Uses *uses_of(const Scorer *scorer, const Variable *variable) {
  return &scorer->uses[note_index(scorer->program, variable)];
}

static bool is_collection(Builtin builtin) {
  return builtin && builtin_info[builtin].arity == ANY_COUNT;
}

// The expression that gives a call its value, if the function is known. Otherwise the node itself.
static const Node *result_of(const Node *node) {
  const Scope *function = is_apply(node) && !node->form ? applied_function(node) : NULL;
  if (!function) return node;
  node = last_arg(function->node);
  return is_sequence(node) && node->count > 0 ? last_arg(node) : node;
}

static bool is_data(const Node *node) {
  node = result_of(node);
  Builtin builtin = applied_builtin(node);
  return is_literal(node) || (builtin && gives_data(builtin));
}

static bool is_function(const Node *node) {
  node = result_of(node);
  if (!is_word(node)) return is_form(node, FORM_FUN);
  return is_builtin_function(constant_builtin(node)) ||
         (has_one_definition(node->variable) && node->variable->function);
}

// Whether an application is there for what it does, rather than for its value.
static bool is_statement(const Node *node) {
  Flow flow = flow_of(node);
  return flow == FLOW_BINDS || flow == FLOW_ASSIGNS || flow == FLOW_LOOPS ||
         applied_builtin(node) == BUILTIN_PRINT;
}

static Cost cost_of_use(const Node *node, Use use) {
  if (use == DISCARDED && is_function(node)) return DISCARDED_FUNCTION;
  if (use == DISCARDED) {
    bool is_pure = !is_apply(node) || (applied_builtin(node) && !is_statement(node));
    return is_pure ? DISCARDED_VALUE : 0;
  }
  if (use == CALLED) {
    if (!is_apply(node) || is_function(node)) return 0;
    if (is_data(node)) return COST_OF_CALLING_DATA;
    return is_statement(node) ? CALLED_DATA : CALLED_RESULT;
  }
  if (use == COMPUTED_WITH && is_function(node)) return FUNCTION_AS_DATA;
  if (is_collection(constant_builtin(node))) return FUNCTION_AS_DATA;
  if (use == PASSED && is_word(node) && is_function(node)) return PASSED_FUNCTION;
  return use != KEPT && is_statement(node) ? STATEMENT_AS_ARGUMENT : 0;
}

static void note_call(Scorer *scorer, const Node *node) {
  if (!is_word(node->callee) || is_global(node->callee->variable)) return;
  Uses *uses = uses_of(scorer, node->callee->variable);
  if (!uses->is_called) uses->argument_count = node->count;
  uses->is_called = true;
  if (uses->argument_count != node->count) scorer->cost += VARYING_COUNT;
}

static Use use_of_argument(const Node *node, uint32_t index, Use whole) {
  Builtin builtin = applied_builtin(node);
  if (!node->form) return builtin && !is_collection(builtin) ? COMPUTED_WITH : PASSED;
  if (!is_sequence(node)) return KEPT;
  return index + 1 < node->count || whole == DISCARDED ? DISCARDED : KEPT;
}

static Cost cost_of_arguments(const Node *node) {
  Cost cost = 0;
  if (is_sequence(node) && node->count < 2) cost += NEEDLESS_SEQUENCE;
  if (flow_of(node) == FLOW_BRANCHES && node->count > 0 && is_literal(node->args[0]))
    cost += CONSTANT_CONDITION;
  bool has_items = is_collection(applied_builtin(node));
  for (uint32_t i = 0; i < node->count; i++) {
    const Node *arg = node->args[i];
    if (is_sequence(node) && is_sequence(arg)) cost += NEEDLESS_SEQUENCE;
    if (has_items && i > 0 && is_apply(arg) != is_apply(node->args[i - 1])) cost += MIXED_ITEMS;
    if (is_form(node, FORM_FUN) && i + 1 < node->count && arg->earlier_binder)
      cost += REPEATED_PARAMETER;
  }
  return cost;
}

static void score_node(Scorer *scorer, const Node *node, Use use) {
  scorer->cost += cost_of_use(node, use);
  if (is_word(node)) {
    Uses *uses = uses_of(scorer, node->variable);
    uses->is_read = true;
    uses->is_data |= use == COMPUTED_WITH;
    uses->is_handed_on |= use != CALLED;
  }
  if (!is_apply(node)) return;
  if (!node->form) {
    score_node(scorer, node->callee, CALLED);
    note_call(scorer, node);
  }
  uint32_t names = node->is_malformed ? 0 : name_count(node);
  if (names > 0 && flow_of(node) == FLOW_BINDS && is_data(last_arg(node)))
    uses_of(scorer, node->args[0]->variable)->is_data = true;
  scorer->cost += cost_of_arguments(node);
  for (uint32_t i = names; i < node->count; i++)
    score_node(scorer, node->args[i], use_of_argument(node, i, use));
}

static void score_names(Scorer *scorer, const Scope *scope) {
  for (const Variable *variable = scope->variables; variable; variable = variable->next) {
    const Uses *uses = uses_of(scorer, variable);
    bool takes_nothing = variable->function ? variable->function->arity == 0
                                            : uses->is_called && uses->argument_count == 0;
    if (!uses->is_read) scorer->cost += UNREAD_NAME;
    if (uses->is_called && uses->is_data) scorer->cost += CALLED_DATA;
    if (takes_nothing && uses->is_handed_on) scorer->cost += UNCALLED_THUNK;
  }
}

Cost cost_of_unusual_code(Program *program) {
  Scorer scorer = {program, new_variable_notes(program, sizeof(Uses)), 0};
  if (!scorer.uses) return 0;
  score_node(&scorer, program->input.root, KEPT);
  score_names(&scorer, program->top_scope);
  for (const Scope *function = program->functions; function; function = function->next)
    score_names(&scorer, function);
  return scorer.cost;
}
