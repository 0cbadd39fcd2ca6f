#include "compiler/passes.h"

static bool is_bound(const Input *input, const Symbol *symbol) {
  const Variable *global = symbol->global;
  return symbol->bound_in == input->id ||
         (global && (global->has_define || global->is_host_binding));
}

static Form form_of(const Input *input, const Node *node) {
  if (!is_word(node->callee)) return FORM_NONE;
  const Symbol *symbol = node->callee->symbol;
  return symbol->yields && is_bound(input, symbol) ? FORM_NONE : symbol->form;
}

static bool is_well_formed(const Node *node, Form form) {
  if (form_arity(form) != ANY_COUNT && node->count != form_arity(form)) return false;
  if (form == FORM_DEFINE || form == FORM_SET) return is_word(node->args[0]);
  if (form != FORM_FUN) return true;
  for (uint32_t i = 0; i + 1 < node->count; i++) {
    if (!is_word(node->args[i])) return false;
  }
  return node->count > 0;
}

// Notes the names that the forms of one language bind, and says if any form may yield to them.
static bool note_binders(const Input *input, const Node *node, bool in_spanish) {
  if (!is_apply(node)) return false;
  Form form = form_of(input, node);
  bool yields = form != FORM_NONE && node->callee->symbol->yields;
  if ((form == FORM_DEFINE || form == FORM_FUN) && yields == in_spanish &&
      is_well_formed(node, form)) {
    for (uint32_t i = 0; i + 1 < node->count; i++)
      node->args[i]->symbol->bound_in = input->id;
  }
  yields |= note_binders(input, node->callee, in_spanish);
  for (uint32_t i = 0; i < node->count; i++)
    yields |= note_binders(input, node->args[i], in_spanish);
  return yields;
}

static void classify(const Input *input, Node *node) {
  node->is_malformed = node->kind == EGG_NODE_FAULT;
  if (!is_apply(node)) return;
  node->form = form_of(input, node);
  node->is_malformed = !is_well_formed(node, node->form);
  classify(input, node->callee);
  for (uint32_t i = 0; i < node->count; i++)
    classify(input, node->args[i]);
}

void classify_forms(const Input *input) {
  // `definir` binds names only if the English forms have not bound `definir` itself.
  if (note_binders(input, input->root, false)) note_binders(input, input->root, true);
  classify(input, input->root);
}
