// Making an Egg, and saying why a call of it failed.
#include "api/instance.h"
#include "check/check.h"
#include "runtime/strings.h"

static TopScope top_scope_for(EggPurpose purpose) {
  if (purpose == EGG_FOR_RUN) return TOP_IS_GLOBAL;
  return purpose == EGG_FOR_SESSION || purpose == EGG_FOR_TRACED_SESSION ? TOP_IS_SHARED
                                                                         : TOP_IS_OWN;
}

static CodeKind code_kind_for(const EggOptions *options) {
  bool is_traced = options->purpose == EGG_FOR_TRACE || options->purpose == EGG_FOR_TRACED_SESSION;
  return is_traced ? CODE_TRACED : CODE_PLAIN;
}

static Value make_string(void *vm, EggText text) {
  return string_literal(vm, text);
}

Egg *egg_new(const EggOptions *options) {
  Memory memory = memory_from(options);
  Egg *egg = memory_resize(&memory, NULL, sizeof(Egg));
  if (!egg) return NULL;
  *egg = (Egg){
      .options = *options,
      .memory = memory,
      .symbols = {.extras = options->extras},
      .globals = {.memory = &egg->memory,
                  .symbols = &egg->symbols,
                  .top = top_scope_for(options->purpose)},
      .bytecode = {.globals = &egg->globals,
                   .kind = code_kind_for(options),
                   .make_string = make_string,
                   .machine = &egg->vm},
      .report = {.memory = &egg->memory},
  };
  Limits limits = {options->max_memory, options->max_call_depth, options->max_steps,
                   options->collect_always};
  vm_init(&egg->vm, &egg->bytecode, limits, &egg->failure, &egg->traceback);
  return egg;
}

void egg_free(Egg *egg) {
  if (!egg) return;
  Memory *memory = &egg->memory;
  vm_free(&egg->vm);
  bytecode_free(&egg->bytecode);
  symbols_free(memory, &egg->symbols);
  VECTOR_FREE(memory, &egg->globals.host_forms);
  VECTOR_FREE(memory, &egg->hosting.places);
  VECTOR_FREE(memory, &egg->traceback.calls);
  VECTOR_FREE(memory, &egg->words);
  builder_free(&egg->report);
  memory_free(memory, egg);
}

void begin_call(Egg *egg) {
  egg->memory.failed = false;
  egg->failure = (Failure){.code = FAILURE_OUT_OF_MEMORY};
  egg->traceback.calls.count = egg->traceback.depth = 0;
}

Builder *begin_report(Egg *egg) {
  begin_call(egg);
  egg->report.count = 0;
  return &egg->report;
}

// The option that a run has run into, if it has.
static double limit_reached(const EggOptions *options, FailureCode code) {
  if (code == FAILURE_CALL_DEPTH_LIMIT) return options->max_call_depth;
  return code == FAILURE_STEP_LIMIT ? (double)options->max_steps : (double)options->max_memory;
}

EggText egg_failure(Egg *egg) {
  Failure *failure = &egg->failure;
  if (egg->memory.failed) {
    failure->code = FAILURE_OUT_OF_MEMORY;
    egg->memory.failed = false;
  }
  failure->limit = limit_reached(&egg->options, failure->code);
  Builder *out = &egg->report;
  out->count = 0;
  append(out, "{");
  append_message(out, failure);
  append(out, ",");
  append_position(out, failure->place.input, failure->span);
  // Every input of an Egg is the start of a Program.
  if (failure->place.input) append_advice(out, (Program *)failure->place.input, failure);
  append(out, ",'callDepth':%u,'calls':[", egg->traceback.depth);
  for (uint32_t i = 0; i < egg->traceback.calls.count; i++) {
    append_comma(out);
    append(out, "{");
    append_call(out, egg->traceback.calls.items[i]);
    append(out, "}");
  }
  append(out, "]}");
  return builder_text(out);
}
