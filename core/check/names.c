#include "check/names.h"

#include "compiler/passes.h"
#include "instance.h"
#include "syntax/parser.h"

static void add_name(Memory *memory, VisibleNames *names, Symbol *symbol,
                     const Variable *variable) {
  if (!symbol || symbol->is_listed) return;
  VECTOR_PUSH(memory, names, (VisibleName){symbol, variable});
  symbol->is_listed = !memory->failed;
}

static const Scope *scope_at(const Input *input, uint32_t offset) {
  const Scope *innermost = input->top_scope;
  for (const Scope *function = input->functions; function; function = function->next) {
    Span span = function->node->span;
    if (span.from < offset && offset < span.to) innermost = function;
  }
  return innermost;
}

static Symbol *intern_spelling(Egg *egg, const char *word) {
  Builder name = {.memory = &egg->memory};
  append_ascii(&name, word);
  Symbol *symbol =
      egg->memory.failed ? NULL : intern(&egg->memory, &egg->symbols, builder_text(&name));
  builder_free(&name);
  return symbol;
}

VisibleNames visible_names(Egg *egg, const Input *input, uint32_t offset) {
  Memory *memory = &egg->memory;
  VisibleNames names = {0};
  for (const Scope *scope = scope_at(input, offset); scope; scope = scope->parent) {
    for (const Variable *variable = scope->variables; variable; variable = variable->next) {
      if (variable->has_define || variable->is_parameter || variable->is_host_binding)
        add_name(memory, &names, variable->symbol, variable);
    }
  }
  for (uint32_t i = 0; i < egg->host_forms.count; i++)
    add_name(memory, &names, egg->host_forms.items[i], NULL);
  Spelling spelling;
  for (uint32_t i = 0; spelling_at(i, &spelling); i++) {
    if (egg->options.extras || !spelling.is_extra)
      add_name(memory, &names, intern_spelling(egg, spelling.word), NULL);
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
    append(out, "'form','meaning':'%s'}", form_words[symbol->form]);
  else
    append(out, "'form'}");
}

EggText egg_names_at(Egg *egg, EggText source, uint32_t offset) {
  if (!input_open(egg, source, 0)) return (EggText){0};
  egg->input->root = parse_leniently(egg);
  if (!egg->input->root || !resolve(egg)) return (EggText){0};
  Builder *out = begin_report(egg);
  VisibleNames names = visible_names(egg, egg->input, offset);
  append(out, "[");
  for (uint32_t i = 0; i < names.count; i++)
    append_name(out, names.items[i]);
  append(out, "]");
  VECTOR_FREE(&egg->memory, &names);
  return builder_text(out);
}
