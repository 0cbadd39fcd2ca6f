// A whole input as JavaScript, and the way back from hosted code's failures.
#include "compiler/passes.h"
#include "javascript/generator.h"

static void write_program(Generator *generator) {
  Builder *out = generator->out;
  Input *input = generator->egg->input;
  append(out, "'use strict';\n\n");
  if (generator->is_session) append(out, "const $globals = $host.globals;\n");
  append(out, "function $program() ");
  write_body(generator, input->top_scope, input->root);
  append(out, "\n\n");

  if (generator->is_hosted) {
    append(out, "return $program();\n");
    write_helper_definitions(generator);
    return;
  }
  if (input->functions) write_helper(generator, "run");
  append(out, input->functions ? "($program);\n" : "$program();\n");
  write_helper_definitions(generator);
}

static EggText generate(Generator generator, bool is_linked) {
  Egg *egg = generator.egg;
  Builder *report = begin_report(egg);
  generator.listing = listing_new(&egg->memory, false);
  generator.out = &generator.listing.text;
  if (!resolve(egg)) return (EggText){0};
  mark_effects(egg->input->root);
  write_program(&generator);
  generator.out->count = 0;
  generator.helpers = generator.failures = 0;
  generator.is_final = true;
  generator.listing.is_linked = is_linked;
  write_program(&generator);
  return listing_finish(&generator.listing, report);
}

EggText egg_compile(Egg *egg, EggText messages, bool is_linked) {
  return generate((Generator){.egg = egg, .messages = messages}, is_linked);
}

EggText egg_compile_hosted(Egg *egg) {
  bool is_session = egg->options.purpose == EGG_FOR_SESSION;
  return generate((Generator){.egg = egg, .is_hosted = true, .is_session = is_session}, false);
}

void egg_raise(Egg *egg, EggText code, uint32_t detail, EggWords places, uint32_t call_depth) {
  begin_call(egg);
  FailureCode found = FAILURE_OUT_OF_MEMORY;
  for (uint32_t i = 0; i < FAILURE_COUNT; i++) {
    if (text_is(code, failure_info[i].code)) found = i;
  }
  if (places.count == 0)
    fail_at(egg, found, egg->input->root->span);
  else
    egg->failure = failure_of(found, egg->places.items[places.words[0]], detail);
  egg->failed_call_depth = call_depth;
  for (uint32_t i = 1; i < places.count && i <= MAX_REPORTED_CALLS; i++) {
    Place call = egg->places.items[places.words[i]];
    if (is_apply(call.node)) VECTOR_PUSH(&egg->memory, &egg->failed_calls, call);
  }
}

EggWords egg_place(Egg *egg, int32_t place) {
  const Place *found = &egg->places.items[place];
  egg->span[0] = (int32_t)(found->node->span.from + found->input->offset);
  egg->span[1] = (int32_t)(found->node->span.to + found->input->offset);
  return (EggWords){egg->span, 2};
}
