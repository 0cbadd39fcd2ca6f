// Links each word to the nearest variable that may be bound when the word is evaluated.
//
// In most languages the text alone settles that. In Egg a binding exists only once its `define` has
// run, so after `if(c, define(x, 1), 0)` the word `x` may mean this scope's or one further out. The
// walk therefore follows the order of evaluation, and tracks which variables are bound on every
// path. A word whose variable is among them is certain; any other is looked up at run time.
// Bindings never go away: what is bound when a closure is made is bound whenever it is called.
#include "names/resolver.h"

#include <string.h>

typedef struct {
  Memory *memory;
  Globals *globals;
  Program *program;
  Scope *scope;
  Scope **next_function;
  uint32_t loop_depth;
  // The variables that have become bound, in order, so that a branch can be taken back.
  VECTOR(Variable *) bound;
  VECTOR(Variable *) used_globals;
} Resolver;

static void resolve_node(Resolver *resolver, Node *node);

// A built-in is bound with or without its `define`.
static void set_defined(Variable *variable, bool is_defined) {
  variable->walk.is_defined = is_defined;
  variable->walk.is_bound = is_defined || variable->is_builtin;
}

static void bind(Resolver *resolver, Variable *variable) {
  if (variable->is_builtin ? variable->walk.is_defined : variable->walk.is_bound) return;
  VECTOR_PUSH(resolver->memory, &resolver->bound, variable);
  set_defined(variable, !resolver->memory->failed);
}

static void unbind_since(Resolver *resolver, uint32_t mark) {
  while (resolver->bound.count > mark)
    set_defined(resolver->bound.items[--resolver->bound.count], false);
}

static Variable *use_global(Resolver *resolver, Symbol *symbol) {
  Variable *global = global_variable(resolver->globals, symbol);
  uint32_t count = resolver->used_globals.count;
  if (!global ||
      (global->use_number < count && resolver->used_globals.items[global->use_number] == global))
    return global;
  global->use_number = count;
  VECTOR_PUSH(resolver->memory, &resolver->used_globals, global);
  return global;
}

static void keep_used_globals(Resolver *resolver) {
  Program *program = resolver->program;
  size_t size = resolver->used_globals.count * sizeof(Variable *);
  if (size == 0) return;
  program->used_globals = arena_allocate(resolver->memory, &program->input.arena, size);
  if (!program->used_globals) return;
  memcpy((void *)program->used_globals, (void *)resolver->used_globals.items, size);
  program->used_global_count = resolver->used_globals.count;
}

static void note_write(Resolver *resolver, Variable *variable) {
  if (variable->writes++ == 0 && variable->is_builtin) resolver->globals->rebound_builtin_count++;
}

static Variable *declare(Resolver *resolver, Node *word) {
  Symbol *symbol = word->symbol;
  if (resolver->scope == &resolver->globals->scope)
    return word->variable = use_global(resolver, symbol);

  Variable *variable = symbol->innermost;
  if (!variable || variable->scope != resolver->scope) {
    variable = add_variable(resolver->scope, symbol);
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

// Notes a use of a variable, and of each outer one that the use may fall through to.
static void note_use(Resolver *resolver, Variable *variable, bool is_set) {
  for (;;) {
    bool is_outer = variable->scope != resolver->scope;
    variable->is_captured |= is_outer;
    variable->is_set_by_closure |= is_outer && is_set;
    if (is_set) note_write(resolver, variable);
    if (variable->walk.is_bound) return;

    bool is_chain_noted = is_set ? variable->walk.may_be_set_early : variable->may_be_unset;
    variable->may_be_unset = true;
    variable->walk.may_be_set_early |= is_set;
    if (is_chain_noted || is_global(variable)) return;
    if (!variable->hidden && !use_global(resolver, variable->symbol)) return;
    variable->is_outer_certain = outer_variable(variable)->walk.is_bound;
    variable = outer_variable(variable);
  }
}

static void resolve_word(Resolver *resolver, Node *word, bool is_set) {
  Variable *variable = word->symbol->innermost;
  // Outside loops, a `define` further on in the same function cannot have run yet.
  if (variable && variable->scope == resolver->scope && !variable->walk.is_bound &&
      !variable->has_define && resolver->loop_depth == 0) {
    variable->is_bypassed = true;
    variable = variable->hidden;
  }
  if (!variable) variable = use_global(resolver, word->symbol);
  if (!variable) return;
  word->variable = variable;
  word->is_certain = variable->walk.is_bound;
  word->follows_define = variable->is_builtin && variable->walk.is_defined;
  note_use(resolver, variable, is_set);
}

static Scope *new_scope(Resolver *resolver, Node *node) {
  Scope *scope = arena_allocate(resolver->memory, &resolver->program->input.arena, sizeof(Scope));
  if (!scope) return NULL;
  scope->parent = resolver->scope;
  scope->program = resolver->program;
  if (!node) return scope;
  scope->node = node;
  scope->number = ++resolver->program->function_count;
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
    parameter->is_parameter = parameter->walk.is_bound = scope->node->args[i]->is_certain = true;
    parameter->argument = i;
  }
  declare_defines(resolver, body);
  resolve_node(resolver, body);

  unbind_since(resolver, mark);
  if (scope != &resolver->globals->scope) {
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

// A declaration is a `define` of a literal or of a `fun`: evaluating it runs no code.
static bool is_declaration(const Node *node) {
  return is_form(node, FORM_DEFINE) &&
         (is_literal(node->args[1]) || is_form(node->args[1], FORM_FUN));
}

// Resolves the declarations at the start of `nodes`, and says how many there are. Nothing is called
// until they are over, so each of their functions can count on all their names, as those that call
// each other must.
static uint32_t resolve_declarations(Resolver *resolver, Node *const *nodes, uint32_t count) {
  // An input that is cut short leaves a session's functions callable, with later names unbound.
  if (resolver->globals->top == TOP_IS_SHARED) count = 1;
  uint32_t length = 0;
  for (; length < count && is_declaration(nodes[length]); length++)
    note_define(resolver, nodes[length]);

  for (uint32_t i = 0; i < length; i++) {
    Variable *variable = nodes[i]->args[0]->variable;
    Node *value = nodes[i]->args[1];
    if (value->kind == EGG_NODE_NUMBER) {
      variable->has_number = true;
      variable->literal = value->number;
    }
    if (!is_apply(value)) continue;
    resolve_function(resolver, value);
    if (value->scope) value->scope->name = variable;
    variable->function = value->scope;
  }
  return length;
}

static void resolve_sequence(Resolver *resolver, const Node *node) {
  for (uint32_t i = 0; i < node->count && !resolver->memory->failed;) {
    uint32_t length = resolve_declarations(resolver, node->args + i, node->count - i);
    if (length == 0) resolve_node(resolver, node->args[i]);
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

static void resolve_branches(Resolver *resolver, Node *node) {
  resolve_node(resolver, node->args[0]);
  uint32_t first = resolver->bound.count;
  resolve_node(resolver, node->args[1]);
  uint32_t second = resolver->bound.count;
  for (uint32_t i = first; i < second; i++)
    set_defined(resolver->bound.items[i], false);
  resolve_node(resolver, node->args[2]);

  // What both branches bind stays bound.
  Variable **bound = resolver->bound.items;
  uint32_t kept = first;
  for (uint32_t i = first; i < second; i++) {
    if (bound[i]->walk.is_defined) bound[kept++] = bound[i];
  }
  unbind_since(resolver, second);
  resolver->bound.count = kept;
  for (uint32_t i = first; i < kept; i++)
    set_defined(bound[i], true);
}

static void resolve_apply(Resolver *resolver, Node *node) {
  if (!node->form) resolve_node(resolver, node->callee);
  if (node->count == 0) return;
  switch (form_info[node->form].flow) {
  case FLOW_IN_ORDER:
    resolve_sequence(resolver, node);
    break;
  case FLOW_BRANCHES:
    resolve_branches(resolver, node);
    break;
  case FLOW_STOPS_EARLY:
    resolve_node(resolver, node->args[0]);
    resolve_optional(resolver, node->args + 1, node->count - 1);
    break;
  case FLOW_LOOPS:
    resolver->loop_depth++;
    resolve_node(resolver, node->args[0]);
    for (uint32_t i = 1; i < node->count; i++)
      resolve_optional(resolver, node->args + i, 1);
    resolver->loop_depth--;
    break;
  case FLOW_BINDS:
    if (resolve_declarations(resolver, &node, 1) > 0) break;
    resolve_node(resolver, node->args[1]);
    note_define(resolver, node);
    break;
  case FLOW_ASSIGNS:
    resolve_node(resolver, node->args[1]);
    resolve_word(resolver, node->args[0], true);
    break;
  case FLOW_DEFERS:
    resolve_function(resolver, node);
    break;
  }
}

static void resolve_node(Resolver *resolver, Node *node) {
  if (resolver->memory->failed) return;
  if (is_word(node)) resolve_word(resolver, node, false);
  if (!is_apply(node)) return;
  // A malformed form evaluates nothing, but an editor still wants to know what its words mean.
  if (node->is_malformed)
    resolve_optional(resolver, node->args, node->count);
  else
    resolve_apply(resolver, node);
}

bool resolve(Program *program) {
  if (program->top_scope) return true;
  classify_forms(program);

  Globals *globals = program->globals;
  program->first_new_global = globals->scope.variable_count;
  Resolver resolver = {.memory = globals->memory,
                       .globals = globals,
                       .program = program,
                       .scope = &globals->scope,
                       .next_function = &program->functions};
  Scope *top_scope = globals->top == TOP_IS_OWN ? new_scope(&resolver, NULL) : &globals->scope;
  if (top_scope) resolve_body(&resolver, top_scope, program->input.root);
  keep_used_globals(&resolver);
  VECTOR_FREE(resolver.memory, &resolver.bound);
  VECTOR_FREE(resolver.memory, &resolver.used_globals);
  if (resolver.memory->failed) return false;
  program->top_scope = top_scope;
  return true;
}
