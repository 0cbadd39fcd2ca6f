// What each node means and where each name is bound, for an editor.
#include "compiler/passes.h"
#include "instance.h"

// More places than this would not help a reader.
enum { MAX_BINDERS = 100 };

// A variable's number in the report: scopes in order, each one's variables in order.
static uint32_t number_of(const Variable *variable) {
  return variable->scope->first_variable + variable->index;
}

static void append_nodes(Builder *out, const Node *node) {
  if (is_apply(node)) {
    if (node->form)
      append(out, "'%s',", form_words[node->form]);
    else
      append_nodes(out, node->callee);
    for (uint32_t i = 0; i < node->count; i++)
      append_nodes(out, node->args[i]);
  }
  if (node->form)
    append(out, "'%s',", form_words[node->form]);
  else if (is_word(node) && node->variable)
    append(out, node->is_certain ? "%u," : "[%u],", number_of(node->variable));
  else
    append(out, "null,");
}

static void append_variable(Builder *out, const Variable *variable) {
  append_comma(out);
  append(out, "{");
  if (variable->is_builtin)
    append(out, "'builtin':'%s',", builtin_info[variable->symbol->builtin].word);
  if (variable->may_be_unset && outer_variable(variable))
    append(out, "'outer':%u,'isOuterCertain':%b,", number_of(outer_variable(variable)),
           variable->is_outer_certain);
  append(out, "'binders':[");
  uint32_t count = 0;
  for (const Node *binder = variable->binder; binder; binder = binder->earlier_binder)
    count++;
  // The list runs backwards, and the first binders matter most.
  for (const Node *binder = variable->binder; binder; binder = binder->earlier_binder) {
    if (count-- > MAX_BINDERS) continue;
    append_comma(out);
    append(out, "{'from':%u,'to':%u}", binder->span.from, binder->span.to);
  }
  append(out, "]}");
}

static uint32_t append_scope(Builder *out, Scope *scope, uint32_t first) {
  scope->first_variable = first;
  for (const Variable *variable = scope->variables; variable; variable = variable->next)
    append_variable(out, variable);
  return first + scope->variable_count;
}

EggText egg_outline(Egg *egg) {
  Builder *out = begin_report(egg);
  if (!resolve(egg)) return (EggText){0};
  append(out, "{'variables':[");
  uint32_t count = append_scope(out, &egg->globals, 0);
  count = append_scope(out, egg->input->top_scope, count);
  for (Scope *function = egg->input->functions; function; function = function->next)
    count = append_scope(out, function, count);
  append(out, "],'nodes':[");
  append_nodes(out, egg->input->root);
  append(out, "null]}");
  return builder_text(out);
}
