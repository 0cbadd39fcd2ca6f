#include "compiler/scope.h"

#include "instance.h"

Variable *add_variable(Memory *memory, Arena *arena, Scope *scope, Symbol *symbol) {
  Variable *variable = arena_allocate(memory, arena, sizeof(Variable));
  if (!variable) return NULL;
  variable->symbol = symbol;
  variable->scope = scope;
  variable->index = scope->variable_count++;
  *(scope->last_variable ? &scope->last_variable->next : &scope->variables) = variable;
  scope->last_variable = variable;
  return variable;
}

Variable *global_variable(Egg *egg, Symbol *symbol) {
  if (symbol->global) return symbol->global;
  Variable *variable = add_variable(&egg->memory, &egg->symbols.arena, &egg->globals, symbol);
  if (!variable) return NULL;
  variable->storage = IN_GLOBAL;
  variable->slot = egg->globals.register_count++;
  variable->is_bound = variable->is_builtin = symbol->builtin != BUILTIN_NONE;
  symbol->global = variable;
  return variable;
}

void lay_out_scope(Scope *scope, bool is_traced) {
  uint32_t header = is_traced ? RECORD_ID + 1 : RECORD_PARENT + 1;
  uint32_t record_size = header;
  // The program's frame starts with the globals, and a call's with its arguments.
  scope->register_count = scope->node ? scope->arity : scope->parent->register_count;
  for (Variable *variable = scope->variables; variable; variable = variable->next) {
    if (variable->is_captured || is_traced) {
      variable->storage = IN_RECORD;
      variable->slot = record_size++;
    } else {
      variable->slot = variable->is_parameter ? variable->argument : scope->register_count++;
    }
  }
  scope->record_size = record_size > header || is_traced ? record_size : 0;
  scope->level = scope->parent->level + (scope->record_size > 0);
}
