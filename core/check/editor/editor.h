// What an editor asks of a resolved program: what each node means, and which names are in sight.
#ifndef EGG_EDITOR_H
#define EGG_EDITOR_H

#include "names/scope.h"

typedef struct {
  Symbol *symbol;
  // NULL for a form, or for a built-in that the program leaves alone.
  const Variable *variable;
} VisibleName;

typedef VECTOR(VisibleName) VisibleNames;

const Scope *scope_at(const Program *program, uint32_t offset);

// Each name once, the nearest first, but for scopes of more than `max_scope_size` variables. The
// caller frees them.
VisibleNames visible_names(const Program *program, const Scope *innermost, uint32_t max_scope_size);

// Whether anything but the language gives it a value.
static inline bool has_binding(const Variable *variable) {
  return variable->has_define || variable->is_parameter || variable->is_host_binding;
}

// The reports of egg_outline and egg_names_at.
void append_outline(Builder *out, const Program *program);
void append_visible_names(Builder *out, const Program *program, uint32_t offset);

#endif
