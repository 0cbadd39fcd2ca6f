// Reading and writing variables, and failing where there are none. An Egg variable is a JavaScript
// one. Where its `define` may not have run yet, the code tests it for null and tries the next one
// outward, which is the chapter's search through the scopes, written out.
#include "javascript/generator.h"

uint32_t place_of(Generator *generator, const Node *node) {
  Input *input = &generator->program->input;
  current_notes(generator)->has_places = true;
  if (generator->is_final) VECTOR_PUSH(input->memory, generator->places, (Place){input, node});
  return generator->places->count - 1;
}

void write_place(Generator *generator, const Node *application) {
  Builtin builtin = applied_builtin(application);
  bool may_print = builtin
                       ? builtin == BUILTIN_PRINT
                       : generator->has_indirect_print && !known_function(generator, application);
  append(generator->out, "%s$at = %u, ", may_print ? "$host.place = " : "",
         place_of(generator, application));
}

void write_throw(Generator *generator, FailureCode code, const Node *node) {
  Builder *out = generator->out;
  write_failure(generator, code);
  if (generator->is_hosted)
    append(out, "(($at = %u, %u))", place_of(generator, node),
           node->kind == EGG_NODE_FAULT ? node->detail : 0);
  else if (is_word(node) || is_apply(node))
    append(out, "(%q)", is_word(node) ? node->symbol->name : callee_name(node));
  else
    append(out, "()");
}

static bool is_ever_bound(const Generator *generator, const Variable *variable) {
  return !is_global(variable) || variable->has_define || has_first_value(variable) ||
         notes_on(generator, variable)->is_shared;
}

// Reads a variable that is bound, or writes a temporary to it.
static void write_access(Generator *generator, Variable *variable, uint32_t temporary) {
  Builtin builtin = variable->is_builtin ? variable->symbol->builtin : BUILTIN_NONE;
  if (builtin == BUILTIN_PRINT) generator->has_indirect_print = true;
  notes_on(generator, variable)->is_used_as_value = true;
  // A shared built-in must be the same function in every program.
  if (builtin && variable->writes == 0 && !notes_on(generator, variable)->is_shared)
    write_builtin(generator, builtin);
  else
    write_variable(generator, variable);
  if (temporary) append(generator->out, " = $%u", temporary);
}

// Tries each variable that a word may mean, from the nearest outward.
static void write_search(Generator *generator, const Node *word, uint32_t temporary) {
  Variable *variable = word->variable;
  bool is_certain = word->is_certain;
  for (; variable && !is_certain && is_ever_bound(generator, variable);
       variable = outer_variable(variable)) {
    write_variable(generator, variable);
    append(generator->out, " !== null ? ");
    write_access(generator, variable, temporary);
    append(generator->out, " : ");
    is_certain = variable->is_outer_certain;
  }
  if (variable && is_certain)
    write_access(generator, variable, temporary);
  else
    write_throw(generator, temporary ? FAILURE_UNDEFINED_SET : FAILURE_UNDEFINED_BINDING, word);
}

void write_read(Generator *generator, const Node *word, Precedence context) {
  Builtin builtin = constant_builtin(word);
  if (builtin && !is_builtin_function(builtin)) {
    write_builtin(generator, builtin);
    return;
  }
  bool is_choice = !word->is_certain && is_ever_bound(generator, word->variable);
  const char *close =
      open_bracket(generator, is_choice ? PRECEDENCE_ASSIGNMENT : PRECEDENCE_CALL, context);
  write_search(generator, word, 0);
  append_ascii(generator->out, close);
}

void write_assignment(Generator *generator, const Node *form, Precedence context) {
  Builder *out = generator->out;
  const Node *word = form->args[0];
  const char *close =
      open_bracket(generator, word->is_certain ? PRECEDENCE_ASSIGNMENT : PRECEDENCE_COMMA, context);
  // Which variable a `set` changes is decided once its value is known.
  uint32_t temporary = word->is_certain ? 0 : new_temporary(generator);
  if (temporary)
    append(out, "$%u", temporary);
  else
    write_variable(generator, word->variable);
  append(out, " = ");
  write_expression(generator, form->args[1], PRECEDENCE_ASSIGNMENT);
  if (temporary) {
    append(out, ", ");
    write_search(generator, word, temporary);
  }
  append_ascii(out, close);
  if (form->form != FORM_DEFINE) return;
  notes_on(generator, word->variable)->has_generated_define = true;
  // The value of this `define` may be passed on.
  notes_on(generator, word->variable)->is_used_as_value = true;
}
