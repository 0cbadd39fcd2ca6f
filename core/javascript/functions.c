// A `fun` is a JavaScript function, and its scope is that function's variables, so closures come
// free. What has to be added is the test of the number of arguments, which JavaScript never makes,
// and in hosted code a `try` that tells the host where an exception has passed.
#include "javascript/generator.h"

void write_first_value(Generator *generator, const Variable *variable) {
  if (variable->is_builtin)
    write_builtin(generator, variable->symbol->builtin);
  else if (variable->is_host_binding)
    append(generator->out, "$host.binding(%q)", variable->symbol->name);
  else
    append(generator->out, "null");
}

static void declare(Generator *generator, const Variable *variable) {
  bool is_needed = variable->has_define || variable->is_host_binding ||
                   (variable->is_builtin && variable->writes > 0);
  if (!is_needed || variable->is_parameter || notes_on(generator, variable)->declaration ||
      notes_on(generator, variable)->is_shared)
    return;
  write_line(generator);
  append_ascii(generator->out, variable_keyword(generator));
  write_variable(generator, variable);
  if (has_first_value(variable) || variable->may_be_unset) {
    append(generator->out, " = ");
    write_first_value(generator, variable);
  }
  append(generator->out, ";");
}

static void write_parameter(Generator *generator, const Scope *function, uint32_t index) {
  const Variable *parameter = function->node->args[index]->variable;
  if (index > 0) append(generator->out, ", ");
  if (parameter->argument == index)
    write_variable(generator, parameter);
  else
    append(generator->out, "$hidden%u", index);
}

void write_parameters(Generator *generator, const Scope *function) {
  for (uint32_t i = 0; i < function->arity; i++)
    write_parameter(generator, function, i);
}

// `arguments.length` reads better, but it can make a call in Firefox twenty times as slow.
static bool takes_array(const Generator *generator, const Scope *function) {
  return function->arity > LONGEST_ARGUMENT_LIST ||
         (generator->is_hosted && has_unknown_callers(generator, function));
}

void write_head(Generator *generator, const Scope *function, const Variable *name) {
  Builder *out = generator->out;
  bool has_array = takes_array(generator, function);
  append(out, "function ");
  if (name) write_variable(generator, name);
  append(out, has_array ? "(...$arguments" : "(");
  if (!has_array) write_parameters(generator, function);
  append(out, ") ");
  open_block(generator);
  // A known call is known to have the right number of arguments.
  if (has_unknown_callers(generator, function)) {
    write_line(generator);
    append(out, "if (%sarguments.length !== %u) ", has_array ? "$" : "", function->arity);
    write_failure(generator, FAILURE_ARGUMENT_COUNT);
    append(out, generator->is_hosted ? "(%u);" : "();", function->arity);
  }
  for (uint32_t i = 0; has_array && i < function->arity; i++) {
    if (i == 0) append(out, " var ");
    write_parameter(generator, function, i);
    append(out, " = $arguments[%u]%s", i, i + 1 == function->arity ? ";" : "");
  }
}

static void declare_temporaries(Generator *generator) {
  uint32_t count = current_notes(generator)->temporary_count;
  if (count > 0) write_line(generator);
  for (uint32_t i = 1; i <= count; i++)
    append(generator->out, "%s$%u%s", i == 1 ? variable_keyword(generator) : ", ", i,
           i == count ? ";" : "");
}

void begin_tracking(Generator *generator, const Node *body) {
  append(generator->out, " var $at = %u; try {", place_of(generator, body));
}

void end_tracking(Generator *generator) {
  append(generator->out, "} catch ($error) { throw $host.unwind($error, $at); } ");
}

static void declare_variables(Generator *generator, const Scope *scope) {
  const Program *program = generator->program;
  if (scope->program) {
    for (const Variable *variable = scope->variables; variable; variable = variable->next)
      declare(generator, variable);
  }
  for (uint32_t i = 0; !scope->node && i < program->used_global_count; i++)
    declare(generator, program->used_globals[i]);
}

void write_body(Generator *generator, Scope *scope, const Node *body) {
  Scope *outer_scope = generator->scope;
  uint32_t outer_indent = generator->body_indent, temporaries = generator->temporaries_in_use;
  generator->scope = scope;
  generator->body_indent = generator->indent;
  generator->temporaries_in_use = 0;

  declare_temporaries(generator);
  // A function that cannot fail goes without a `try`, which would hinder its inlining.
  bool is_tracked = generator->is_hosted && scope->node && current_notes(generator)->has_places;
  if (is_tracked) begin_tracking(generator, body);
  if (generator->is_final) declare_variables(generator, scope);
  write_statement(generator, body, true);
  if (is_tracked) end_tracking(generator);

  generator->scope = outer_scope;
  generator->body_indent = outer_indent;
  generator->temporaries_in_use = temporaries;
}

void write_function(Generator *generator, Scope *function, const Variable *name) {
  if (generator->session) {
    write_session_function(generator, function, name);
    return;
  }
  uint32_t start = generator->out->count;
  write_head(generator, function, name);
  write_body(generator, function, last_arg(function->node));
  close_block(generator);
  if (name) listing_mark(&generator->listing, function->node->span, start);
}
