// Hosted code often looks at an operand before it uses it. The operand must still be evaluated only
// once, and in its turn, so its value waits in a temporary: `($1 = f(x), typeof $1 === ...)`.
//
// Engines inline a function only if its code is short. So a literal, or a variable that nothing can
// change meanwhile, gets no temporary, and is simply written again.
#include "javascript/generator.h"

bool is_quiet(const Node *node) {
  return !node->effects && node->nesting <= DEEP;
}

Operand write_saved(Generator *generator, const Node *node) {
  Operand operand = {.temporary = new_temporary(generator)};
  append(generator->out, "$%u = ", operand.temporary);
  write_expression(generator, node, PRECEDENCE_ASSIGNMENT);
  append(generator->out, ", ");
  return operand;
}

Operand write_operand(Generator *generator, const Node *node, const Node *next) {
  bool is_steady = is_word(node) && node->is_certain && (!next || is_quiet(next));
  return is_literal(node) || is_steady ? (Operand){.atom = node} : write_saved(generator, node);
}

void write_pattern(Generator *generator, const char *pattern, const Operand *operands) {
  for (; *pattern; pattern++) {
    if (*pattern != '@') {
      append_char(generator->out, *pattern == '\'' ? '"' : (Char)*pattern);
      continue;
    }
    Operand operand = operands[*++pattern - '0'];
    if (operand.role)
      write_companion(generator, operand.atom->variable, operand.role);
    else if (operand.atom)
      write_expression(generator, operand.atom, PRECEDENCE_CALL);
    else
      append(generator->out, "$%u", operand.temporary);
    // A space keeps `5 .length` from being read as a number with a point.
    if (operand.atom && operand.atom->kind == EGG_NODE_NUMBER) append(generator->out, " ");
  }
}
