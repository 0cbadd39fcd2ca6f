// Compiling an input to JavaScript, and the way back from that code's failures to the source.
#include "api/instance.h"
#include "names/resolver.h"

EggText egg_compile(Egg *egg, EggText messages, bool is_linked) {
  Builder *report = begin_report(egg);
  if (!resolve(current_program(egg))) return (EggText){0};
  return stand_alone_javascript(current_program(egg), messages, is_linked, report);
}

EggText egg_compile_hosted(Egg *egg) {
  Builder *report = begin_report(egg);
  if (!resolve(current_program(egg))) return (EggText){0};
  EggText code = hosted_javascript(current_program(egg), &egg->hosting, report);
  egg->bytecode.newest->is_held_by_host =
      code.units && current_program(egg)->functions && egg->options.purpose == EGG_FOR_SESSION;
  return code;
}

void egg_raise(Egg *egg, EggText code, uint32_t detail, EggWords places, uint32_t call_depth) {
  begin_call(egg);
  FailureCode found = FAILURE_OUT_OF_MEMORY;
  for (uint32_t i = 0; i < FAILURE_COUNT; i++) {
    if (text_is(code, failure_info[i].code)) found = i;
  }
  if (places.count == 0)
    egg->failure = failure_at(found, current_input(egg), current_input(egg)->root->span);
  else
    egg->failure = failure_of(found, egg->hosting.places.items[places.words[0]], detail);
  egg->traceback.depth = call_depth;
  for (uint32_t i = 1; i < places.count && i <= MAX_REPORTED_CALLS; i++) {
    Place call = egg->hosting.places.items[places.words[i]];
    if (is_apply(call.node)) VECTOR_PUSH(&egg->memory, &egg->traceback.calls, call);
  }
}

EggWords egg_place(Egg *egg, int32_t place) {
  const Place *found = &egg->hosting.places.items[place];
  egg->span[0] = (int32_t)(found->node->span.from + found->input->offset);
  egg->span[1] = (int32_t)(found->node->span.to + found->input->offset);
  return (EggWords){egg->span, 2};
}
