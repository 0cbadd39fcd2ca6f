// Egg's operators and tests take any value, and make something of it. These are the cases where
// what they make is of no use to anyone.
#include "check/diagnostics/operands.h"

static Remark remark(RemarkKind kind, const Node *node, const Node *subject, const Node *detail) {
  return (Remark){.kind = kind, .node = node, .subject = subject, .detail = detail};
}

static Remark uncalled(const Inference *inference, const Node *node) {
  // The name may be a second one for the function.
  return remark(REMARK_UNCALLED, node, node,
                definition_of(inference, definition_of(inference, node)));
}

static bool is_digits(const Node *node) {
  if (node->kind != EGG_NODE_STRING) return false;
  for (uint32_t i = 0; i < node->string.length; i++) {
    if (!is_digit(node->string.units[i])) return false;
  }
  // A leading zero is padding.
  return node->string.length > 0 && node->string.units[0] != '0';
}

static bool is_wording(const Node *node) {
  return node->kind == EGG_NODE_STRING && node->string.length > 0 &&
         !text_has_any(node->string, "0123456789") &&
         !text_is_listed(node->string, "Infinity +Infinity -Infinity");
}

Remark remark_on_test(const Inference *inference, const Node *test, const Node *form) {
  Kinds kinds = kinds_of(inference, test);
  if (kinds & (KIND_BOOLEAN | KIND_LOOP_END)) return (Remark){0};
  bool is_loop = form->form == FORM_WHILE;
  bool is_function = is_surely(kinds, KIND_FUNCTION);
  // A function may be written for more kinds than this program gives it, and `if(0, …)` is there to
  // show what happens.
  bool is_general = is_word(test) && test->variable->is_parameter && !is_loop;
  bool is_shown = form->form == FORM_IF && is_literal(test) &&
                  !(test->kind == EGG_NODE_STRING && text_is_listed(test->string, "true false"));
  if (is_general || is_shown) return (Remark){0};
  Remark found = is_function                     ? uncalled(inference, test)
                 : is_surely(kinds, KIND_NUMBER) ? remark(REMARK_NUMBER_AS_TEST, test, test, NULL)
                                                 : remark(REMARK_VALUE_AS_TEST, test, test, NULL);
  if (test->form != FORM_FUN && name_count(test) == 1 && is_literal(test->args[1]))
    found = remark(REMARK_WRITE_AS_TEST, test, test->args[0], test->args[1]);
  if (is_loop) found.endless = form;
  return found;
}

static bool makes_array(const Node *node) {
  return applied_builtin(node) == BUILTIN_ARRAY || applied_builtin(node) == BUILTIN_APPEND;
}

// Whether two values cannot be the very same array, though both may be arrays.
static bool are_other_arrays(const Inference *inference, const Node *one, const Node *other) {
  if (makes_array(one)) return kinds_of(inference, other) & KIND_ARRAY;
  const Node *first = definition_of(inference, one), *second = definition_of(inference, other);
  return first != second && makes_array(first) && makes_array(second);
}

// After set(items, +(items, item)), the kinds of `items` are muddled by the very mistake.
static bool is_array_turned_text(const Inference *inference, const Node *node) {
  if (!is_word(node) || node->variable->writes != 2 || has_first_value(node->variable))
    return false;
  const Node *value = variable_facts(inference, node->variable)->value;
  Kinds kinds = kinds_of(inference, node);
  return value && makes_array(value) && kinds & KIND_TEXT && !(kinds & KIND_FUNCTION);
}

// What is wrong with one operand of an operator, given the other.
static RemarkKind fault_of_operand(const Inference *inference, Builtin builtin, const Node *operand,
                                   const Node *other) {
  Kinds kinds = kinds_of(inference, operand), others = kinds_of(inference, other);
  const Node *value = definition_of(inference, operand);
  if (builtin == BUILTIN_EQUAL || builtin == BUILTIN_UNEQUAL) {
    // A parameter is compared to find out what it is.
    bool is_general = is_word(operand) && operand->variable->is_parameter;
    if (is_surely(kinds, KIND_FUNCTION) && !(others & KIND_FUNCTION) && !is_general &&
        !(is_word(other) && other->variable->is_parameter))
      return REMARK_UNCALLED;
    if (operand->kind == EGG_NODE_STRING && text_is_listed(operand->string, "true false") &&
        is_surely(others, KIND_BOOLEAN))
      return REMARK_QUOTED_BOOLEAN;
    return are_other_arrays(inference, operand, other) ? REMARK_ARRAYS_COMPARED : REMARK_NONE;
  }
  if (is_surely(kinds, KIND_FUNCTION)) return REMARK_UNCALLED;
  if (is_surely(kinds, KIND_ARRAY)) {
    if (builtin != BUILTIN_ADD) return REMARK_ARRAY_AS_NUMBER;
    // Joining an array to text is how it is shown.
    return others & KIND_TEXT ? REMARK_NONE : REMARK_ARRAY_ADDED;
  }
  if (builtin == BUILTIN_ADD && is_array_turned_text(inference, operand) &&
      !is_surely(others, KIND_TEXT))
    return REMARK_ARRAY_ADDED;
  if (builtin != BUILTIN_ADD && is_arithmetic(builtin))
    return is_wording(value) ? REMARK_TEXT_AS_NUMBER : REMARK_NONE;
  bool is_sum = builtin == BUILTIN_ADD;
  if (is_digits(value) &&
      (is_digits(definition_of(inference, other)) || (is_sum && is_surely(others, KIND_NUMBER))))
    return REMARK_QUOTED_NUMBER;
  if (is_sum) return REMARK_NONE;
  if (is_wording(value) && is_surely(others, KIND_NUMBER)) return REMARK_TEXT_AS_NUMBER;
  return is_comparison(applied_builtin(operand)) && !(others & KIND_BOOLEAN) ? REMARK_CHAINED
                                                                             : REMARK_NONE;
}

// As in +(+("Total: ", a), b).
static bool joins_numbers(const Inference *inference, const Node *sum) {
  const Node *left = sum->args[0];
  return applied_builtin(left) == BUILTIN_ADD && left->count == 2 && is_wording(left->args[0]) &&
         is_surely(kinds_of(inference, left->args[1]), KIND_NUMBER) &&
         is_surely(kinds_of(inference, sum->args[1]), KIND_NUMBER);
}

static Remark remark_on_operator(const Inference *inference, const Node *call, Builtin builtin) {
  for (uint32_t i = 0; i < 2; i++) {
    const Node *operand = call->args[i];
    RemarkKind kind = fault_of_operand(inference, builtin, operand, call->args[1 - i]);
    if (kind == REMARK_UNCALLED) return uncalled(inference, operand);
    if (kind) return remark(kind, call, call->callee, operand);
  }
  if (builtin == BUILTIN_ADD && joins_numbers(inference, call))
    return remark(REMARK_NUMBERS_JOINED, call, call->callee, NULL);
  return (Remark){0};
}

static bool is_number(const Node *node, double number) {
  return node->kind == EGG_NODE_NUMBER && node->number == number;
}

static bool is_past_the_end(const Inference *inference, const Node *items, const Node *index) {
  if (applied_builtin(index) == BUILTIN_LENGTH && index->count == 1) {
    return is_word(items) && is_word(index->args[0]) && items->variable == index->args[0]->variable;
  }
  const Node *value = definition_of(inference, items);
  // Other languages count back from the end with -1.
  if (applied_builtin(index) == BUILTIN_SUBTRACT && index->count == 2)
    return is_word(items) && is_number(index->args[0], 0) && is_number(index->args[1], 1);
  uint32_t count = value->kind == EGG_NODE_STRING            ? value->string.length
                   : applied_builtin(value) == BUILTIN_ARRAY ? value->count
                                                             : 0;
  // Counting from 1 is out by just one. Anything else is a way of writing `undefined`.
  return count > 0 && is_number(index, count);
}

static Remark remark_on_items(const Inference *inference, const Node *call) {
  const Node *items = call->args[0];
  Kinds kinds = kinds_of(inference, items);
  // Code that takes any value asks for its length to find out whether it has one.
  bool is_general = is_word(items) && items->variable->is_parameter && call->count == 1;
  if (is_general) return (Remark){0};
  if (is_surely(kinds, KIND_FUNCTION)) return uncalled(inference, items);
  if (!(kinds & (KIND_ARRAY | KIND_TEXT))) {
    bool is_swapped = is_surely(kinds_of(inference, last_arg(call)), KIND_ARRAY | KIND_TEXT);
    return remark(is_swapped ? REMARK_SWAPPED : REMARK_NO_ITEMS, call, call->callee, items);
  }
  if (applied_builtin(call) == BUILTIN_ELEMENT && is_past_the_end(inference, items, call->args[1]))
    return remark(REMARK_PAST_THE_END, call, items, NULL);
  return (Remark){0};
}

Remark remark_on_call(const Inference *inference, const Node *call) {
  Builtin builtin = applied_builtin(call);
  if (!builtin) {
    if (!is_word(call->callee) || kinds_of(inference, call->callee) & KIND_FUNCTION)
      return (Remark){0};
    Remark found = remark(REMARK_CALLS_DATA, call, call->callee, NULL);
    if (is_surely(kinds_of(inference, call->callee), KIND_ARRAY | KIND_TEXT) && call->count == 1)
      found.detail = call->args[0];
    const Node *value = definition_of(inference, call->callee);
    if (call->count == 0 && is_apply(value) && !makes_array(value)) found.detail = value;
    return found;
  }
  if (call->count == 0 || call->count != builtin_info[builtin].arity) return (Remark){0};
  const Node *first = call->args[0];
  if (is_infix(builtin)) return remark_on_operator(inference, call, builtin);
  if (builtin == BUILTIN_NOT) return remark_on_test(inference, first, call);
  if (builtin == BUILTIN_LENGTH || builtin == BUILTIN_ELEMENT || builtin == BUILTIN_APPEND)
    return remark_on_items(inference, call);
  // To print a function that is also called, or passed on, is to show what one looks like.
  if (builtin == BUILTIN_PRINT && is_word(first) && has_one_definition(first->variable) &&
      is_surely(kinds_of(inference, first), KIND_FUNCTION) &&
      variable_facts(inference, first->variable)->reads == 1)
    return uncalled(inference, first);
  return (Remark){0};
}
