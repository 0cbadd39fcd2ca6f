// Egg's nodes as JavaScript statements, and the functions that hold them.
#include "javascript/generator.h"

// Deeper code stays at this indentation, which keeps the text linear in the source.
enum { MAX_INDENT = 24 };

void write_line(Generator *generator) {
  append(generator->out, "\n");
  append_spaces(generator->out,
                2 * (generator->indent < MAX_INDENT ? generator->indent : MAX_INDENT));
}

static void write_block(Generator *generator, const Node *node, bool is_result) {
  append(generator->out, "{");
  generator->indent++;
  write_statement(generator, node, is_result);
  generator->indent--;
  write_line(generator);
  append(generator->out, "}");
}

static void write_if(Generator *generator, const Node *node, bool is_result) {
  append(generator->out, "if (");
  write_condition(generator, node->args[0], PRECEDENCE_COMMA);
  append(generator->out, ") ");
  write_block(generator, node->args[1], is_result);
  const Node *otherwise = node->args[2];
  if (!is_result && is_idle(otherwise)) return;
  append(generator->out, " else ");
  if (is_form(otherwise, FORM_IF)) {
    uint32_t start = generator->out->count;
    write_if(generator, otherwise, is_result);
    listing_mark(&generator->listing, otherwise->span, start);
  } else {
    write_block(generator, otherwise, is_result);
  }
}

static void write_while(Generator *generator, const Node *node, bool is_result) {
  append(generator->out, "while (");
  write_condition(generator, node->args[0], PRECEDENCE_COMMA);
  append(generator->out, ") ");
  write_block(generator, node->args[1], false);
  if (!is_result) return;
  write_line(generator);
  append(generator->out, "return false;");
}

static bool is_kept_by_session(const Generator *generator, const Variable *variable) {
  return generator->is_session && is_global(variable);
}

static void write_define(Generator *generator, const Node *node) {
  Builder *out = generator->out;
  Variable *variable = node->args[0]->variable;
  const Node *value = node->args[1];
  bool declares = notes_on(generator, variable)->declaration == node;
  if (declares && variable->writes == 1 && is_form(value, FORM_FUN)) {
    write_function(generator, value->scope, variable);
  } else {
    if (declares) append(out, variable->writes == 1 ? "const " : "let ");
    write_variable(generator, variable);
    append(out, " = ");
    write_expression(generator, value, PRECEDENCE_ASSIGNMENT);
    append(out, ";");
  }
  if (!notes_on(generator, variable)->has_generated_define &&
      generator->indent == generator->body_indent && !variable->may_be_unset &&
      !has_first_value(variable) && !is_kept_by_session(generator, variable))
    notes_on(generator, variable)->declaration = node;
  notes_on(generator, variable)->has_generated_define = true;
}

void write_statement(Generator *generator, const Node *node, bool is_result) {
  if (!is_result && is_idle(node)) return;
  uint32_t start;
  if (node->form == FORM_DO && node->count > 0) {
    start = generator->out->count + 1;
    for (uint32_t i = 0; i < node->count; i++)
      write_statement(generator, node->args[i], is_result && i + 1 == node->count);
    if (start < generator->out->count) listing_mark(&generator->listing, node->span, start);
    return;
  }
  write_line(generator);
  start = generator->out->count;
  if (is_form(node, FORM_IF)) {
    write_if(generator, node, is_result);
  } else if (is_form(node, FORM_WHILE)) {
    write_while(generator, node, is_result);
  } else if (is_form(node, FORM_DEFINE) && !is_result) {
    write_define(generator, node);
  } else {
    if (is_result) append(generator->out, "return ");
    write_expression(generator, node, PRECEDENCE_COMMA);
    append(generator->out, ";");
    return;
  }
  listing_mark(&generator->listing, node->span, start);
}

static void write_first_value(Generator *generator, const Variable *variable) {
  if (variable->is_builtin)
    write_builtin(generator, variable->symbol->builtin);
  else if (variable->is_host_binding)
    append(generator->out, "$host.binding(%q)", variable->symbol->name);
  else
    append(generator->out, "null");
}

static void declare_in_session(Generator *generator, const Variable *variable) {
  write_line(generator);
  append(generator->out, "if (!('v%u' in $globals)) $globals.v%u = ", variable->number,
         variable->number);
  if (variable->is_builtin) append(generator->out, "$globals.b%u = ", variable->number);
  write_first_value(generator, variable);
  append(generator->out, ";");
}

static void declare(Generator *generator, const Variable *variable) {
  if (is_kept_by_session(generator, variable)) {
    declare_in_session(generator, variable);
    return;
  }
  bool is_needed = variable->has_define || variable->is_host_binding ||
                   (variable->is_builtin && variable->writes > 0);
  if (!is_needed || variable->is_parameter || notes_on(generator, variable)->declaration) return;
  write_line(generator);
  append(generator->out, "let ");
  write_variable(generator, variable);
  if (has_first_value(variable) || variable->may_be_unset) {
    append(generator->out, " = ");
    write_first_value(generator, variable);
  }
  append(generator->out, ";");
}

static void write_parameters(Generator *generator, const Scope *function) {
  for (uint32_t i = 0; i < function->arity; i++) {
    const Variable *parameter = function->node->args[i]->variable;
    if (i > 0) append(generator->out, ", ");
    if (parameter->argument == i)
      write_variable(generator, parameter);
    else
      append(generator->out, "$hidden%u", i);
  }
}

// Calls that are known to be right go straight to a function, so only the others need a check.
static bool may_get_wrong_count(const Generator *generator, const Scope *function) {
  const Variable *name = function->name;
  return generator->is_session || !name || !has_one_definition(name) ||
         notes_on(generator, name)->is_used_as_value;
}

static void write_prologue(Generator *generator, const Scope *scope) {
  Builder *out = generator->out;
  if (scope->node && may_get_wrong_count(generator, scope)) {
    write_line(generator);
    append(out, "if (arguments.length !== %u) ", scope->arity);
    write_failure(generator, FAILURE_ARGUMENT_COUNT);
    append(out, generator->is_hosted ? "(%u);" : "();", scope->arity);
  }
  if (scope->arity > LONGEST_ARGUMENT_LIST) {
    write_line(generator);
    append(out, "let [");
    write_parameters(generator, scope);
    append(out, "] = arguments;");
  }
  if (generator->function_notes[scope->number].temporary_count > 0) write_line(generator);
  for (uint32_t i = 1; i <= generator->function_notes[scope->number].temporary_count; i++)
    append(out, "%s$%u%s", i == 1 ? "let " : ", ", i,
           i == generator->function_notes[scope->number].temporary_count ? ";" : "");
}

void write_body(Generator *generator, Scope *scope, const Node *body) {
  Scope *outer_scope = generator->scope;
  uint32_t outer_indent = generator->body_indent, temporaries = generator->temporaries_in_use;
  generator->scope = scope;
  generator->body_indent = ++generator->indent;
  generator->temporaries_in_use = 0;

  append(generator->out, "{");
  write_prologue(generator, scope);
  // A function that cannot fail goes without a `try`, which would hinder its inlining.
  bool is_tracked =
      generator->is_hosted && (generator->function_notes[scope->number].has_places || !scope->node);
  if (is_tracked) append(generator->out, " let $at = %u; try {", place_of(generator, body));
  for (const Variable *variable = scope->variables; variable && generator->is_final;
       variable = variable->next)
    declare(generator, variable);
  write_statement(generator, body, true);
  generator->indent--;
  write_line(generator);
  if (is_tracked) append(generator->out, "} catch ($error) { throw $host.unwind($error, $at); } ");
  append(generator->out, "}");

  generator->scope = outer_scope;
  generator->body_indent = outer_indent;
  generator->temporaries_in_use = temporaries;
}

void write_function(Generator *generator, Scope *function, const Variable *name) {
  uint32_t start = generator->out->count;
  append(generator->out, "function ");
  if (name) write_variable(generator, name);
  append(generator->out, "(");
  if (function->arity <= LONGEST_ARGUMENT_LIST) write_parameters(generator, function);
  append(generator->out, ") ");
  write_body(generator, function, last_arg(function->node));
  if (name) listing_mark(&generator->listing, function->node->span, start);
}
