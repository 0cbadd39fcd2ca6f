// The names that a cursor can see: those of each function around it, then the language's own.
#include "check/editor/editor.h"

static void add_name(Memory *memory, VisibleNames *names, Symbol *symbol,
                     const Variable *variable) {
  if (!symbol || symbol->is_listed) return;
  VECTOR_PUSH(memory, names, (VisibleName){symbol, variable});
  symbol->is_listed = !memory->failed;
}

const Scope *scope_at(const Program *program, uint32_t offset) {
  const Scope *innermost = program->top_scope;
  for (const Scope *function = program->functions; function; function = function->next) {
    Span span = function->node->span;
    if (span.from < offset && offset < span.to) innermost = function;
  }
  return innermost;
}

static Symbol *intern_spelling(const Globals *globals, const char *word) {
  Builder name = {.memory = globals->memory};
  append_ascii(&name, word);
  Symbol *symbol = globals->memory->failed
                       ? NULL
                       : intern(globals->memory, globals->symbols, builder_text(&name));
  builder_free(&name);
  return symbol;
}

VisibleNames visible_names(const Program *program, const Scope *innermost,
                           uint32_t max_scope_size) {
  const Globals *globals = program->globals;
  Memory *memory = globals->memory;
  VisibleNames names = {0};
  for (const Scope *scope = innermost; scope; scope = scope->parent) {
    if (scope->variable_count > max_scope_size) continue;
    for (const Variable *variable = scope->variables; variable; variable = variable->next) {
      if (has_binding(variable)) add_name(memory, &names, variable->symbol, variable);
    }
  }
  for (uint32_t i = 0; i < globals->host_forms.count; i++)
    add_name(memory, &names, globals->host_forms.items[i], NULL);
  Spelling spelling;
  for (uint32_t i = 0; spelling_at(i, &spelling); i++) {
    if (globals->symbols->extras || !spelling.is_extra)
      add_name(memory, &names, intern_spelling(globals, spelling.word), NULL);
  }
  for (uint32_t i = 0; i < names.count; i++)
    names.items[i].symbol->is_listed = false;
  return names;
}

static void append_name(Builder *out, VisibleName name) {
  const Symbol *symbol = name.symbol;
  append_comma(out);
  append(out, "{'name':%q,'kind':", symbol->name);
  if (name.variable)
    append(out, name.variable->is_parameter ? "'parameter'}" : "'binding'}");
  else if (symbol->builtin)
    append(out, "'builtin','meaning':'%s'}", builtin_info[symbol->builtin].word);
  else if (symbol->form)
    append(out, "'form','meaning':'%s'}", form_info[symbol->form].word);
  else
    append(out, "'form'}");
}

void append_visible_names(Builder *out, const Program *program, uint32_t offset) {
  VisibleNames names = visible_names(program, scope_at(program, offset), UINT32_MAX);
  append(out, "[");
  for (uint32_t i = 0; i < names.count; i++)
    append_name(out, names.items[i]);
  append(out, "]");
  VECTOR_FREE(out->memory, &names);
}
