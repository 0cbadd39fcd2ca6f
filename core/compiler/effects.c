#include "compiler/passes.h"

static unsigned own_effects(const Node *node) {
  if (node->is_malformed || node->form == FORM_WHILE) return EFFECT_SHOWS;
  if (is_word(node)) return node->variable && !node->is_certain ? EFFECT_SHOWS : 0;
  if (node->form == FORM_DEFINE || node->form == FORM_SET) return EFFECT_WRITES;
  if (!is_apply(node) || node->form) return 0;
  Builtin builtin = applied_builtin(node);
  if (!builtin) return EFFECT_CALLS | EFFECT_SHOWS;
  return builtin_info[builtin].has_effect ? EFFECT_SHOWS : 0;
}

void mark_effects(Node *node) {
  unsigned effects = own_effects(node);
  for (uint32_t i = 0; is_apply(node) && i <= node->count; i++) {
    Node *part = i == 0 ? node->callee : node->args[i - 1];
    mark_effects(part);
    if (!is_form(node, FORM_FUN)) effects |= part->effects;
  }
  node->effects = effects;
}
