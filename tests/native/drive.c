#include "drive.h"

#include <stdlib.h>
#include <string.h>

enum { FUEL = 50, LONGEST_SHOWN = 10000, INSPECTED_STEPS = 6 };

void require(bool holds, const char *condition) {
  if (holds) return;
  (void)fprintf(stderr, "Failed: %s\n", condition);
  abort();
}

static void put(FILE *out, const char *ascii) {
  if (out) (void)fputs(ascii, out);
}

static void put_text(FILE *out, const uint16_t *units, uint32_t length) {
  put(out, "\"");
  for (uint32_t i = 0; i < length; i++) {
    volatile uint16_t unit = units[i];
    if (out) (void)fprintf(out, "\\u%04x", unit);
  }
  put(out, "\"");
}

// A call that failed must be able to say why, unless memory is still short.
static void read_answer(Egg *egg, EggText answer) {
  if (!answer.units) answer = egg_failure(egg);
  put_text(NULL, answer.units, answer.length);
}

static EggStatus finish(Egg *egg, FILE *out) {
  EggStatus status = EGG_PAUSED;
  for (const char *comma = ""; status == EGG_PAUSED; egg_clear_output(egg)) {
    status = egg_resume(egg, FUEL);
    EggWords lines = egg_output_lines(egg);
    for (uint32_t i = 0, from = 0; i < lines.count; from = (uint32_t)lines.words[i], i += 3) {
      put(out, comma);
      put_text(out, egg_output(egg).units + from, (uint32_t)lines.words[i] - from);
      comma = ",";
    }
  }
  return status;
}

static void run_input(Egg *egg, EggText source, FILE *out) {
  put(out, "{\"output\":[");
  bool is_done = egg_read(egg, source, 0) && egg_start(egg) && finish(egg, out) == EGG_DONE;
  EggText value = is_done ? egg_show(egg, egg_result(egg), LONGEST_SHOWN) : (EggText){0};
  put(out, value.units ? "],\"value\":" : "],\"failure\":");
  if (!value.units) value = egg_failure(egg);
  put_text(out, value.units, value.length);
  put(out, "}\n");
}

void drive_run(const EggOptions *options, EggText source, FILE *out) {
  Egg *egg = egg_new(options);
  if (egg)
    run_input(egg, source, out);
  else
    put(out, "{\"output\":[],\"failure\":\"\"}\n");
  egg_free(egg);
}

static void analyse(Egg *egg, EggText source) {
  bool parses = egg_read(egg, source, 0);
  read_answer(egg, egg_check(egg));
  if (parses) {
    read_answer(egg, egg_outline(egg));
    if (!egg_tree(egg).words) read_answer(egg, (EggText){0});
  }
  read_answer(egg, egg_names_at(egg, source, source.length / 2));
}

static void format_twice(Egg *egg, EggText source) {
  EggText once = egg_read(egg, source, 0) ? egg_format(egg) : (EggText){0};
  if (!once.units) return;
  uint16_t *copy = malloc(once.length * sizeof *copy);
  REQUIRE(copy);
  memcpy(copy, once.units, once.length * sizeof *copy);
  EggText twice = egg_read(egg, (EggText){copy, once.length}, 0) ? egg_format(egg) : (EggText){0};
  if (twice.units) {
    REQUIRE(twice.length == once.length);
    REQUIRE(memcmp(copy, twice.units, once.length * sizeof *copy) == 0);
  }
  free(copy);
}

static void compile(Egg *egg, EggText source) {
  if (egg_read(egg, source, 0)) read_answer(egg, egg_compile(egg, source, true));
}

static void compile_hosted(Egg *egg, EggText source) {
  if (egg_read(egg, source, 0)) read_answer(egg, egg_compile_hosted(egg));
}

static void disassemble(Egg *egg, EggText source) {
  if (egg_read(egg, source, 0) && egg_start(egg)) read_answer(egg, egg_disassemble(egg));
}

static void trace(Egg *egg, EggText source) {
  if (!egg_read(egg, source, 0) || !egg_start(egg)) return;
  for (int64_t i = 0, step = source.length % 4; i < INSPECTED_STEPS; i++, step = step * 3 + 1) {
    egg_stop_at(egg, step, NULL);
    if (finish(egg, NULL) != EGG_AT_STEP) return;
    read_answer(egg, egg_inspect(egg));
  }
}

// The watched parser agrees with the plain one, and every step lies in the text and in a real call.
static void trace_parse(Egg *egg, EggText source) {
  EggWords words = egg_read_in_steps(egg, source);
  EggParseStep step = {0};
  const uint32_t size = sizeof step / sizeof *words.words;
  for (uint32_t at = 0; at < words.count; at += size) {
    int32_t earlier = step.token_from;
    memcpy(&step, words.words + at, sizeof step);
    REQUIRE(earlier <= step.token_from && step.token_to <= (int32_t)source.length);
    REQUIRE(step.node_to <= step.token_to && step.within < (int32_t)(at / size));
  }
  if (step.event == EGG_PARSE_END) REQUIRE(step.depth == 0);
  if (step.event != EGG_PARSE_END) read_answer(egg, (EggText){0});
  if (words.words && egg_read(egg, source, 0)) REQUIRE(step.event == EGG_PARSE_END);
}

// The second input meets all that the first has bound, and the third rebinds an operator.
static void run_session(Egg *egg, EggText source) {
  static const uint16_t rebind[] = u"set(+, -)";
  run_input(egg, source, NULL);
  run_input(egg, source, NULL);
  run_input(egg, (EggText){rebind, sizeof rebind / sizeof *rebind - 1}, NULL);
  run_input(egg, source, NULL);
}

void drive_tools(const EggOptions *options, EggText source) {
  static const struct {
    EggPurpose purpose;
    void (*use)(Egg *egg, EggText source);
  } tools[] = {
      {EGG_FOR_ANALYSIS, analyse},
      {EGG_FOR_ANALYSIS, format_twice},
      {EGG_FOR_RUN, compile},
      {EGG_FOR_RUN, compile_hosted},
      {EGG_FOR_SESSION, compile_hosted},
      {EGG_FOR_RUN, disassemble},
      {EGG_FOR_TRACE, trace},
      {EGG_FOR_SESSION, run_session},
      {EGG_FOR_ANALYSIS, trace_parse},
  };
  for (size_t i = 0; i < sizeof tools / sizeof *tools; i++) {
    EggOptions own = *options;
    own.purpose = tools[i].purpose;
    Egg *egg = egg_new(&own);
    if (egg) tools[i].use(egg, source);
    egg_free(egg);
  }
}
