// Short cuts past the built-ins' functions in helpers.js, which alone say what each one means.
//
// Where no operand can be an array, that is what JavaScript's operator means, so `+(a, b)` is
// `a + b`. Otherwise a stand-alone program calls the function. Hosted code first tests for the
// common case and does that in place, as it does for `element` and `length`. An engine then learns
// the types at each place, where one shared function would see them all.
#include "javascript/generator.h"

static Precedence precedence_of(Builtin infix) {
  if (infix == BUILTIN_ADD || infix == BUILTIN_SUBTRACT) return PRECEDENCE_SUM;
  if (is_arithmetic(infix)) return PRECEDENCE_PRODUCT;
  return infix == BUILTIN_EQUAL || infix == BUILTIN_UNEQUAL ? PRECEDENCE_EQUALITY
                                                            : PRECEDENCE_ORDER;
}

static void write_tested_infix(Generator *generator, const Node *node, Builtin builtin) {
  Builder *out = generator->out;
  bool tests_left = may_be_array(generator, node->args[0]);
  bool tests_right = may_be_array(generator, node->args[1]);
  Operand operands[2];
  append(out, "(");
  operands[0] = write_operand(generator, node->args[0], node->args[1]);
  operands[1] = write_operand(generator, node->args[1], NULL);
  bool is_loose = precedence_of(builtin) == PRECEDENCE_EQUALITY ||
                  node->args[0]->kind == EGG_NODE_STRING || node->args[1]->kind == EGG_NODE_STRING;
  if (tests_left)
    write_pattern(generator, is_loose ? "typeof @0 !== 'object'" : "typeof @0 === 'number'",
                  operands);
  if (tests_left && tests_right) append(out, " && ");
  if (tests_right)
    write_pattern(generator, is_loose ? "typeof @1 !== 'object'" : "typeof @1 === 'number'",
                  operands);
  write_pattern(generator, " ? @0 ", operands);
  append_ascii(out, builtin_info[builtin].word);
  write_pattern(generator, " @1 : ", operands);
  write_builtin(generator, builtin);
  write_pattern(generator, "(@0, @1))", operands);
}

static void write_infix(Generator *generator, const Node *node, Builtin builtin,
                        Precedence context) {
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
  if (what_it_gives(node->args[1]) != GIVES_NUMBER)
    write_pattern(generator, "typeof @1 === 'number' && ", operands);
  write_pattern(generator, "@0 !== undefined", operands);
  if (generator->has_append) write_pattern(generator, " && @0.shared === undefined", operands);
  write_pattern(generator, " ? @0[@1] : (", operands);
  write_place(generator, node);
  write_builtin(generator, BUILTIN_ELEMENT);
  write_pattern(generator, "(@0, @1)))", operands);
}

bool write_operator(Generator *generator, const Node *node, Precedence context) {
  Builtin builtin = applied_builtin(node);
  if (builtin == BUILTIN_ARRAY) {
    append(generator->out, "[");
    write_list(generator, node->args, node->count);
    append(generator->out, "]");
    return true;
  }
  if (node->count != builtin_info[builtin].arity) return false;
  if (is_infix(builtin) && !may_be_array(generator, node->args[0]) &&
      !may_be_array(generator, node->args[1])) {
    write_infix(generator, node, builtin, context);
  } else if (is_infix(builtin) && generator->is_hosted) {
    write_tested_infix(generator, node, builtin);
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
