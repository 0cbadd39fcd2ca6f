// Applications: operators, calls of built-ins, and calls of functions.
#include "javascript/generator.h"

// Far past what people write.
enum { DEEP = 50 };

static Precedence precedence_of(Builtin infix) {
  if (infix == BUILTIN_ADD || infix == BUILTIN_SUBTRACT) return PRECEDENCE_SUM;
  if (is_arithmetic(infix)) return PRECEDENCE_PRODUCT;
  return infix == BUILTIN_EQUAL || infix == BUILTIN_UNEQUAL ? PRECEDENCE_EQUALITY
                                                            : PRECEDENCE_ORDER;
}

static void write_list(Generator *generator, Node *const *nodes, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    if (i > 0) append(generator->out, ", ");
    write_expression(generator, nodes[i], PRECEDENCE_ASSIGNMENT);
  }
}

// Writes "$n = node, " and gives n.
static uint32_t write_saved(Generator *generator, const Node *node) {
  uint32_t temporary = new_temporary(generator);
  append(generator->out, "$%u = ", temporary);
  write_expression(generator, node, PRECEDENCE_ASSIGNMENT);
  append(generator->out, ", ");
  return temporary;
}

static void write_place(Generator *generator, const Node *application) {
  bool may_print = fixed_operator(generator, application) == BUILTIN_PRINT ||
                   generator->has_indirect_print || generator->is_session;
  append(generator->out, "%s$at = %u, ", may_print ? "$host.place = " : "",
         place_of(generator, application));
}

// The last operand before something that may throw. Hosted code notes the place just after it.
static void write_last(Generator *generator, const Node *operand, const Node *application) {
  if (!generator->is_hosted) {
    write_expression(generator, operand, PRECEDENCE_ASSIGNMENT);
    return;
  }
  append(generator->out, "(");
  if (is_apply(operand) || operand->effects) {
    uint32_t value = write_saved(generator, operand);
    write_place(generator, application);
    append(generator->out, "$%u", value);
  } else {
    write_place(generator, application);
    write_expression(generator, operand, PRECEDENCE_ASSIGNMENT);
  }
  append(generator->out, ")");
}

static void write_arguments(Generator *generator, const Node *node) {
  bool is_spread = node->count > LONGEST_ARGUMENT_LIST;
  append(generator->out, is_spread ? "(...[" : "(");
  if (node->count > 0) {
    write_list(generator, node->args, node->count - 1);
    if (node->count > 1) append(generator->out, ", ");
    write_last(generator, last_arg(node), node);
  }
  append(generator->out, is_spread ? "])" : ")");
}

static bool is_equality(const Node *node) {
  return precedence_of(applied_builtin(node)) == PRECEDENCE_EQUALITY;
}

// JavaScript makes an array's text slowly, and recurses to do it. Hosted code goes round that where
// it is likely: in the test for the end of a list, and beside a string. To check every operand of
// every operator would cost more than the compiler gains.
static bool may_coerce_array(const Generator *generator, const Node *node, uint32_t index) {
  return generator->is_hosted && what_it_gives(generator, node->args[index]) == GIVES_ANYTHING &&
         (is_equality(node) || node->args[1 - index]->kind == EGG_NODE_STRING);
}

// Saves an operator's operands, and gives the first one's temporary. The second's is the next.
static uint32_t write_operands(Generator *generator, const Node *node) {
  uint32_t left = write_saved(generator, node->args[0]);
  write_saved(generator, node->args[1]);
  return left;
}

static void write_saved_infix(Generator *generator, const Node *node, uint32_t left) {
  Builder *out = generator->out;
  Builtin builtin = applied_builtin(node);
  const char *separator = "";
  for (uint32_t i = 0; i < 2; i++) {
    if (!may_coerce_array(generator, node, i)) continue;
    append(out, "%stypeof $%u === 'object'", separator, left + i);
    separator = " || ";
  }
  if (*separator && !is_equality(node)) {
    bool is_left = may_coerce_array(generator, node, 0);
    append(out, is_left ? " ? $host.text($%u) %s $%u : " : " ? $%u %s $host.text($%u) : ", left,
           builtin_info[builtin].word, left + 1);
  } else if (*separator) {
    append(out, builtin == BUILTIN_UNEQUAL ? " ? !" : " ? ");
    write_helper(generator, HELPER_arrayEquals);
    append(out, "($%u, $%u) : ", left, left + 1);
  }
  append(out, "$%u %s $%u", left, builtin_info[builtin].word, left + 1);
}

static void write_infix(Generator *generator, const Node *node, Builtin builtin,
                        Precedence context) {
  Precedence own = precedence_of(builtin);
  if (may_coerce_array(generator, node, 0) || may_coerce_array(generator, node, 1)) {
    append(generator->out, "(");
    write_saved_infix(generator, node, write_operands(generator, node));
    append(generator->out, ")");
    return;
  }
  const char *close = open_bracket(generator, own, context);
  write_expression(generator, node->args[0], own);
  append(generator->out, " %s ", builtin_info[builtin].word);
  write_expression(generator, node->args[1], own + 1);
  append_ascii(generator->out, close);
}

// In a session's function, an operator is infix only for as long as no input has rebound it.
static void write_guarded_infix(Generator *generator, const Node *node) {
  Builder *out = generator->out;
  uint32_t original = node->callee->variable->number;
  append(out, "(");
  uint32_t callee = write_saved(generator, node->callee);
  append(out, "$%u === $globals.b%u || (", callee, original);
  write_place(generator, node);
  write_helper(generator, HELPER_callable);
  append(out, "($%u)), ", callee);
  uint32_t left = write_operands(generator, node);
  append(out, "$%u === $globals.b%u ? ", callee, original);
  write_saved_infix(generator, node, left);
  append(out, " : (");
  write_place(generator, node);
  append(out, "$%u($%u, $%u)))", callee, left, left + 1);
}

// Hosted code does the common case in place. An engine then learns the types at each place, where
// one shared helper would see them all.
static void write_hosted_access(Generator *generator, const Node *node, Builtin builtin) {
  Builder *out = generator->out;
  append(out, "(");
  uint32_t items = write_saved(generator, node->args[0]);
  uint32_t index = builtin == BUILTIN_ELEMENT ? write_saved(generator, node->args[1]) : items;
  if (builtin == BUILTIN_ELEMENT)
    append(out, "$%u !== undefined && typeof $%u === 'number' ? $%u[$%u]", items, index, items,
           index);
  else
    append(out, "typeof $%u === 'object' || typeof $%u === 'string' ? $%u.length", items, items,
           items);
  append(out, " : (");
  write_place(generator, node);
  write_builtin(generator, builtin);
  append(out, "($%u, $%u)))", items, index);
}

static void write_checked_callee(Generator *generator, const Node *node) {
  Builder *out = generator->out;
  if (!generator->is_hosted) write_helper(generator, HELPER_callable);
  append(out, "(");
  if (generator->is_hosted) {
    uint32_t callee = write_saved(generator, node->callee);
    write_place(generator, node);
    append(out, "typeof $%u === 'function' ? $%u : ", callee, callee);
    write_failure(generator, FAILURE_NOT_A_FUNCTION);
    append(out, "()");
    generator->temporaries_in_use = callee - 1;
  } else {
    write_expression(generator, node->callee, PRECEDENCE_ASSIGNMENT);
  }
  append(out, ")");
}

static void write_call(Generator *generator, const Node *node, Builtin builtin) {
  Builder *out = generator->out;
  bool is_known = builtin || (!generator->is_session && applied_function(node));
  // With no argument to note the place after, it is noted first.
  bool notes_first = generator->is_hosted && is_known && node->count == 0;
  if (notes_first) {
    append(out, "(");
    write_place(generator, node);
  }
  uint32_t start = out->count;
  if (builtin) {
    write_builtin(generator, builtin);
  } else if (is_known) {
    write_variable(generator, node->callee->variable);
  } else {
    write_checked_callee(generator, node);
  }
  if (is_known) listing_mark(&generator->listing, node->callee->span, start);
  write_arguments(generator, node);
  if (notes_first) append(out, ")");
}

static bool is_deep_call(const Node *node) {
  return node->nesting > DEEP && !node->form && node->count < DEEP;
}

// As write_saved, but with no bracket for each level, on which an engine's parser would run out of
// stack. It calls even an operator as a function.
static uint32_t write_flat(Generator *generator, const Node *node) {
  if (!is_deep_call(node)) return write_saved(generator, node);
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
  Builtin builtin = fixed_operator(generator, node);
  if (generator->is_hosted && is_deep_call(node)) {
    append(generator->out, "(");
    append(generator->out, "$%u)", write_flat(generator, node));
  } else if (is_infix(applied_builtin(node)) && node->count == 2) {
    if (builtin)
      write_infix(generator, node, builtin, context);
    else
      write_guarded_infix(generator, node);
  } else if (builtin == BUILTIN_ARRAY) {
    append(generator->out, "[");
    write_list(generator, node->args, node->count);
    append(generator->out, "]");
  } else if (generator->is_hosted && (builtin == BUILTIN_ELEMENT || builtin == BUILTIN_LENGTH) &&
             node->count == builtin_info[builtin].arity) {
    write_hosted_access(generator, node, builtin);
  } else if (builtin == BUILTIN_NOT && node->count == 1) {
    append(generator->out, "!");
    write_condition(generator, node->args[0], PRECEDENCE_UNARY);
  } else {
    write_call(generator, node, builtin);
  }
}
