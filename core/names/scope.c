// Making variables. A global lives as long as its name, and any other as long as its program.
#include "names/scope.h"

static Variable *append_variable(Scope *scope, Variable *variable, Symbol *symbol,
                                 uint32_t number) {
  if (!variable) return NULL;
  *variable = (Variable){.symbol = symbol, .scope = scope, .number = number};
  *(scope->last_variable ? &scope->last_variable->next : &scope->variables) = variable;
  scope->last_variable = variable;
  scope->variable_count++;
  return variable;
}

static void *allocate(Program *program, size_t size) {
  return arena_allocate(program->input.memory, &program->input.arena, size);
}

Variable *add_variable(Scope *scope, Symbol *symbol) {
  Program *program = scope->program;
  return append_variable(scope, allocate(program, sizeof(Variable)), symbol,
                         program->variable_count++);
}

Variable *global_variable(Globals *globals, Symbol *symbol) {
  if (symbol->global) return symbol->global;
  Variable *variable = arena_allocate(globals->memory, &globals->symbols->arena, sizeof(Variable));
  if (!append_variable(&globals->scope, variable, symbol, globals->scope.variable_count))
    return NULL;
  variable->walk.is_bound = variable->is_builtin = symbol->builtin != BUILTIN_NONE;
  return symbol->global = variable;
}

Variable *host_variable(Globals *globals, Symbol *symbol) {
  Variable *variable = global_variable(globals, symbol);
  if (!variable) return NULL;
  variable->is_builtin = false;
  variable->walk.is_bound = variable->is_host_binding = true;
  return variable;
}

void *new_variable_notes(Program *program, size_t size) {
  return allocate(program,
                  size * (program->variable_count + program->globals->scope.variable_count));
}

void *new_scope_notes(Program *program, size_t size) {
  return allocate(program, size * (1 + program->function_count));
}
