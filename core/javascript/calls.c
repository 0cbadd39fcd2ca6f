// Calls. JavaScript evaluates a call's arguments before it finds that the callee is no function,
// and Egg does it the other way round, so a callee that is not known is checked first.
//
// Hosted code must also note its place before a call, and after any call among the arguments.
// Most arguments are quiet, and then the note goes in front and the engine's own TypeError will do:
//
//   f(x)      ($at = 1, f(x))
//   f(g(x))   ($at = 2, typeof f === "function" || $notAFunction(), f)(($1 = ..., $at = 4, $1))
#include "javascript/generator.h"

void write_list(Generator *generator, Node *const *nodes, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    if (i > 0) append(generator->out, ", ");
    write_expression(generator, nodes[i], PRECEDENCE_ASSIGNMENT);
  }
}

// With `notes_place`, the last argument notes the call's place as it ends.
static void write_arguments(Generator *generator, const Node *node, bool notes_place) {
  bool is_spread = node->count > LONGEST_ARGUMENT_LIST;
  append(generator->out, is_spread ? "(...[" : "(");
  write_list(generator, node->args, node->count - notes_place);
  if (notes_place) {
    append(generator->out, node->count > 1 ? ", (" : "(");
    Operand last = write_operand(generator, last_arg(node), NULL);
    write_place(generator, node);
    write_pattern(generator, "@0)", &last);
  }
  append(generator->out, is_spread ? "])" : ")");
}

static bool is_callee_known(const Generator *generator, const Node *node) {
  return applied_builtin(node) || known_function(generator, node);
}

static Operand write_unknown_callee(Generator *generator, const Node *node) {
  Operand callee = write_operand(generator, node->callee, NULL);
  if (generator->session) callee.role = session_entry(generator, node);
  return callee;
}

static void write_callee(Generator *generator, const Node *node) {
  Builder *out = generator->out;
  uint32_t start = out->count, temporaries = generator->temporaries_in_use;
  if (is_callee_known(generator, node)) {
    if (applied_builtin(node))
      write_builtin(generator, applied_builtin(node));
    else
      write_variable(generator, node->callee->variable);
    listing_mark(&generator->listing, node->callee->span, start);
  } else if (generator->is_hosted) {
    append(out, "(");
    Operand callee = write_unknown_callee(generator, node);
    write_place(generator, node);
    write_pattern(generator, "typeof @0 === 'function' || ", &callee);
    write_failure(generator, FAILURE_NOT_A_FUNCTION);
    write_pattern(generator, "(), @0)", &callee);
  } else {
    write_helper(generator, HELPER_callable);
    append(out, "(");
    write_expression(generator, node->callee, PRECEDENCE_ASSIGNMENT);
    append(out, ")");
  }
  generator->temporaries_in_use = temporaries;
}

static bool has_quiet_arguments(const Node *node) {
  for (uint32_t i = 0; i < node->count; i++) {
    if (!is_quiet(node->args[i])) return false;
  }
  return true;
}

static void write_quiet_call(Generator *generator, const Node *node) {
  append(generator->out, "(");
  if (is_callee_known(generator, node)) {
    write_place(generator, node);
    write_callee(generator, node);
  } else {
    Operand callee = write_unknown_callee(generator, node);
    write_place(generator, node);
    write_pattern(generator, "@0", &callee);
  }
  write_arguments(generator, node, false);
  append(generator->out, ")");
}

static void write_call(Generator *generator, const Node *node) {
  Builtin builtin = applied_builtin(node);
  // A built-in that cannot fail may be part of a quiet argument, and must leave $at alone.
  bool notes_place = generator->is_hosted && (!builtin || builtin_info[builtin].has_effect);
  if (notes_place && has_quiet_arguments(node)) {
    write_quiet_call(generator, node);
    return;
  }
  write_callee(generator, node);
  write_arguments(generator, node, notes_place);
}

static bool is_deep_call(const Node *node) {
  return node->nesting > DEEP && !node->form && node->count < DEEP;
}

// As write_saved, but with no bracket for each level, on which an engine's parser would run out of
// stack. It calls even an operator as a function.
static uint32_t write_flat(Generator *generator, const Node *node) {
  if (!is_deep_call(node)) return write_saved(generator, node).temporary;
  Builder *out = generator->out;
  uint32_t callee = write_flat(generator, node->callee);
  write_place(generator, node);
  write_helper(generator, HELPER_callable);
  append(out, "($%u), ", callee);
  for (uint32_t i = 0; i < node->count; i++)
    write_flat(generator, node->args[i]);
  write_place(generator, node);
  append(out, "$%u = $%u(", callee, callee);
  for (uint32_t i = 1; i <= node->count; i++)
    append(out, i > 1 ? ", $%u" : "$%u", callee + i);
  append(out, "), ");
  generator->temporaries_in_use = callee;
  return callee;
}

void write_application(Generator *generator, const Node *node, Precedence context) {
  if (generator->is_hosted && is_deep_call(node)) {
    append(generator->out, "(");
    append(generator->out, "$%u)", write_flat(generator, node));
  } else if (!write_operator(generator, node, context)) {
    write_call(generator, node);
  }
}
