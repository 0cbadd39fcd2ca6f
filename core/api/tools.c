// What can be said of an input without running it.
#include "api/instance.h"
#include "check/check.h"
#include "check/editor/editor.h"
#include "names/resolver.h"
#include "syntax/format.h"
#include "syntax/parser.h"

EggText egg_outline(Egg *egg) {
  Builder *out = begin_report(egg);
  if (!resolve(current_program(egg))) return (EggText){0};
  append_outline(out, current_program(egg));
  return builder_text(out);
}

EggText egg_check(Egg *egg) {
  // A text that there was no memory to read has no mistake to report.
  bool has_run_out = egg->memory.failed;
  Builder *out = begin_report(egg);
  if (has_run_out || (current_input(egg)->root && !resolve(current_program(egg))))
    return (EggText){0};
  append_findings(out, current_program(egg));
  return builder_text(out);
}

EggText egg_names_at(Egg *egg, EggText source, uint32_t offset) {
  if (!open_input(egg, source, 0) || !adopt_failure(egg, parse_leniently(current_input(egg))) ||
      !resolve(current_program(egg)))
    return (EggText){0};
  Builder *out = begin_report(egg);
  append_visible_names(out, current_program(egg), offset);
  return builder_text(out);
}

EggText egg_format(Egg *egg) {
  Builder *out = begin_report(egg);
  append_formatted(out, current_input(egg));
  return builder_text(out);
}
