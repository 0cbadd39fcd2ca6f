// A variable's kinds are those of all that is ever written to it. We start by knowing nothing, and
// each round over the tree narrows that. Every round's answer is true, so a few rounds will do, and
// the work stays linear.
#include "check/diagnostics/kinds.h"

// Looking only so deep for a value's kinds keeps a deeply nested text linear too.
enum { ROUNDS = 4, MAX_DEPTH = 8 };
// `+` makes text of these.
enum { KINDS_THAT_JOIN = KIND_TEXT | KIND_ARRAY | KIND_FUNCTION };

// Whether a word means its own variable, if it means anything.
static bool is_settled(const Node *word) {
  const Variable *outer = outer_variable(word->variable);
  return word->is_certain || !outer || (is_global(outer) && !has_first_value(outer));
}

const Node *definition_of(const Inference *inference, const Node *node) {
  if (!is_word(node) || !is_settled(node) || !has_one_definition(node->variable) ||
      is_shared(node->variable))
    return node;
  const Node *value = variable_facts(inference, node->variable)->value;
  return value ? value : node;
}

static const Scope *function_called(const Inference *inference, const Node *call) {
  const Node *callee = definition_of(inference, call->callee);
  return is_form(callee, FORM_FUN) ? callee->scope : NULL;
}

unsigned acts_of_call(const Inference *inference, const Node *call) {
  Builtin builtin = applied_builtin(call);
  if (builtin) return builtin == BUILTIN_PRINT ? ACT_PRINTS : 0;
  const Scope *function = function_called(inference, call);
  return function ? inference->functions[function->number].acts : ACT_PRINTS | ACT_CHANGES;
}

static Kinds kinds_within(const Inference *inference, const Node *node, uint32_t depth);

static Kinds kinds_of_arguments(const Inference *inference, const Node *node, uint32_t first,
                                uint32_t depth) {
  Kinds kinds = 0;
  for (uint32_t i = first; i < node->count; i++)
    kinds |= kinds_within(inference, node->args[i], depth);
  return kinds;
}

static Kinds kinds_of_builtin(const Inference *inference, const Node *node, uint32_t depth) {
  Builtin builtin = applied_builtin(node);
  if (builtin == BUILTIN_ARRAY)
    return KIND_ARRAY | (kinds_of_arguments(inference, node, 0, depth) & KIND_ANY) << ITEM_SHIFT;
  if (builtin_info[builtin].gives == GIVES_NUMBER) return KIND_NUMBER;
  if (builtin_info[builtin].gives == GIVES_BOOLEAN) return KIND_BOOLEAN;
  if (node->count == 0 || node->count != builtin_info[builtin].arity) return KIND_UNKNOWN;
  Kinds first = kinds_within(inference, node->args[0], depth);
  switch (builtin) {
  case BUILTIN_ADD: {
    Kinds second = kinds_within(inference, node->args[1], depth);
    if (is_surely(first, KIND_TEXT) || is_surely(second, KIND_TEXT)) return KIND_TEXT;
    bool may_join = (first | second) & KINDS_THAT_JOIN;
    return may_join ? KIND_NUMBER | KIND_TEXT : KIND_NUMBER;
  }
  case BUILTIN_PRINT:
    return first;
  case BUILTIN_LENGTH:
    return KIND_NUMBER | KIND_UNDEFINED;
  case BUILTIN_ELEMENT:
    return first >> ITEM_SHIFT | (first & KIND_TEXT) | KIND_UNDEFINED | KIND_ANY << ITEM_SHIFT;
  case BUILTIN_APPEND:
    return KIND_ARRAY | KIND_ANY << ITEM_SHIFT;
  default:
    return KIND_UNKNOWN;
  }
}

static Kinds kinds_within(const Inference *inference, const Node *node, uint32_t depth) {
  if (node->kind == EGG_NODE_NUMBER) return KIND_NUMBER;
  if (node->kind == EGG_NODE_STRING) return KIND_TEXT;
  if (is_word(node)) {
    Builtin builtin = constant_builtin(node);
    if (builtin) return is_builtin_function(builtin) ? KIND_FUNCTION : KIND_BOOLEAN;
    return is_settled(node) ? variable_facts(inference, node->variable)->kinds : KIND_UNKNOWN;
  }
  if (!is_apply(node) || depth-- == 0) return KIND_UNKNOWN;
  if (applied_builtin(node)) return kinds_of_builtin(inference, node, depth);
  if (!node->form) {
    const Scope *function = function_called(inference, node);
    return function ? inference->functions[function->number].result : KIND_UNKNOWN;
  }
  if (node->form == FORM_FUN) return KIND_FUNCTION;
  if (node->form == FORM_WHILE) return KIND_LOOP_END;
  if (node->form == FORM_IF) return kinds_of_arguments(inference, node, 1, depth);
  bool gives_last = node->form == FORM_DO || name_count(node) > 0;
  if (gives_last && node->count > 0) return kinds_within(inference, last_arg(node), depth);
  bool is_logic = node->form == FORM_AND || node->form == FORM_OR;
  return is_logic ? KIND_BOOLEAN | kinds_of_arguments(inference, node, 0, depth) : KIND_UNKNOWN;
}

Kinds kinds_of(const Inference *inference, const Node *node) {
  return kinds_within(inference, node, MAX_DEPTH);
}

static void count_uses(Inference *inference, const Node *node) {
  if (is_word(node)) {
    variable_facts(inference, node->variable)->reads++;
    // Until its own is bound, the word reads one further out.
    if (!node->is_certain && node->variable->hidden)
      variable_facts(inference, node->variable->hidden)->reads++;
  }
  if (!is_apply(node)) return;
  if (!node->form) count_uses(inference, node->callee);
  if (!node->form && is_word(node->callee))
    variable_facts(inference, node->callee->variable)->calls++;
  if (flow_of(node) == FLOW_BINDS || flow_of(node) == FLOW_ASSIGNS) {
    VariableFacts *facts = variable_facts(inference, node->args[0]->variable);
    facts->writes++;
    if (flow_of(node) == FLOW_BINDS) facts->value = node->args[1];
  }
  for (uint32_t i = name_count(node); i < node->count; i++)
    count_uses(inference, node->args[i]);
}

bool are_calls_known(const Inference *inference, const Scope *function) {
  const Variable *name = function->name;
  if (!name || !has_one_definition(name) || is_shared(name) || name->hidden ||
      name->symbol->builtin)
    return false;
  const VariableFacts *facts = variable_facts(inference, name);
  return facts->calls > 0 && facts->calls == facts->reads;
}

// Such a sum is a number unless the variable may hold something else, which no round could tell
// from the sum alone.
static bool adds_number_to(const Inference *inference, const Node *value,
                           const Variable *variable) {
  if (applied_builtin(value) != BUILTIN_ADD || value->count != 2) return false;
  const Node *left = value->args[0];
  return is_word(left) && left->is_certain && left->variable == variable &&
         is_surely(kinds_of(inference, value->args[1]), KIND_NUMBER);
}

static void gather(Inference *inference, const Node *node, const Scope *scope) {
  if (!is_apply(node)) return;
  if (!node->form) gather(inference, node->callee, scope);
  for (uint32_t i = name_count(node); i < node->count; i++)
    gather(inference, node->args[i], node->form == FORM_FUN ? node->scope : scope);

  FunctionFacts *around = &inference->functions[scope->number];
  if (node->form == FORM_FUN) {
    FunctionFacts *facts = &inference->functions[node->scope->number];
    facts->result = kinds_of(inference, last_arg(node));
    facts->acts = facts->next_acts;
    facts->next_acts = 0;
  } else if (name_count(node) > 0) {
    const Node *word = node->args[0];
    VariableFacts *facts = variable_facts(inference, word->variable);
    if (adds_number_to(inference, node->args[1], word->variable))
      facts->is_raised = true;
    else
      facts->next |= kinds_of(inference, node->args[1]);
    if (definition_of(inference, word) != word) facts->kinds = facts->next;
    // A write that was meant to reach the caller counts too: its own remark says why it does not.
    const Variable *variable = word->variable;
    bool is_meant_to = variable->is_parameter || variable->is_bypassed || facts->reads == 0;
    if (variable->scope != scope || !word->is_certain || is_meant_to)
      around->next_acts |= ACT_CHANGES;
  } else if (!node->form) {
    const Scope *function = function_called(inference, node);
    if (function != scope) around->next_acts |= acts_of_call(inference, node);
    for (uint32_t i = 0; function && i < function->arity && i < node->count; i++) {
      variable_facts(inference, function->node->args[i]->variable)->next |=
          kinds_of(inference, node->args[i]);
    }
  }
}

static void end_round(Inference *inference, const Scope *scope) {
  for (const Variable *variable = scope->variables; variable; variable = variable->next) {
    VariableFacts *facts = variable_facts(inference, variable);
    if (facts->is_raised)
      facts->next |= facts->next & KINDS_THAT_JOIN ? KIND_NUMBER | KIND_TEXT : KIND_NUMBER;
    facts->is_raised = false;
    // The resolver also counts a `set` that may fall through to it from further in.
    bool is_all_seen = facts->next && facts->writes == variable->writes && !is_shared(variable) &&
                       (!variable->is_parameter || are_calls_known(inference, scope));
    facts->kinds = is_all_seen ? facts->next : KIND_UNKNOWN;
    facts->next = 0;
  }
}

bool infer_kinds(Inference *inference, Program *program) {
  *inference = (Inference){program, new_variable_notes(program, sizeof(VariableFacts)),
                           new_scope_notes(program, sizeof(FunctionFacts))};
  if (!inference->variables || !inference->functions) return false;
  for (uint32_t i = 0; i < program->variable_count + program->globals->scope.variable_count; i++)
    inference->variables[i].kinds = KIND_UNKNOWN;
  for (uint32_t i = 0; i <= program->function_count; i++)
    inference->functions[i] = (FunctionFacts){KIND_UNKNOWN, ACT_PRINTS | ACT_CHANGES, 0};
  count_uses(inference, program->input.root);
  for (int round = 0; round < ROUNDS; round++) {
    gather(inference, program->input.root, program->top_scope);
    end_round(inference, program->top_scope);
    for (const Scope *function = program->functions; function; function = function->next)
      end_round(inference, function);
  }
  return true;
}
