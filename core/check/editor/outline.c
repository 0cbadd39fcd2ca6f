// What each node means and where each name is bound, for an editor.
#include "check/editor/editor.h"

// More places than this would not help a reader.
enum { MAX_BINDERS = 100 };

static void append_nodes(Builder *out, const Program *program, const Node *node) {
  if (is_apply(node)) {
    if (node->form)
      append(out, "'%s',", form_info[node->form].word);
    else
      append_nodes(out, program, node->callee);
    for (uint32_t i = 0; i < node->count; i++)
      append_nodes(out, program, node->args[i]);
  }
  if (node->form)
    append(out, "'%s',", form_info[node->form].word);
  else if (is_word(node) && node->variable)
    append(out, node->is_certain ? "%u," : "[%u],", note_index(program, node->variable));
  else
    append(out, "null,");
}

static void append_variable(Builder *out, const Program *program, const Variable *variable) {
  append_comma(out);
  append(out, "{");
  if (variable->is_builtin)
    append(out, "'builtin':'%s',", builtin_info[variable->symbol->builtin].word);
  if (variable->may_be_unset && outer_variable(variable))
    append(out, "'outer':%u,'isOuterCertain':%b,", note_index(program, outer_variable(variable)),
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

static void append_scope(Builder *out, const Program *program, const Scope *scope) {
  for (const Variable *variable = scope->variables; variable; variable = variable->next)
    append_variable(out, program, variable);
}

// The variables are listed in the order of note_index, by which the nodes refer to them.
void append_outline(Builder *out, const Program *program) {
  append(out, "{'variables':[");
  if (program->top_scope->program) append_scope(out, program, program->top_scope);
  for (const Scope *function = program->functions; function; function = function->next)
    append_scope(out, program, function);
  append_scope(out, program, &program->globals->scope);
  append(out, "],'nodes':[");
  append_nodes(out, program, program->input.root);
  append(out, "null]}");
}
