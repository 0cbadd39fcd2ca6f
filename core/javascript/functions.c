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
      is_session_global(generator, variable))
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

// Calls that are known to be right go straight to a function, so only the others need a check.
static bool may_get_wrong_count(const Generator *generator, const Scope *function) {
  const Variable *name = function->name;
  return !name || !has_one_definition(name) || notes_on(generator, name)->is_used_as_value ||
         is_session_global(generator, name);
}

// `arguments.length` reads better, but it can make a call in Firefox twenty times as slow.
static bool takes_array(const Generator *generator, const Scope *function) {
  return function->arity > LONGEST_ARGUMENT_LIST ||
         (generator->is_hosted && may_get_wrong_count(generator, function));
}

static void write_prologue(Generator *generator, Scope *function) {
  Builder *out = generator->out;
  bool has_array = takes_array(generator, function);
  if (may_get_wrong_count(generator, function)) {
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
  if (generator->is_session) write_general_copy(generator, function);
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

void write_body(Generator *generator, Scope *scope, const Node *body) {
  Scope *outer_scope = generator->scope;
  uint32_t outer_indent = generator->body_indent, temporaries = generator->temporaries_in_use;
  generator->scope = scope;
  generator->body_indent = ++generator->indent;
  generator->temporaries_in_use = 0;
  bool borrows_globals = generator->is_session && !scope->node;

  append(generator->out, "{");
  if (scope->node && !has_direct_entry(generator, scope)) write_prologue(generator, scope);
  declare_temporaries(generator);
  if (borrows_globals) write_borrowing(generator);
  // A function that cannot fail goes without a `try`, which would hinder its inlining.
  bool is_tracked = generator->is_hosted && scope->node && current_notes(generator)->has_places;
  if (is_tracked) begin_tracking(generator, body);
  for (const Variable *variable = scope->variables; variable && generator->is_final;
       variable = variable->next)
    declare(generator, variable);
  write_statement(generator, body, true);
  generator->indent--;
  write_line(generator);
  if (is_tracked) end_tracking(generator);
  if (borrows_globals) write_giving_back(generator);
  // Engines inline a helper more readily from here. A session's cells need them further out.
  if (generator->is_hosted && !generator->is_session && !scope->node)
    write_helper_definitions(generator);
  append(generator->out, "}");

  generator->scope = outer_scope;
  generator->body_indent = outer_indent;
  generator->temporaries_in_use = temporaries;
}

static void write_both_entries(Generator *generator, Scope *function) {
  Builder *out = generator->out;
  append(out, "(");
  write_companion(generator, function->name, "direct");
  append(out, " = ");
  write_companion(generator, function->name, "body");
  append(out, " = function (");
  write_parameters(generator, function);
  append(out, ") ");
  write_body(generator, function, last_arg(function->node));
  append(out, ", function (...$arguments) {");
  write_prologue(generator, function);
  append(out, " return ");
  write_companion(generator, function->name, "body");
  append(out, "(");
  write_parameters(generator, function);
  append(out, "); })");
}

void write_function(Generator *generator, Scope *function, const Variable *name) {
  if (has_direct_entry(generator, function)) {
    write_both_entries(generator, function);
    return;
  }
  uint32_t start = generator->out->count;
  bool was_general = generator->is_general;
  generator->is_general = was_general || is_always_general(generator, function);
  // General code is never replaced, so it has to be ready for `print`.
  generator->has_indirect_print = generator->has_indirect_print || generator->is_general;
  append(generator->out, "function ");
  if (name) write_variable(generator, name);
  append(generator->out, "(");
  if (takes_array(generator, function))
    append(generator->out, "...$arguments");
  else
    write_parameters(generator, function);
  append(generator->out, ") ");
  write_body(generator, function, last_arg(function->node));
  if (name) listing_mark(&generator->listing, function->node->span, start);
  generator->is_general = was_general;
}
