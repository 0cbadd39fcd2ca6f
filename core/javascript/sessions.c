// In a session, inputs that we have not seen yet may read or rebind any global, even `+`. The code
// should still be nearly that of a single run, so it pays for this as seldom as it can.
//
// The host keeps each global in a cell, an object with a `value`. But an engine does far better
// with an ordinary variable, so an input borrows every global that no earlier function can be
// using. It puts the value back as it ends. If its own functions use the variable, it keeps it for
// good, and gives the host a cell that reads and writes it.
//
// A function takes the built-ins to be as they were when it was compiled, and if no input has yet
// passed `print` as a value, takes it that none will. Only a later input can change either, and
// never in the middle of a call, so one test on entry is enough. If it fails, a general copy of the
// function runs instead, which looks every built-in up, and tells the host of every call's place:
//
//   function (n) {
//     if ($host.changes !== 0) return function (n) { return plus$cell.value(n, 1); }(n);
//     return n + 1;
//   }
//
// Code that has passed the test need not repeat it, nor count arguments that it knows to be right.
// So a global function that its own input calls by name has two entries. Its value, `f`, makes the
// checks and goes on to `f$body`. Those calls go to `f$direct`, which is `f$body` until a later
// input rebinds `f`, and from then on whatever `f` is.
#include "javascript/generator.h"

// A function is copied once for each one around it. Deeper ones have only the general form, which
// keeps the text linear in the source.
enum { DEEPEST_COPIED_FUNCTION = 6 };
// Each takes room on JavaScript's stack.
enum { MOST_BORROWED = 1000 };

static uint32_t count_rebound(const Scope *globals) {
  uint32_t count = 0;
  for (const Variable *global = globals->variables; global; global = global->next)
    count += global->is_builtin && global->writes > 0;
  return count;
}

// An earlier input that used this global either wrote it, or may have found it unset.
static bool is_new(const Generator *generator, const Variable *global) {
  return !has_first_value(global) && !global->may_be_unset &&
         notes_on(generator, global)->writes == global->writes;
}

void write_cells(Generator *generator) {
  const Scope *globals = generator->program->top_scope;
  generator->changes = count_rebound(globals) + generator->has_indirect_print;
  append(generator->out, "$host.changes = %u;\n", generator->changes);
  uint32_t borrowed = 0;
  for (const Variable *global = globals->variables; global; global = global->next) {
    VariableNotes *notes = notes_on(generator, global);
    if (!notes->is_mentioned) continue;
    notes->is_borrowed =
        (!global->is_captured || is_new(generator, global)) && borrowed++ < MOST_BORROWED;
    append(generator->out, "const ");
    write_companion(generator, global, "cell");
    append(generator->out, " = $host.cell(%u, ", global->number);
    write_first_value(generator, global);
    if (global->is_builtin) append(generator->out, ", %u", global->symbol->builtin);
    append(generator->out, ");\n");
  }
}

bool has_direct_entry(const Generator *generator, const Scope *function) {
  if (generator->is_general || !function->name) return false;
  const VariableNotes *notes = notes_on(generator, function->name);
  return notes->is_called_by_name && notes->is_borrowed;
}

bool is_direct_call(Generator *generator, const Node *application) {
  const Scope *function = applied_function(application);
  if (!function || function->program != generator->program) return false;
  if (!is_session_global(generator, function->name) || is_always_general(generator, function))
    return false;
  notes_on(generator, function->name)->is_called_by_name = true;
  return has_direct_entry(generator, function);
}

static void declare_companion(Generator *generator, const Variable *global, const char *role) {
  append(generator->out, " var ");
  write_companion(generator, global, role);
  append(generator->out, ";");
}

void write_borrowing(Generator *generator) {
  for (const Variable *global = generator->scope->variables; global; global = global->next) {
    const VariableNotes *notes = notes_on(generator, global);
    if (!notes->is_borrowed) continue;
    if (notes->is_called_by_name) {
      declare_companion(generator, global, "body");
      declare_companion(generator, global, "direct");
    }
    append(generator->out, " var ");
    write_variable(generator, global);
    append(generator->out, " = ");
    write_companion(generator, global, "cell");
    append(generator->out, ".value;");
    if (!global->is_captured) continue;
    // Engines inline the accessors of a class, and not those of a literal.
    append(generator->out, " $host.replaceCell(%u, new class { get value() { return ",
           global->number);
    write_variable(generator, global);
    append(generator->out, "; } set value($value) { ");
    if (notes->is_called_by_name) {
      write_companion(generator, global, "direct");
      append(generator->out, " = ");
    }
    write_variable(generator, global);
    append(generator->out, " = $value; } });");
  }
  append(generator->out, " try {");
}

void write_giving_back(Generator *generator) {
  append(generator->out, "} finally { ");
  for (const Variable *global = generator->scope->variables; global; global = global->next) {
    if (!notes_on(generator, global)->is_borrowed || global->is_captured) continue;
    write_companion(generator, global, "cell");
    append(generator->out, ".value = ");
    write_variable(generator, global);
    append(generator->out, "; ");
  }
  append(generator->out, "} ");
}

bool is_always_general(const Generator *generator, const Scope *function) {
  return generator->is_session &&
         (function->depth > DEEPEST_COPIED_FUNCTION || function->arity > LONGEST_ARGUMENT_LIST);
}

// The functions inside a node answer for themselves.
static bool assumes_anything(const Node *node) {
  if (!is_apply(node)) return constant_builtin(node);
  if (!node->form) return true;
  for (uint32_t i = 0; node->form != FORM_FUN && i < node->count; i++) {
    if (assumes_anything(node->args[i])) return true;
  }
  return false;
}

void write_general_copy(Generator *generator, Scope *function) {
  if (generator->is_general || !assumes_anything(last_arg(function->node))) return;
  write_line(generator);
  append(generator->out, "if ($host.changes !== %u) return ", generator->changes);
  bool had_indirect_print = generator->has_indirect_print;
  generator->is_general = true;
  write_function(generator, function, NULL);
  generator->is_general = false;
  generator->has_indirect_print = had_indirect_print;
  append(generator->out, "(");
  write_parameters(generator, function);
  append(generator->out, ");");
}
