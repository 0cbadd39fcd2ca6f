// What evaluating each node may do. A compiler may drop a node that does nothing, and may read a
// variable late if nothing in between can write it.
#include "names/resolver.h"

static unsigned own_effects(const Node *node) {
  if (node->is_malformed || form_info[node->form].flow == FLOW_LOOPS) return EFFECT_SHOWS;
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

uint32_t surely_evaluated(const Node *node) {
  Flow flow = form_info[node->form].flow;
  if (node->is_malformed || flow == FLOW_DEFERS) return 0;
  bool is_conditional = flow == FLOW_BRANCHES || flow == FLOW_STOPS_EARLY || flow == FLOW_LOOPS;
  return is_conditional && node->count > 0 ? 1 : node->count;
}
