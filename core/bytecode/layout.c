// Gives each variable its place, now that the resolver has seen all its uses.
#include "bytecode/layout.h"

#include "values/value.h"

static void lay_out_scope(Layout *layout, const Scope *scope, bool is_traced) {
  const Scope *parent = scope->parent;
  uint32_t header = is_traced ? RECORD_ID + 1 : RECORD_PARENT + 1;
  uint32_t record_size = header;
  // The program's frame starts with the globals, and a call's with its arguments.
  uint32_t registers = scope->node ? scope->arity : parent->variable_count;
  for (const Variable *variable = scope->variables; variable; variable = variable->next) {
    Location *location = &layout->locations[variable->number];
    if (variable->is_captured || is_traced)
      *location = (Location){IN_RECORD, record_size++};
    else
      *location =
          (Location){IN_REGISTER, variable->is_parameter ? variable->argument : registers++};
  }
  bool has_record = record_size > header || is_traced;
  layout->functions[scope->number] = (Function){
      .arity = scope->arity,
      .scope = scope,
      .register_count = registers,
      .record_size = has_record ? record_size : 0,
      .level = layout->functions[parent->number].level + has_record,
  };
}

bool lay_out(Layout *layout, Program *program, bool is_traced) {
  Input *input = &program->input;
  layout->locations =
      arena_allocate(input->memory, &input->arena, program->variable_count * sizeof(Location));
  layout->functions = layout->locations ? new_scope_notes(program, sizeof(Function)) : NULL;
  if (!layout->functions) return false;

  const Scope *top = program->top_scope;
  if (top->program)
    lay_out_scope(layout, top, is_traced);
  else
    layout->functions[0] = (Function){.scope = top, .register_count = top->variable_count};
  for (const Scope *function = program->functions; function; function = function->next)
    lay_out_scope(layout, function, is_traced);
  return true;
}
