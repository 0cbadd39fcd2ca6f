// In a session, inputs that we have not seen yet may read or rebind any global, even `+`. The code
// should still be nearly that of a single run, so it pays for this as seldom as it can.
//
// The host keeps each global in a cell, an object with a `value`. But an engine does far better
// with an ordinary variable, so an input borrows every global that no earlier function can be
// using. It puts the value back as it ends. If its own functions use the variable, it keeps it for
// good, and gives the host a cell that reads and writes it.
//
// A function takes the built-ins to be as they were when it was compiled. If no input has yet
// passed `print` as a value, it takes it that none will. And it takes it that no other input puts
// an array in the globals that its own input made. Only a later input can change any of that, and
// it says so as it begins, so one test on entry is enough. If that fails, a general copy of the
// function runs instead. The generator writes the copy as if every built-in were rebound and
// `print` passed around:
//
//   function (n) {
//     if ($host.changes !== $changes) return function (n) { return plus$cell.value(n, 1); }(n);
//     return n + 1;
//   }
//
// Code that has passed the test need not repeat it, nor count arguments that it knows to be right.
// So a global function that its own input calls by name has two entries. Its value, `f`, makes the
// checks and goes on to `f$body`. Those calls go to `f$direct`, which is `f$body` until a later
// input rebinds `f`, and from then on whatever `f` is.
#include "javascript/generator.h"
#include "names/resolver.h"

// A function is copied once for each one around it. Deeper ones have only the general form, which
// keeps the text linear in the source.
enum { DEEPEST_COPIED_FUNCTION = 6 };
// Each takes room on JavaScript's stack.
enum { MOST_BORROWED = 1000 };

typedef struct {
  // It holds one of this input's functions, which the input calls by name.
  bool is_called;
  bool may_get_array;
} GlobalNotes;

typedef struct Session {
  // The notes on the functions in the form that is not being written.
  FunctionNotes *other_notes;
  GlobalNotes globals[];
} Session;

static GlobalNotes *notes_on_global(const Generator *generator, const Variable *global) {
  return &generator->session->globals[global->use_number];
}

static void note_writes(Generator *generator, const Node *node) {
  if (!is_apply(node) || node->is_malformed) return;
  bool is_write = node->form == FORM_DEFINE || node->form == FORM_SET;
  if (is_write && may_be_array(generator, node->args[1])) {
    const Variable *variable = node->args[0]->variable;
    for (bool is_last = node->args[0]->is_certain; !is_last && !is_global(variable);
         variable = outer_variable(variable))
      is_last = variable->is_outer_certain;
    if (is_global(variable)) notes_on_global(generator, variable)->may_get_array = true;
  }
  note_writes(generator, node->callee);
  for (uint32_t i = 0; i < node->count; i++)
    note_writes(generator, node->args[i]);
}

void begin_session(Generator *generator) {
  Program *program = generator->program;
  program->top_scope->doubts_builtins = false;
  generator->has_append = program->globals->symbols->extras;
  size_t size = sizeof(Session) + program->used_global_count * sizeof(GlobalNotes);
  generator->session = arena_allocate(program->input.memory, &program->input.arena, size);
  if (!generator->session) return;
  generator->session->other_notes = new_scope_notes(program, sizeof(FunctionNotes));
  uint32_t borrowed = 0;
  for (uint32_t i = 0; i < program->used_global_count; i++) {
    const Variable *global = program->used_globals[i];
    bool is_new = !has_first_value(global) && global->number >= program->first_new_global;
    bool is_free = is_new || (!global->is_captured && !global->is_builtin);
    bool borrows = is_free && borrowed++ < MOST_BORROWED;
    *notes_on(generator, global) =
        (VariableNotes){.is_mentioned = borrows,
                        .is_shared = true,
                        .is_watched = borrows && is_new && !global->function,
                        .is_in_cell = !borrows};
  }
  note_writes(generator, program->input.root);
}

// ---- Cells, and borrowing from them

static bool is_borrowed(const Generator *generator, const Variable *global) {
  return !notes_on(generator, global)->is_in_cell;
}

static bool has_direct_entry(const Generator *generator, const Variable *name) {
  return name && is_global(name) && notes_on_global(generator, name)->is_called &&
         is_borrowed(generator, name);
}

// Writes a global's companion between two texts; with no role, the global itself.
static void write_about(Generator *generator, const Variable *global, const char *before,
                        const char *role, const char *after) {
  append_ascii(generator->out, before);
  if (role)
    write_companion(generator, global, role);
  else
    write_variable(generator, global);
  append_ascii(generator->out, after);
}

static void write_cells(Generator *generator) {
  const Program *program = generator->program;
  for (uint32_t i = 0; i < program->used_global_count; i++) {
    const Variable *global = program->used_globals[i];
    if (!notes_on(generator, global)->is_mentioned) continue;
    write_about(generator, global, "const ", "cell", " = ");
    append(generator->out, "$host.cell(%u, ", global->number);
    write_first_value(generator, global);
    if (global->is_builtin) append(generator->out, ", %u", global->symbol->builtin);
    append(generator->out, ");\n");
    if (notes_on_global(generator, global)->may_get_array)
      write_about(generator, global, "", "cell", ".expectArray?.();\n");
  }
}

static void write_borrowing(Generator *generator, const Variable *global) {
  bool has_entry = has_direct_entry(generator, global);
  if (has_entry) {
    write_about(generator, global, " var ", "body", ", ");
    write_about(generator, global, "", "direct", ";");
  }
  write_about(generator, global, " var ", NULL, " = ");
  write_about(generator, global, "", "cell", ".value;");
  if (!global->is_captured) return;
  // Engines inline the accessors of a class, and not those of a literal.
  append(generator->out, " $host.replaceCell(%u, new class {", global->number);
  if (notes_on(generator, global)->is_watched && !may_hold_array(generator, global))
    append(generator->out, " expectArray() { $changes = -1; }");
  write_about(generator, global, " get value() { return ", NULL, "; } set value($value) { ");
  if (has_entry) write_about(generator, global, "", "direct", " = ");
  write_about(generator, global, "", NULL, " = $value; } });");
}

static void write_giving_back(Generator *generator, const Variable *global) {
  if (global->is_captured) return;
  write_about(generator, global, " ", "cell", ".value = ");
  write_about(generator, global, "", NULL, ";");
}

static void for_each_borrowed(Generator *generator, void (*write)(Generator *, const Variable *)) {
  const Program *program = generator->program;
  for (uint32_t i = 0; i < program->used_global_count; i++) {
    if (is_borrowed(generator, program->used_globals[i]))
      write(generator, program->used_globals[i]);
  }
}

void write_session_program(Generator *generator) {
  Builder *out = generator->out;
  Program *program = generator->program;
  append(out, "var $changes = $host.changes = %u;\n",
         program->globals->rebound_builtin_count + generator->has_indirect_print);
  write_cells(generator);
  append(out, "function $program() {");
  for_each_borrowed(generator, write_borrowing);
  append(out, " try {");
  write_body(generator, program->top_scope, program->input.root);
  append(out, " } finally {");
  for_each_borrowed(generator, write_giving_back);
  append(out, " } }");
  write_helper_definitions(generator);
}

// ---- Functions, and their general copies

static bool is_general(const Generator *generator) {
  return generator->program->top_scope->doubts_builtins;
}

static bool is_always_general(const Scope *function) {
  return function->depth > DEEPEST_COPIED_FUNCTION || function->arity > LONGEST_ARGUMENT_LIST;
}

static void switch_form(Generator *generator, Scope *function) {
  FunctionNotes *notes = generator->function_notes;
  generator->function_notes = generator->session->other_notes;
  generator->session->other_notes = notes;
  generator->program->top_scope->doubts_builtins = !is_general(generator);
  mark_effects(last_arg(function->node));
}

static void write_general(Generator *generator, Scope *function, const Variable *name) {
  generator->has_indirect_print = true;
  switch_form(generator, function);
  write_session_function(generator, function, name);
  switch_form(generator, function);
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

static void write_arguments(Generator *generator, const Scope *function) {
  append(generator->out, "(");
  write_parameters(generator, function);
  append(generator->out, ")");
}

static void write_test_of_changes(Generator *generator, Scope *function) {
  if (is_general(generator) || !assumes_anything(last_arg(function->node))) return;
  append(generator->out, " if ($host.changes !== $changes) return ");
  bool had_indirect_print = generator->has_indirect_print;
  write_general(generator, function, NULL);
  generator->has_indirect_print = had_indirect_print;
  write_arguments(generator, function);
  append(generator->out, ";");
}

static void write_both_entries(Generator *generator, Scope *function) {
  write_about(generator, function->name, "(", "direct", " = ");
  write_about(generator, function->name, "", "body", " = function ");
  write_arguments(generator, function);
  open_block(generator);
  write_body(generator, function, last_arg(function->node));
  close_block(generator);
  append(generator->out, ", ");
  write_head(generator, function, NULL);
  write_test_of_changes(generator, function);
  write_about(generator, function->name, " return ", "body", "");
  write_arguments(generator, function);
  close_block(generator);
  append(generator->out, ")");
}

void write_session_function(Generator *generator, Scope *function, const Variable *name) {
  if (!is_general(generator) && is_always_general(function)) {
    write_general(generator, function, name);
  } else if (!is_general(generator) && has_direct_entry(generator, function->name)) {
    write_both_entries(generator, function);
  } else {
    write_head(generator, function, name);
    write_test_of_changes(generator, function);
    write_body(generator, function, last_arg(function->node));
    close_block(generator);
  }
}

const char *session_entry(Generator *generator, const Node *call) {
  const Scope *function = applied_function(call);
  if (!function || function->program != generator->program || is_general(generator) ||
      is_always_general(function))
    return NULL;
  notes_on_global(generator, function->name)->is_called = true;
  return has_direct_entry(generator, function->name) ? "direct" : NULL;
}
