// The core's interface in terms that wasm can export: numbers and pointers.
// A function that gives a text or words returns their address, and leaves their length in
// last_length. Address 0 means failure.
#include "egg.h"

#include <stdlib.h>

#ifdef __wasm__
#define EXPORT(name) __attribute__((export_name(#name))) wasm_##name
#else
#define EXPORT(name) wasm_##name
#endif

static uint32_t length_of_answer;
static EggStepQuery query;

static const void *text_answer(EggText text) {
  length_of_answer = text.length;
  return text.units;
}

static const void *words_answer(EggWords words) {
  length_of_answer = words.count;
  return words.words;
}

#define TEXT(name) ((EggText){name, name##_length})
#define WORDS(name) ((EggWords){name, name##_length})
#define TEXT_PARAMETER(name) const uint16_t *name, uint32_t name##_length // NOLINT: a declaration
#define WORDS_PARAMETER(name) const int32_t *name, uint32_t name##_length // NOLINT: a declaration

uint32_t EXPORT(lastLength)(void) {
  return length_of_answer;
}

void *EXPORT(allocate)(size_t size) {
  return malloc(size);
}

void EXPORT(release)(void *block) {
  free(block);
}

Egg *EXPORT(create)(EggPurpose purpose, bool extras, size_t memory, uint32_t depth, double steps,
                    bool collect_always) {
  return egg_new(&(EggOptions){.purpose = purpose,
                               .extras = extras,
                               .collect_always = collect_always,
                               .max_memory = memory,
                               .max_call_depth = depth,
                               .max_steps = (int64_t)steps});
}

// Those that need no translating.
#define FORWARD(Result, name, function)                                                            \
  Result EXPORT(name)(Egg * egg) {                                                                 \
    return function(egg);                                                                          \
  }
#define FORWARD_ANSWER(name, answer, function)                                                     \
  const void *EXPORT(name)(Egg * egg) {                                                            \
    return answer(function(egg));                                                                  \
  }

FORWARD(bool, start, egg_start)
FORWARD(const EggValue *, result, egg_result)
FORWARD_ANSWER(failure, text_answer, egg_failure)
FORWARD_ANSWER(tree, words_answer, egg_tree)
FORWARD_ANSWER(outline, text_answer, egg_outline)
FORWARD_ANSWER(check, text_answer, egg_check)
FORWARD_ANSWER(format, text_answer, egg_format)
FORWARD_ANSWER(inspect, text_answer, egg_inspect)
FORWARD_ANSWER(output, text_answer, egg_output)
FORWARD_ANSWER(outputLines, words_answer, egg_output_lines)

void EXPORT(destroy)(Egg *egg) {
  egg_free(egg);
}

void EXPORT(recover)(Egg *egg) {
  egg_recover(egg);
}

bool EXPORT(parse)(Egg *egg, TEXT_PARAMETER(source), uint32_t offset) {
  return egg_read(egg, TEXT(source), offset);
}

const void *EXPORT(parseInSteps)(Egg *egg, TEXT_PARAMETER(source)) {
  return words_answer(egg_read_in_steps(egg, TEXT(source)));
}

bool EXPORT(replaceTree)(Egg *egg, WORDS_PARAMETER(records), TEXT_PARAMETER(texts)) {
  return egg_replace_tree(egg, WORDS(records), TEXT(texts));
}

const void *EXPORT(namesAt)(Egg *egg, TEXT_PARAMETER(source), uint32_t offset) {
  return text_answer(egg_names_at(egg, TEXT(source), offset));
}

bool EXPORT(declareForm)(Egg *egg, TEXT_PARAMETER(name)) {
  return egg_declare_form(egg, TEXT(name));
}

EggStatus EXPORT(run)(Egg *egg, int32_t fuel) {
  return egg_resume(egg, fuel);
}

void EXPORT(timeOut)(Egg *egg, uint32_t milliseconds) {
  egg_time_out(egg, milliseconds);
}

void EXPORT(clearOutput)(Egg *egg) {
  egg_clear_output(egg);
}

// ---- Values

EggType EXPORT(typeOf)(const EggValue *value) {
  return egg_type(value);
}

double EXPORT(numberOf)(const EggValue *value) {
  return egg_number(value);
}

uint32_t EXPORT(lengthOf)(const EggValue *value) {
  return egg_length(value);
}

const EggValue *EXPORT(itemOf)(const EggValue *array, uint32_t index) {
  return egg_item(array, index);
}

const void *EXPORT(stringOf)(Egg *egg, const EggValue *value) {
  return text_answer(egg_string(egg, value));
}

const void *EXPORT(show)(Egg *egg, const EggValue *value, uint32_t max_length) {
  return text_answer(egg_show(egg, value, max_length));
}

EggHandle EXPORT(make)(Egg *egg, EggType type, double number) {
  return egg_make(egg, type, number);
}

EggHandle EXPORT(makeString)(Egg *egg, TEXT_PARAMETER(text)) {
  return egg_make_string(egg, TEXT(text));
}

EggHandle EXPORT(makeArray)(Egg *egg, WORDS_PARAMETER(handles)) {
  return egg_make_array(egg, WORDS(handles));
}

const EggValue *EXPORT(take)(Egg *egg, EggHandle handle) {
  return egg_take(egg, handle);
}

int32_t EXPORT(lend)(Egg *egg, const EggValue *value) {
  return egg_lend(egg, value);
}

EggHandle EXPORT(recall)(Egg *egg, int32_t ticket) {
  return egg_recall(egg, ticket);
}

FORWARD_ANSWER(evicted, words_answer, egg_evicted)
FORWARD(EggInput *, heldInput, egg_held_input)

void EXPORT(clearEvicted)(Egg *egg) {
  egg_clear_evicted(egg);
}

EggHandle EXPORT(rebuild)(Egg *egg, WORDS_PARAMETER(image)) {
  return egg_rebuild(egg, WORDS(image));
}

int32_t EXPORT(relink)(Egg *egg, EggHandle handle, WORDS_PARAMETER(links)) {
  return egg_relink(egg, handle, WORDS(links));
}

void EXPORT(releaseInput)(Egg *egg, EggInput *input) {
  egg_release_input(egg, input);
}

bool EXPORT(bind)(Egg *egg, TEXT_PARAMETER(name), EggHandle value) {
  return egg_bind(egg, TEXT(name), value);
}

const EggValue *EXPORT(hostCall)(Egg *egg) {
  return egg_host_call(egg, &length_of_answer);
}

void EXPORT(hostReturn)(Egg *egg, EggHandle value) {
  egg_return(egg, value);
}

void EXPORT(hostThrow)(Egg *egg) {
  egg_throw(egg);
}

// ---- Tracing. A traced Egg has its module's instance to itself, so one query is enough.

void EXPORT(stopAt)(Egg *egg, double step) {
  egg_stop_at(egg, (int64_t)step, NULL);
}

// `spans` holds the node's from and to, if `has_node`, and then the breakpoints'.
void EXPORT(search)(Egg *egg, WORDS_PARAMETER(spans), double until, bool enter, bool leave,
                    bool notable_only, bool stop_at_first, uint32_t max_call_depth, bool has_node,
                    bool at_breakpoints) {
  uint32_t node_length = has_node ? 2 : 0;
  query = (EggStepQuery){.enter = enter,
                         .leave = leave,
                         .notable_only = notable_only,
                         .stop_at_first = stop_at_first,
                         .max_call_depth = max_call_depth,
                         .node = {spans, node_length},
                         .at_breakpoints = at_breakpoints,
                         .breakpoints = {spans + node_length, spans_length - node_length}};
  egg_stop_at(egg, (int64_t)until, &query);
}

double EXPORT(steps)(const Egg *egg) {
  return (double)egg_steps(egg);
}

double EXPORT(notableSteps)(const Egg *egg) {
  return (double)egg_notable_steps(egg);
}

double EXPORT(foundStep)(const Egg *egg) {
  return (double)egg_found_step(egg);
}

double EXPORT(origin)(Egg *egg) {
  return (double)egg_origin(egg);
}

// ---- Compiling and listings

FORWARD_ANSWER(disassemble, text_answer, egg_disassemble)
FORWARD_ANSWER(compileHosted, text_answer, egg_compile_hosted)

const void *EXPORT(compile)(Egg *egg, TEXT_PARAMETER(messages), bool is_linked) {
  return text_answer(egg_compile(egg, TEXT(messages), is_linked));
}

void EXPORT(raiseFailure)(Egg *egg, WORDS_PARAMETER(places), TEXT_PARAMETER(code), uint32_t detail,
                          uint32_t call_depth) {
  egg_raise(egg, TEXT(code), detail, WORDS(places), call_depth);
}

const void *EXPORT(place)(Egg *egg, int32_t number) {
  return words_answer(egg_place(egg, number));
}
