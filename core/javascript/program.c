// A whole program as JavaScript. A declaration has to come before the code that shows the need for
// it, so the program is written twice, and the first text is thrown away.
#include "javascript/generator.h"
#include "names/resolver.h"

static void write_stand_alone(Generator *generator) {
  Builder *out = generator->out;
  Program *program = generator->program;
  append(out, "function $program() ");
  open_block(generator);
  write_body(generator, program->top_scope, program->input.root);
  close_block(generator);
  append(out, "\n\n");
  // Whoever evaluates the text gets ordinary arrays.
  if (generator->has_append) {
    write_helper(generator, HELPER_plain);
    append(out, "(");
  }
  if (program->functions) write_helper(generator, HELPER_run);
  append(out, "%s%s;\n", program->functions ? "($program)" : "$program()",
         generator->has_append ? ")" : "");
  write_helper_definitions(generator);
}

static void write_hosted(Generator *generator) {
  Builder *out = generator->out;
  Program *program = generator->program;
  if (generator->session) {
    write_session_program(generator);
  } else {
    append(out, "function $program() {");
    write_body(generator, program->top_scope, program->input.root);
    // Engines inline a helper more readily from here.
    write_helper_definitions(generator);
    append(out, "}");
  }
  // From outside, since Firefox really makes every closure that a variable in a `try` holds.
  generator->scope = program->top_scope;
  begin_tracking(generator, program->input.root);
  append(out, " return $program(); ");
  end_tracking(generator);
}

static void write_program(Generator *generator) {
  append(generator->out, "'use strict';\n\n");
  (generator->is_hosted ? write_hosted : write_stand_alone)(generator);
}

static EggText generate(Generator *generator, bool is_linked, Builder *report) {
  Program *program = generator->program;
  size_t variable_count = program->variable_count + program->used_global_count;
  generator->variable_notes =
      arena_allocate(report->memory, &program->input.arena, variable_count * sizeof(VariableNotes));
  generator->function_notes = new_scope_notes(program, sizeof(FunctionNotes));
  if (program->globals->top == TOP_IS_SHARED && !report->memory->failed) begin_session(generator);
  if (report->memory->failed) return (EggText){0};
  generator->listing = listing_new(report->memory, false);
  generator->out = &generator->listing.text;
  mark_effects(program->input.root);
  write_program(generator);
  find_arrays(generator);
  generator->has_append |= mentions_helper(generator, HELPER_append);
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
  Generator generator = {.program = program,
                         .places = &hosting->places,
                         .is_hosted = true,
                         .has_indirect_print = hosting->has_indirect_print};
  EggText code = generate(&generator, false, report);
  hosting->has_indirect_print = generator.has_indirect_print;
  return code;
}
