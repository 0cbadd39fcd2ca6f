// Decides which applications are special forms. The chapter asks `operator.name in specialForms`
// whenever it evaluates one. The answer never changes, so we ask once.
//
// A form with the wrong arguments is only marked as malformed: as in the book, it is no error until
// it is evaluated.
#include "names/resolver.h"

// `program` is the number of the one being classified.
static bool is_bound(uint32_t program, const Symbol *symbol) {
  const Variable *global = symbol->global;
  return symbol->bound_in == program || (global && (global->has_define || global->is_host_binding));
}

static Form form_of(uint32_t program, const Node *node) {
  if (!is_word(node->callee)) return FORM_NONE;
  const Symbol *symbol = node->callee->symbol;
  return symbol->yields && is_bound(program, symbol) ? FORM_NONE : symbol->form;
}

static bool is_well_formed(const Node *node, Form form) {
  if (form_info[form].arity != ANY_COUNT && node->count != form_info[form].arity) return false;
  if (form == FORM_DEFINE || form == FORM_SET) return is_word(node->args[0]);
  if (form != FORM_FUN) return true;
  for (uint32_t i = 0; i + 1 < node->count; i++) {
    if (!is_word(node->args[i])) return false;
  }
  return node->count > 0;
}

// Notes the names that the forms of one language bind, and says if any form may yield to them.
static bool note_binders(uint32_t program, const Node *node, bool in_spanish) {
  if (!is_apply(node)) return false;
  Form form = form_of(program, node);
  bool yields = form != FORM_NONE && node->callee->symbol->yields;
  if ((form == FORM_DEFINE || form == FORM_FUN) && yields == in_spanish &&
      is_well_formed(node, form)) {
    for (uint32_t i = 0; i + 1 < node->count; i++)
      node->args[i]->symbol->bound_in = program;
  }
  yields |= note_binders(program, node->callee, in_spanish);
  for (uint32_t i = 0; i < node->count; i++)
    yields |= note_binders(program, node->args[i], in_spanish);
  return yields;
}

static void classify(uint32_t program, Node *node) {
  node->is_malformed = node->kind == EGG_NODE_FAULT;
  if (!is_apply(node)) return;
  node->form = form_of(program, node);
  node->is_malformed = !is_well_formed(node, node->form);
  classify(program, node->callee);
  for (uint32_t i = 0; i < node->count; i++)
    classify(program, node->args[i]);
}

void classify_forms(Program *whole) {
  uint32_t program = ++whole->globals->program_count;
  Node *root = whole->input.root;
  // `definir` binds names only if the English forms have not bound `definir` itself.
  if (note_binders(program, root, false)) note_binders(program, root, true);
  classify(program, root);
}
