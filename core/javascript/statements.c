// Egg's nodes as JavaScript statements, wherever a value is not needed or is the function's result.
// Expressions would do, but `if`, `while` and `const` are what a person would have written.
#include "javascript/generator.h"

// Deeper code stays at this indentation, which keeps the text linear in the source.
enum { MAX_INDENT = 24 };

void write_line(Generator *generator) {
  append(generator->out, "\n");
  append_spaces(generator->out,
                2 * (generator->indent < MAX_INDENT ? generator->indent : MAX_INDENT));
}

void open_block(Generator *generator) {
  append(generator->out, "{");
  generator->indent++;
}

void close_block(Generator *generator) {
  generator->indent--;
  write_line(generator);
  append(generator->out, "}");
}

static void write_block(Generator *generator, const Node *node, bool is_result) {
  open_block(generator);
  write_statement(generator, node, is_result);
  close_block(generator);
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

static void write_define(Generator *generator, const Node *node) {
  Builder *out = generator->out;
  Variable *variable = node->args[0]->variable;
  const Node *value = node->args[1];
  bool declares = notes_on(generator, variable)->declaration == node;
  if (declares && variable->writes == 1 && is_form(value, FORM_FUN)) {
    write_function(generator, value->scope, variable);
  } else {
    if (declares) append(out, variable->writes == 1 ? "const " : variable_keyword(generator));
    write_variable(generator, variable);
    append(out, " = ");
    write_expression(generator, value, PRECEDENCE_ASSIGNMENT);
    append(out, ";");
  }
  if (!notes_on(generator, variable)->has_generated_define &&
      generator->indent == generator->body_indent && !variable->may_be_unset &&
      !has_first_value(variable) && !notes_on(generator, variable)->is_shared)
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
