// Chooses who advises on each failure, and explains wrong arguments itself.
#include "check/hints/advice.h"

static void advise_on_form(Advisor *advisor, const Node *node) {
  if (advise_on_hidden_slip(advisor, MISTAKE_MALFORMED, node, 0) ||
      advise_on_misused_form(advisor, node))
    return;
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

// `value` is empty if it is not known.
static void advise_on_callee(Advisor *advisor, EggText callee, EggText value) {
  if (value.length == 0 || text_equal(callee, value))
    give_hint(advisor, "'notAFunction',%q", brief(callee));
  else
    give_hint(advisor, "'callsValue',%q,%q", brief(callee), value);
}

static void advise_on_count(Advisor *advisor, const Node *call, uint32_t arity) {
  const Node *callee = call->callee;
  const Scope *function = is_word(callee) && callee->variable ? callee->variable->function : NULL;
  if (function && function->program == advisor->program && function->arity == arity &&
      arity == call->count + 1 && function->node->args[0]->symbol == callee->symbol) {
    advise_on_named_function(advisor, function->node);
    return;
  }
  give_hint(advisor, "'argumentCount',%q,%u,%u", brief(source_at(advisor, callee->span)), arity,
            call->count);
}

// The failures whose hint needs nothing but their code.
static const char *const plain_hints[FAILURE_COUNT] = {
    [FAILURE_CALL_DEPTH_LIMIT] = "endlessRecursion", [FAILURE_STACK_OVERFLOW] = "smallStack",
    [FAILURE_MEMORY_LIMIT] = "endlessGrowth",        [FAILURE_STRING_LIMIT] = "endlessGrowth",
    [FAILURE_LENGTH_OF_UNDEFINED] = "pastTheEnd",    [FAILURE_ELEMENT_OF_UNDEFINED] = "pastTheEnd",
    [FAILURE_APPEND_TO_NON_ARRAY] = "arrayFirst",
};

void advise_on_failure(Advisor *advisor, const Failure *failure) {
  const Node *node = failure->place.node;
  switch (failure->code) {
  case FAILURE_UNEXPECTED_SYNTAX:
  case FAILURE_EXPECTED_COMMA:
  case FAILURE_TRAILING_TEXT:
    advise_on_syntax(advisor, failure);
    break;
  case FAILURE_FORM_COUNT:
  case FAILURE_BAD_DEFINE:
  case FAILURE_BAD_SET:
  case FAILURE_NO_BODY:
  case FAILURE_BAD_PARAMETER:
    advise_on_form(advisor, node);
    break;
  case FAILURE_UNDEFINED_BINDING:
  case FAILURE_UNDEFINED_SET:
    advise_on_unbound(advisor, node, failure->code == FAILURE_UNDEFINED_SET);
    break;
  case FAILURE_NOT_A_FUNCTION:
    if (advise_on_hidden_slip(advisor, MISTAKE_NOT_A_FUNCTION, node, 0)) break;
    if (advise_on_data_call(advisor, node, failure->value)) break;
    advise_on_callee(advisor, source_at(advisor, failure->span), failure->value);
    break;
  case FAILURE_ARGUMENT_COUNT:
    if (advise_on_hidden_slip(advisor, MISTAKE_FUNCTION_COUNT, node, 0)) break;
    advise_on_count(advisor, node, failure->detail);
    break;
  case FAILURE_NESTING_LIMIT: {
    // Enough lost `)` make any text too deep.
    const int32_t *balance = advisor->input->root ? NULL : stats_of(advisor)->balance;
    if (!balance || balance[0] <= 0 || !advise_on_slip(advisor, true))
      give_hint(advisor, "'tooNested'");
    break;
  }
  case FAILURE_STEP_LIMIT:
  case FAILURE_TIME_LIMIT:
    if (advise_on_endless(advisor, failure, failure->is_in_recursion)) break;
    give_hint(advisor, failure->is_in_recursion ? "'slowRecursion'" : "'endlessLoop'");
    break;
  case FAILURE_CALL_DEPTH_LIMIT:
  case FAILURE_STACK_OVERFLOW:
  case FAILURE_MEMORY_LIMIT:
  case FAILURE_STRING_LIMIT: {
    bool is_growth = failure->code == FAILURE_MEMORY_LIMIT || failure->code == FAILURE_STRING_LIMIT;
    if (!advise_on_endless(advisor, failure, !is_growth))
      give_hint(advisor, "'%s'", plain_hints[failure->code]);
    break;
  }
  default:
    if (plain_hints[failure->code]) give_hint(advisor, "'%s'", plain_hints[failure->code]);
  }
}
