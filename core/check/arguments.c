// Forms and built-ins that are given the wrong arguments.
#include "check/advice.h"

// Moves a form's `)` past the expressions that follow it, if they are just the ones that it lacks.
static void fix_early_close(Advisor *advisor, const Node *node, uint32_t lacking) {
  uint32_t end = node->span.to;
  for (; lacking > 0 && end; lacking--) {
    Token comma = token_after(advisor, end);
    if (comma.kind != TOKEN_COMMA) return;
    end = expression_end(advisor, token_after(advisor, comma.span.to));
  }
  if (!end || node->count == 0 || token_after(advisor, end).kind != TOKEN_CLOSE) return;
  give_fix(advisor, (Span){last_arg(node)->span.to, end},
           compose(advisor, "%t)", source_at(advisor, (Span){node->span.to, end})));
}

void advise_on_form(Advisor *advisor, const Node *node) {
  uint32_t arity = form_info[node->form].arity;
  EggText name = callee_name(node);
  if (node->count == arity) {
    give_hint(advisor, "'nameFirst',%q", name);
    return;
  }
  const char *code = node->count > arity ? "formTooLong" : "formTooShort";
  bool closes_early = node->count < arity && is_written(advisor, node->callee) &&
                      token_after(advisor, node->span.to).kind == TOKEN_COMMA;
  bool lacks_else = node->form == FORM_IF && node->count == 2;
  if (closes_early) code = "closesEarly";
  give_hint(advisor, "'%s',%q,%u,%u", lacks_else ? "noElse" : code, name, arity, node->count);
  if (!closes_early || lacks_else) return;
  give_related(advisor, (Span){node->span.to - 1, node->span.to});
  fix_early_close(advisor, node, arity - node->count);
}

void advise_on_builtin(Advisor *advisor, const Node *node, Builtin builtin) {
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
    give_fix(advisor, (Span){operand.from, operand.from}, compose(advisor, "0, "));
    return;
  }
  give_hint(advisor, "'%s',%q,%u,%u", code, callee_name(node), builtin_info[builtin].arity,
            node->count);
}
