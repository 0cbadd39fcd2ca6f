// Links each word to the nearest variable that may be bound when the word is evaluated.
//
// A binding exists only once its `define` has run, so the walk follows the order of evaluation and
// tracks which variables are bound on every path. Bindings never go away: what is bound when a
// closure is made is bound whenever it is called.
#include "compiler/passes.h"
#include "instance.h"

typedef struct {
  Egg *egg;
  Input *input;
  Scope *scope;
  Scope **next_function;
  uint32_t loop_depth;
  // The variables that have become bound, in order, so that a branch can be taken back.
  VECTOR(Variable *) bound;
} Resolver;

static void resolve_node(Resolver *resolver, Node *node);

static void bind(Resolver *resolver, Variable *variable) {
  if (variable->is_bound) return;
  VECTOR_PUSH(&resolver->egg->memory, &resolver->bound, variable);
  variable->is_bound = !resolver->egg->memory.failed;
}

static void unbind_since(Resolver *resolver, uint32_t mark) {
  while (resolver->bound.count > mark)
    resolver->bound.items[--resolver->bound.count]->is_bound = false;
}

static Variable *declare(Resolver *resolver, Node *word) {
  Egg *egg = resolver->egg;
  Symbol *symbol = word->symbol;
  if (resolver->scope == &egg->globals) return word->variable = global_variable(egg, symbol);

  Variable *variable = symbol->innermost;
  if (!variable || variable->scope != resolver->scope) {
    variable = add_variable(&egg->memory, &resolver->input->arena, resolver->scope, symbol);
    if (!variable) return NULL;
    variable->hidden = symbol->innermost;
    symbol->innermost = variable;
  }
  word->earlier_binder = variable->binder;
  variable->binder = word;
  return word->variable = variable;
}

static void declare_defines(Resolver *resolver, Node *node) {
  if (!is_apply(node) || is_form(node, FORM_FUN)) return;
  if (is_form(node, FORM_DEFINE)) {
    declare(resolver, node->args[0]);
    node->args[0]->is_certain = true;
  }
  declare_defines(resolver, node->callee);
  for (uint32_t i = 0; i < node->count; i++)
    declare_defines(resolver, node->args[i]);
}

static void note_write(Resolver *resolver, Variable *variable) {
  variable->writes++;
  if (variable->is_assumed) resolver->egg->has_stale_code = true;
  variable->is_assumed = false;
}

// Notes a use of a variable, and of each outer one that the use may fall through to.
static void note_use(Resolver *resolver, Variable *variable, bool is_set) {
  for (;;) {
    bool is_outer = variable->scope != resolver->scope;
    variable->is_captured |= is_outer;
    variable->is_set_by_closure |= is_outer && is_set;
    if (is_set) note_write(resolver, variable);
    if (variable->is_bound) return;

    bool is_chain_noted = is_set ? variable->may_be_set_early : variable->may_be_unset;
    variable->may_be_unset = true;
    variable->may_be_set_early |= is_set;
    if (is_chain_noted || variable->storage == IN_GLOBAL) return;
    if (!variable->hidden && !global_variable(resolver->egg, variable->symbol)) return;
    variable->is_outer_certain = outer_variable(variable)->is_bound;
    variable = outer_variable(variable);
  }
}

static void resolve_word(Resolver *resolver, Node *word, bool is_set) {
  Variable *variable = word->symbol->innermost;
  // Outside loops, a `define` further on in the same function cannot have run yet.
  if (variable && variable->scope == resolver->scope && !variable->is_bound &&
      !variable->has_define && resolver->loop_depth == 0) {
    variable->is_bypassed = true;
    variable = variable->hidden;
  }
  if (!variable) variable = global_variable(resolver->egg, word->symbol);
  if (!variable) return;
  word->variable = variable;
  word->is_certain = variable->is_bound;
  note_use(resolver, variable, is_set);
}

static Scope *new_scope(Resolver *resolver, Node *node) {
  Scope *scope = arena_allocate(&resolver->egg->memory, &resolver->input->arena, sizeof(Scope));
  if (!scope) return NULL;
  scope->parent = resolver->scope;
  scope->input = resolver->input;
  if (!node) return scope;
  scope->node = node;
  scope->depth = resolver->scope->depth + 1;
  scope->arity = node->count - 1;
  *resolver->next_function = node->scope = scope;
  resolver->next_function = &scope->next;
  return scope;
}

static void resolve_body(Resolver *resolver, Scope *scope, Node *body) {
  Scope *outer_scope = resolver->scope;
  uint32_t outer_loop_depth = resolver->loop_depth;
  uint32_t mark = resolver->bound.count;
  resolver->scope = scope;
  resolver->loop_depth = 0;

  for (uint32_t i = 0; i < scope->arity; i++) {
    Variable *parameter = declare(resolver, scope->node->args[i]);
    if (!parameter) break;
    parameter->is_parameter = parameter->is_bound = scope->node->args[i]->is_certain = true;
    parameter->argument = i;
  }
  declare_defines(resolver, body);
  resolve_node(resolver, body);

  unbind_since(resolver, mark);
  if (scope != &resolver->egg->globals) {
    for (Variable *variable = scope->variables; variable; variable = variable->next)
      variable->symbol->innermost = variable->hidden;
  }
  resolver->scope = outer_scope;
  resolver->loop_depth = outer_loop_depth;
}

static void resolve_function(Resolver *resolver, Node *node) {
  Scope *scope = new_scope(resolver, node);
  if (scope) resolve_body(resolver, scope, last_arg(node));
}

static void note_define(Resolver *resolver, const Node *node) {
  Variable *variable = node->args[0]->variable;
  note_write(resolver, variable);
  variable->has_define = true;
  bind(resolver, variable);
}

static bool is_inert_define(const Node *node) {
  return is_form(node, FORM_DEFINE) &&
         (is_literal(node->args[1]) || is_form(node->args[1], FORM_FUN));
}

// Resolves the run of defines of literals and functions at the start of `nodes`, and gives its
// length. Nothing is called until the run is over, so its functions can count on all its names.
static uint32_t resolve_inert_defines(Resolver *resolver, Node *const *nodes, uint32_t count) {
  // A run that is cut short leaves a session's functions callable, with later names unbound.
  if (resolver->egg->options.purpose == EGG_FOR_SESSION) count = 1;
  uint32_t length = 0;
  for (; length < count && is_inert_define(nodes[length]); length++)
    note_define(resolver, nodes[length]);

  for (uint32_t i = 0; i < length; i++) {
    Variable *variable = nodes[i]->args[0]->variable;
    Node *value = nodes[i]->args[1];
    if (value->kind == EGG_NODE_NUMBER) {
      variable->has_number = true;
      variable->number = value->number;
    }
    if (!is_apply(value)) continue;
    resolve_function(resolver, value);
    if (value->scope) value->scope->name = variable;
    variable->function = value->scope;
  }
  return length;
}

static void resolve_sequence(Resolver *resolver, Node *const *nodes, uint32_t count) {
  for (uint32_t i = 0; i < count && !resolver->egg->memory.failed;) {
    uint32_t length = resolve_inert_defines(resolver, nodes + i, count - i);
    if (length == 0) resolve_node(resolver, nodes[i]);
    i += length > 0 ? length : 1;
  }
}

// For nodes whose evaluation may not happen.
static void resolve_optional(Resolver *resolver, Node *const *nodes, uint32_t count) {
  uint32_t mark = resolver->bound.count;
  for (uint32_t i = 0; i < count; i++)
    resolve_node(resolver, nodes[i]);
  unbind_since(resolver, mark);
}

static void resolve_if(Resolver *resolver, Node *node) {
  resolve_node(resolver, node->args[0]);
  uint32_t first = resolver->bound.count;
  resolve_node(resolver, node->args[1]);
  uint32_t second = resolver->bound.count;
  for (uint32_t i = first; i < second; i++)
    resolver->bound.items[i]->is_bound = false;
  resolve_node(resolver, node->args[2]);

  // What both branches bind stays bound.
  Variable **bound = resolver->bound.items;
  uint32_t kept = first;
  for (uint32_t i = first; i < second; i++) {
    if (bound[i]->is_bound) bound[kept++] = bound[i];
  }
  unbind_since(resolver, second);
  resolver->bound.count = kept;
  for (uint32_t i = first; i < kept; i++)
    bound[i]->is_bound = true;
}

static void resolve_apply(Resolver *resolver, Node *node) {
  switch (node->form) {
  case FORM_IF:
    resolve_if(resolver, node);
    break;
  case FORM_WHILE:
    resolver->loop_depth++;
    resolve_node(resolver, node->args[0]);
    resolve_optional(resolver, node->args + 1, 1);
    resolver->loop_depth--;
    break;
  case FORM_DO:
    resolve_sequence(resolver, node->args, node->count);
    break;
  case FORM_DEFINE:
    if (resolve_inert_defines(resolver, &node, 1) > 0) break;
    resolve_node(resolver, node->args[1]);
    note_define(resolver, node);
    break;
  case FORM_SET:
    resolve_node(resolver, node->args[1]);
    resolve_word(resolver, node->args[0], true);
    break;
  case FORM_FUN:
    resolve_function(resolver, node);
    break;
  case FORM_AND:
  case FORM_OR:
    if (node->count == 0) break;
    resolve_node(resolver, node->args[0]);
    resolve_optional(resolver, node->args + 1, node->count - 1);
    break;
  default:
    resolve_node(resolver, node->callee);
    for (uint32_t i = 0; i < node->count; i++)
      resolve_node(resolver, node->args[i]);
  }
}

static void resolve_node(Resolver *resolver, Node *node) {
  if (resolver->egg->memory.failed) return;
  if (is_word(node)) resolve_word(resolver, node, false);
  if (!is_apply(node)) return;
  // A malformed form evaluates nothing, but an editor still wants to know what its words mean.
  if (node->is_malformed)
    resolve_optional(resolver, node->args, node->count);
  else
    resolve_apply(resolver, node);
}

bool resolve(Egg *egg) {
  Input *input = egg->input;
  if (input->top_scope) return true;
  classify_forms(input);

  Resolver resolver = {
      .egg = egg, .input = input, .scope = &egg->globals, .next_function = &input->functions};
  bool is_traced = egg->options.purpose == EGG_FOR_TRACE;
  bool has_own_scope = is_traced || egg->options.purpose == EGG_FOR_ANALYSIS;
  Scope *top_scope = has_own_scope ? new_scope(&resolver, NULL) : &egg->globals;
  if (top_scope) resolve_body(&resolver, top_scope, input->root);
  VECTOR_FREE(&egg->memory, &resolver.bound);
  if (egg->memory.failed) return false;

  if (has_own_scope) lay_out_scope(top_scope, is_traced);
  for (Scope *function = input->functions; function; function = function->next)
    lay_out_scope(function, is_traced);
  input->top_scope = top_scope;
  return true;
}
