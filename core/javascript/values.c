// Egg's nodes as JavaScript expressions. Everything in Egg has a value, and JavaScript has an
// operator for most of it: `if` is `?:`, and `do` is the comma. Only `false` fails an Egg test, so
// a condition is compared with it, unless it is sure to be a boolean.
#include "javascript/generator.h"

#include <math.h>

// Looking further into a node for its type would make generating quadratic.
enum { TYPE_LOOKAHEAD = 3 };

const char *open_bracket(Generator *generator, Precedence own, Precedence context) {
  if (own >= context) return "";
  append(generator->out, "(");
  return ")";
}

static Gives gives_within(const Node *node, uint32_t lookahead) {
  if (node->kind == EGG_NODE_NUMBER) return GIVES_NUMBER;
  if (node->kind == EGG_NODE_STRING) return GIVES_PRIMITIVE;
  Builtin constant = constant_builtin(node);
  if (node->kind == EGG_NODE_BOOLEAN || (constant && !is_builtin_function(constant)))
    return GIVES_BOOLEAN;
  Builtin applied = applied_builtin(node);
  if (applied) return builtin_info[applied].gives;
  bool is_choice = is_form(node, FORM_IF) || node->form == FORM_AND || node->form == FORM_OR;
  if (!is_choice || lookahead == 0) return GIVES_ANYTHING;
  Gives all = GIVES_BOOLEAN;
  for (uint32_t i = node->form == FORM_IF; i < node->count; i++) {
    Gives part = gives_within(node->args[i], lookahead - 1);
    if (part == GIVES_ANYTHING) return GIVES_ANYTHING;
    if (part != GIVES_BOOLEAN) all = GIVES_PRIMITIVE;
  }
  return all;
}

Gives what_it_gives(const Node *node) {
  return gives_within(node, TYPE_LOOKAHEAD);
}

void write_condition(Generator *generator, const Node *node, Precedence context) {
  if (what_it_gives(node) == GIVES_BOOLEAN) {
    write_expression(generator, node, context);
    return;
  }
  const char *close = open_bracket(generator, PRECEDENCE_EQUALITY, context);
  write_expression(generator, node, PRECEDENCE_ORDER);
  append(generator->out, " !== false%s", close);
}

static void write_number(Generator *generator, double number) {
  // A program may bind the names Infinity and NaN.
  if (!isfinite(number))
    append(generator->out, "(%f / 0)", isnan(number) ? 0.0 : copysign(1, number));
  else
    append(generator->out, signbit(number) ? "(-%f)" : "%f", fabs(number));
}

static void write_if(Generator *generator, const Node *node, Precedence context) {
  Builder *out = generator->out;
  bool is_and = constant_builtin(node->args[2]) == BUILTIN_FALSE;
  bool is_or = !is_and && constant_builtin(node->args[1]) == BUILTIN_TRUE;
  Precedence own = is_and ? PRECEDENCE_AND : is_or ? PRECEDENCE_OR : PRECEDENCE_ASSIGNMENT;
  const char *close = open_bracket(generator, own, context);
  write_condition(generator, node->args[0], is_and ? own : PRECEDENCE_OR);
  append(out, is_and ? " && " : is_or ? " || " : " ? ");
  write_expression(generator, node->args[is_or ? 2 : 1], own);
  if (!is_and && !is_or) {
    append(out, " : ");
    write_expression(generator, node->args[2], own);
  }
  append_ascii(out, close);
}

// For `do`, `and`, and an `or` of booleans: the forms that are one operator between their parts.
static void write_chain(Generator *generator, const Node *node, Precedence context) {
  bool is_do = node->form == FORM_DO, is_and = node->form == FORM_AND;
  Precedence own = is_do ? PRECEDENCE_COMMA : is_and ? PRECEDENCE_AND : PRECEDENCE_OR;
  const char *close = open_bracket(generator, own, context);
  for (uint32_t i = 0; i + 1 < node->count; i++) {
    (is_do ? write_expression : write_condition)(generator, node->args[i], own + 1);
    append(generator->out, is_do ? ", " : is_and ? " && " : " || ");
  }
  write_expression(generator, last_arg(node), own + 1);
  append_ascii(generator->out, close);
}

static void write_or(Generator *generator, const Node *node, Precedence context) {
  const char *close = open_bracket(generator, PRECEDENCE_ASSIGNMENT, context);
  uint32_t value = new_temporary(generator);
  for (uint32_t i = 0; i + 1 < node->count; i++) {
    append(generator->out, "($%u = ", value);
    write_expression(generator, node->args[i], PRECEDENCE_ASSIGNMENT);
    append(generator->out, ") !== false ? $%u : ", value);
  }
  write_expression(generator, last_arg(node), PRECEDENCE_ASSIGNMENT);
  append_ascii(generator->out, close);
}

// JavaScript has no loop that is an expression.
static void write_while(Generator *generator, const Node *node) {
  append(generator->out, "(() => {");
  generator->indent++;
  write_statement(generator, node, true);
  generator->indent--;
  write_line(generator);
  append(generator->out, "})()");
}

static void write_fun(Generator *generator, const Node *node, Precedence context) {
  const char *close = open_bracket(generator, PRECEDENCE_ASSIGNMENT, context);
  write_function(generator, node->scope, NULL);
  append_ascii(generator->out, close);
}

static void write_sequence(Generator *generator, const Node *node, Precedence context) {
  if (node->count == 0)
    append(generator->out, "%b", node->form == FORM_AND);
  else if (node->form == FORM_OR && what_it_gives(node) != GIVES_BOOLEAN)
    write_or(generator, node, context);
  else
    write_chain(generator, node, context);
}

static void write_apply(Generator *generator, const Node *node, Precedence context) {
  switch ((Form)node->form) {
  case FORM_NONE:
    write_application(generator, node, context);
    break;
  case FORM_IF:
    write_if(generator, node, context);
    break;
  case FORM_WHILE:
    write_while(generator, node);
    break;
  case FORM_DEFINE:
  case FORM_SET:
    write_assignment(generator, node, context);
    break;
  case FORM_FUN:
    write_fun(generator, node, context);
    break;
  case FORM_DO:
  case FORM_AND:
  case FORM_OR:
    write_sequence(generator, node, context);
    break;
  }
}

void write_expression(Generator *generator, const Node *node, Precedence context) {
  uint32_t start = generator->out->count, temporaries = generator->temporaries_in_use;
  if (node->is_malformed)
    write_throw(generator, failure_of_malformed((Place){NULL, node}).code, node);
  else if (node->kind == EGG_NODE_NUMBER)
    write_number(generator, node->number);
  else if (node->kind == EGG_NODE_STRING)
    append_quoted(generator->out, node->string);
  else if (node->kind == EGG_NODE_BOOLEAN)
    append(generator->out, "%b", node->detail != 0);
  else if (is_word(node))
    write_read(generator, node, context);
  else
    write_apply(generator, node, context);
  generator->temporaries_in_use = temporaries;
  listing_mark(&generator->listing, node->span, start);
}
