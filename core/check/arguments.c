// Forms and built-ins that are given the wrong arguments.
#include "check/advice.h"

void advise_on_form(Advisor *advisor, const Node *node) {
  if (advise_on_hidden_slip(advisor, MISTAKE_MALFORMED, node, 0)) return;
  uint32_t arity = form_info[node->form].arity;
  EggText name = callee_name(node);
  if (flow_of(node) == FLOW_DEFERS) {
    give_hint(advisor, node->count == 0 ? "'bodyIsLast'" : "'oneBody'");
  } else if (node->count == arity) {
    give_hint(advisor, "'nameFirst',%q", name);
  } else {
    const char *code = node->count > arity ? "formTooLong" : "formTooShort";
    if (node->form == FORM_IF && node->count == 2) code = "noElse";
    give_hint(advisor, "'%s',%q,%u,%u", code, name, arity, node->count);
  }
}

void advise_on_builtin(Advisor *advisor, const Node *node, Builtin builtin) {
  if (advise_on_hidden_slip(advisor, MISTAKE_BUILTIN_COUNT, node, 0)) return;
  const char *code = "missingIsUndefined";
  if (is_arithmetic(builtin)) code = "missingGivesNaN";
  if (node->count > builtin_info[builtin].arity) {
    code = "dropsExtra";
    if (is_arithmetic(builtin)) code = "nestOperators";
    if (builtin == BUILTIN_PRINT) code = "printsOne";
  }
  bool negates = builtin == BUILTIN_SUBTRACT && node->count == 1;
  if (negates) {
    Span operand = node->args[0]->span;
    give_hint(advisor, "'noNegation',%q", brief(source_at(advisor, operand)));
    add_edit(advisor, (Span){operand.from, operand.from}, compose(advisor, "0, "));
    give_fix(advisor);
    return;
  }
  give_hint(advisor, "'%s',%q,%u,%u", code, callee_name(node), builtin_info[builtin].arity,
            node->count);
}
