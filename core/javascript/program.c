// A whole program as JavaScript. A declaration has to come before the code that shows the need for
// it, so the program is written twice, and the first text is thrown away.
#include "javascript/generator.h"
#include "names/resolver.h"

static void write_program(Generator *generator) {
  Builder *out = generator->out;
  Program *program = generator->program;
  append(out, "'use strict';\n\n");
  if (generator->is_session) write_cells(generator);
  append(out, "function $program() ");
  write_body(generator, program->top_scope, program->input.root);
  append(out, "\n\n");

  if (generator->is_hosted) {
    // From outside, since Firefox really makes every closure that a variable in a `try` holds.
    generator->scope = program->top_scope;
    begin_tracking(generator, program->input.root);
    append(out, " return $program(); ");
    end_tracking(generator);
    if (generator->is_session) write_helper_definitions(generator);
    return;
  }
  if (program->functions) write_helper(generator, HELPER_run);
  append(out, program->functions ? "($program);\n" : "$program();\n");
  write_helper_definitions(generator);
}

static EggText generate(Generator *generator, bool is_linked, Builder *report) {
  Program *program = generator->program;
  generator->variable_notes = new_variable_notes(program, sizeof(VariableNotes));
  generator->function_notes = new_scope_notes(program, sizeof *generator->function_notes);
  if (report->memory->failed) return (EggText){0};
  generator->listing = listing_new(report->memory, false);
  generator->out = &generator->listing.text;
  mark_effects(program->input.root);
  write_program(generator);
  generator->out->count = 0;
  generator->helpers = generator->failures = 0;
  generator->is_final = true;
  generator->listing.is_linked = is_linked;
  write_program(generator);
  return listing_finish(&generator->listing, report);
}

EggText stand_alone_javascript(Program *program, EggText messages, bool is_linked,
                               Builder *report) {
  return generate(&(Generator){.program = program, .messages = messages}, is_linked, report);
}

EggText hosted_javascript(Program *program, Hosting *hosting, Builder *report) {
  bool is_session = program->globals->top == TOP_IS_SHARED;
  Generator generator = {.program = program,
                         .places = &hosting->places,
                         .is_hosted = true,
                         .is_session = is_session,
                         .has_indirect_print = is_session && hosting->has_indirect_print};
  EggText code = generate(&generator, false, report);
  hosting->has_indirect_print = generator.has_indirect_print;
  return code;
}
