// Running an input on the virtual machine, a slice at a time, and stopping it at a step.
#include "api/instance.h"
#include "names/resolver.h"
#include "trace/inspect.h"

bool egg_start(Egg *egg) {
  begin_call(egg);
  // Resolving changes the facts that the earlier code rests on, even if it is cut short.
  bool was_stale = egg->bytecode.is_stale;
  egg->bytecode.is_stale = true;
  if (!resolve(current_program(egg)) || !make_room_for_input(egg) ||
      !adopt_failure(egg, compile_chunks(&egg->bytecode, was_stale)) || !vm_start(&egg->vm))
    return false;
  egg_stop_at(egg, -1, NULL);
  return true;
}

EggStatus egg_resume(Egg *egg, int32_t fuel) {
  if (!egg->vm.pc) return EGG_FAILED;
  begin_call(egg);
  vm_refuel(&egg->vm, fuel);
  return run_to_stop(&egg->seeker, &egg->vm);
}

void egg_time_out(Egg *egg, uint32_t milliseconds) {
  begin_call(egg);
  fail_here(&egg->vm, FAILURE_TIME_LIMIT, milliseconds);
  abort_run(&egg->vm);
}

const EggValue *egg_result(const Egg *egg) {
  return &egg->vm.result;
}

EggText egg_output(const Egg *egg) {
  static const Char nothing[1];
  return (EggText){egg->vm.output.items ? egg->vm.output.items : nothing, egg->vm.output.count};
}

EggWords egg_output_lines(const Egg *egg) {
  return (EggWords){egg->vm.output_lines.items, egg->vm.output_lines.count};
}

void egg_clear_output(Egg *egg) {
  vm_clear_output(&egg->vm);
}

EggText egg_disassemble(Egg *egg) {
  return disassemble(&egg->bytecode, begin_report(egg));
}

void egg_stop_at(Egg *egg, int64_t step, const EggStepQuery *query) {
  seek(&egg->seeker, &egg->vm, step, query);
}

int64_t egg_steps(const Egg *egg) {
  return egg->vm.steps;
}

int64_t egg_notable_steps(const Egg *egg) {
  return egg->vm.notable_steps;
}

int64_t egg_found_step(const Egg *egg) {
  return egg->seeker.found_step;
}

EggText egg_inspect(Egg *egg) {
  Builder *out = begin_report(egg);
  append_step(out, &egg->vm);
  return builder_text(out);
}

int64_t egg_origin(Egg *egg) {
  begin_call(egg);
  return origin_at_step(&egg->vm);
}
