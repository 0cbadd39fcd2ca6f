// Egg has no `not`, `and` or `<=`, so programs define them, and many other one-line functions. A
// call of one costs more than its body. So the body is compiled in the call's place, with each
// parameter standing for wherever its argument already is:
//
//   define(isSmall, fun(n, <(n, 10)))
//   if(isSmall(i), ...)                   UNLESS_LESS_K  i, 10, @otherwise
//
// No one can tell. A Site knows the calls that were left out, for an error to list, and near the
// limit on calls the machine moves to careful code, which tests that each would have fitted.
#include "bytecode/expressions.h"

// In nodes, with those of the functions that it calls.
enum { LARGEST_INLINED_BODY = 80 };

static const Scope *small_function(const Emitter *emitter, const Node *call, int32_t *room);

// Whether a node can do without a frame of its own, and there is room for it.
static bool fits(const Emitter *emitter, const Node *node, int32_t *room) {
  Flow flow = form_info[node->form].flow;
  if (--*room < 0 || node->is_malformed || flow == FLOW_BINDS || flow == FLOW_DEFERS) return false;
  if (!is_apply(node)) return !is_word(node) || node->is_certain;
  if (!node->form && !applied_builtin(node) && !small_function(emitter, node, room)) return false;
  for (uint32_t i = 0; i < node->count; i++) {
    if (!fits(emitter, node->args[i], room)) return false;
  }
  return true;
}

// A function that calls itself runs out of room.
static const Scope *small_function(const Emitter *emitter, const Node *call, int32_t *room) {
  const Scope *function = known_function(emitter, call);
  // Another input's tree may be freed before this one's code.
  if (!function || function->program != &emitter->chunk->program) return NULL;
  if (function->arity > MOST_INLINED_ARGUMENTS) return NULL;
  for (uint32_t i = 0; i < function->arity; i++) {
    if (function->node->args[i]->variable->writes > 0) return NULL;
  }
  return fits(emitter, last_arg(function->node), room) ? function : NULL;
}

const Node *inlined_body(const Emitter *emitter, const Node *node) {
  if (!is_apply(node) || node->form || !is_worth_effort(emitter)) return NULL;
  int32_t room = LARGEST_INLINED_BODY;
  const Scope *function = small_function(emitter, node, &room);
  return function ? last_arg(function->node) : NULL;
}

const Node *begin_inlining(Emitter *emitter, const Node *call, Inlining *inlining) {
  const Node *fun = applied_function(call)->node, *body = last_arg(fun);
  assume_unchanged(emitter, call->callee->variable);
  pass_over(emitter, call->callee);
  inlining->outer_aliases = emitter->aliases;
  inlining->outer_calls = emitter->inlined_calls;

  const Alias *aliases = emitter->aliases;
  for (uint32_t i = 0; i < call->count; i++) {
    unsigned later_effects = body->effects;
    for (uint32_t later = i + 1; later < call->count; later++)
      later_effects |= call->args[later]->effects;
    Operand argument = compile_operand(emitter, call->args[i], later_effects);
    inlining->parameters[i] = (Alias){fun->args[i]->variable, argument, aliases};
    aliases = &inlining->parameters[i];
  }
  emitter->aliases = aliases;

  Bytecode *bytecode = emitter->bytecode;
  if (++emitter->inlining_depth > bytecode->deepest_inlining)
    bytecode->deepest_inlining = emitter->inlining_depth;
  emit_extra(emitter, call, OP_NEED_CALLS, emitter->inlining_depth);
  emitter->inlined_calls = add_link(emitter, call, 0);
  return body;
}

void end_inlining(Emitter *emitter, const Inlining *inlining) {
  emitter->aliases = inlining->outer_aliases;
  emitter->inlined_calls = inlining->outer_calls;
  emitter->inlining_depth--;
}
