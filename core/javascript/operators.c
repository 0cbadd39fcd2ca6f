// The built-ins that need no call. Egg's operators are JavaScript's, so `+(a, b)` is `a + b`, and
// hosted code also does the common case of `element` and `length` in place. An engine then learns
// the types at each place, where one shared helper would see them all.
#include "javascript/generator.h"

static Precedence precedence_of(Builtin infix) {
  if (infix == BUILTIN_ADD || infix == BUILTIN_SUBTRACT) return PRECEDENCE_SUM;
  if (is_arithmetic(infix)) return PRECEDENCE_PRODUCT;
  return infix == BUILTIN_EQUAL || infix == BUILTIN_UNEQUAL ? PRECEDENCE_EQUALITY
                                                            : PRECEDENCE_ORDER;
}

static bool is_equality(const Node *node) {
  return precedence_of(applied_builtin(node)) == PRECEDENCE_EQUALITY;
}

static bool may_be_array(const Generator *generator, const Node *node) {
  if (what_it_gives(generator, node) != GIVES_ANYTHING) return false;
  if (!is_word(node) || !node->is_certain || has_first_value(node->variable)) return true;
  return notes_on(generator, node->variable)->primitive_writes < node->variable->writes;
}

// JavaScript makes an array's text slowly, and recurses to do it. Hosted code goes round that where
// it is likely: in the test for the end of a list, and beside a string. To check every operand of
// every operator would cost more than the compiler gains.
static bool is_checked(const Generator *generator, const Node *node, uint32_t index) {
  return generator->is_hosted && may_be_array(generator, node->args[index]) &&
         (is_equality(node) || node->args[1 - index]->kind == EGG_NODE_STRING);
}

static void write_checked_infix(Generator *generator, const Node *node, Builtin builtin) {
  Builder *out = generator->out;
  bool checks_left = is_checked(generator, node, 0), checks_right = is_checked(generator, node, 1);
  const char *symbol = builtin_info[builtin].word;
  Operand operands[2];
  append(out, "(");
  operands[0] = write_operand(generator, node->args[0], node->args[1]);
  operands[1] = write_operand(generator, node->args[1], NULL);
  if (checks_left) write_pattern(generator, "typeof @0 === 'object'", operands);
  if (checks_left && checks_right) append(out, " || ");
  if (checks_right) write_pattern(generator, "typeof @1 === 'object'", operands);
  if (is_equality(node)) {
    append(out, builtin == BUILTIN_UNEQUAL ? " ? !" : " ? ");
    write_helper(generator, HELPER_arrayEquals);
    write_pattern(generator, "(@0, @1)", operands);
  } else {
    write_pattern(generator, checks_left ? " ? $host.text(@0) " : " ? @0 ", operands);
    append_ascii(out, symbol);
    write_pattern(generator, checks_left ? " @1" : " $host.text(@1)", operands);
  }
  write_pattern(generator, " : @0 ", operands);
  append_ascii(out, symbol);
  write_pattern(generator, " @1)", operands);
}

static void write_infix(Generator *generator, const Node *node, Builtin builtin,
                        Precedence context) {
  if (is_checked(generator, node, 0) || is_checked(generator, node, 1)) {
    write_checked_infix(generator, node, builtin);
    return;
  }
  Precedence own = precedence_of(builtin);
  const char *close = open_bracket(generator, own, context);
  write_expression(generator, node->args[0], own);
  append(generator->out, " %s ", builtin_info[builtin].word);
  write_expression(generator, node->args[1], own + 1);
  append_ascii(generator->out, close);
}

static void write_length(Generator *generator, const Node *node) {
  append(generator->out, "(");
  Operand items = write_operand(generator, node->args[0], NULL);
  write_pattern(generator, "typeof @0 === 'object' || typeof @0 === 'string' ? @0.length : (",
                &items);
  write_place(generator, node);
  write_builtin(generator, BUILTIN_LENGTH);
  write_pattern(generator, "(@0)))", &items);
}

static void write_element(Generator *generator, const Node *node) {
  Operand operands[2];
  append(generator->out, "(");
  operands[0] = write_operand(generator, node->args[0], node->args[1]);
  operands[1] = write_operand(generator, node->args[1], NULL);
  if (what_it_gives(generator, node->args[1]) != GIVES_NUMBER)
    write_pattern(generator, "typeof @1 === 'number' && ", operands);
  write_pattern(generator, "@0 !== undefined ? @0[@1] : (", operands);
  write_place(generator, node);
  write_builtin(generator, BUILTIN_ELEMENT);
  write_pattern(generator, "(@0, @1)))", operands);
}

bool write_operator(Generator *generator, const Node *node, Precedence context) {
  Builtin builtin = fixed_operator(generator, node);
  if (builtin == BUILTIN_ARRAY) {
    append(generator->out, "[");
    write_list(generator, node->args, node->count);
    append(generator->out, "]");
    return true;
  }
  if (node->count != builtin_info[builtin].arity) return false;
  if (is_infix(builtin)) {
    write_infix(generator, node, builtin, context);
  } else if (builtin == BUILTIN_NOT) {
    append(generator->out, "!");
    write_condition(generator, node->args[0], PRECEDENCE_UNARY);
  } else if (builtin == BUILTIN_LENGTH && generator->is_hosted) {
    write_length(generator, node);
  } else if (builtin == BUILTIN_ELEMENT && generator->is_hosted) {
    write_element(generator, node);
  } else {
    return false;
  }
  return true;
}
