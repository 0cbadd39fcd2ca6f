// Egg, the language of Eloquent JavaScript chapter 12. This header is the whole interface.
//
//   Egg *egg = egg_new(&options);
//   if (egg_read(egg, source, 0) && egg_start(egg)) {
//     do {
//       status = egg_resume(egg, 10000);
//       ... egg_output, egg_clear_output ...
//     } while (status == EGG_PAUSED);
//   }
//   egg_free(egg);
//
// An Egg holds one set of bindings and reads any number of inputs, one at a time. There is no
// global state, and nothing here exits or calls back, except to allocate. A function that fails
// returns false, EGG_FAILED or a text with NULL units; egg_failure then says why, and the Egg works
// on. Text is UTF-16 and offsets count its units.
//
// Structured answers are reports: JSON, valid until the next call that gives one. They hold codes
// and arguments, never sentences. wasm/library/reports.ts spells out their shapes.
#ifndef EGG_H
#define EGG_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
  EGG_MAX_SOURCE = 16 * 1024 * 1024,
  // The passes over a tree recurse, and this many levels fit a browser worker's stack.
  EGG_MAX_NESTING = 1000,
};

typedef struct Egg Egg;

typedef struct {
  const uint16_t *units;
  uint32_t length;
} EggText;

typedef struct {
  const int32_t *words;
  uint32_t count;
} EggWords;

// ---- Making an Egg

typedef enum {
  // One input, run or compiled as fast as can be.
  EGG_FOR_RUN,
  // Many inputs. A later one may rebind anything that an earlier one uses.
  EGG_FOR_SESSION,
  // One input, never run. The program's scope is kept apart from the built-ins'.
  EGG_FOR_ANALYSIS,
  // One input, run step by step, with every scope kept as the book keeps it.
  EGG_FOR_TRACE,
  // Many inputs as in a session, any of which may be run step by step.
  EGG_FOR_TRACED_SESSION,
} EggPurpose;

typedef struct {
  // As realloc, except that a size of 0 frees. NULL means the C library's.
  void *(*reallocate)(void *user, void *block, size_t size);
  void *user;
  EggPurpose purpose;
  bool extras;
  // For tests: collect at every allocation, and allocate each object by itself.
  bool collect_always;
  // Bytes of values, call frames and earlier inputs. The current one is bounded by EGG_MAX_SOURCE.
  size_t max_memory;
  uint32_t max_call_depth;
  // For each input. Negative means no limit.
  int64_t max_steps;
} EggOptions;

// NULL if there is no memory.
Egg *egg_new(const EggOptions *options);
void egg_free(Egg *egg);

// Why the last call failed: a code, arguments, a place, advice and the Egg call stack.
// Its units are NULL only if there is no memory to say even that.
EggText egg_failure(Egg *egg);

// For a host that can cut a call short, as a JavaScript engine does when its stack overflows: makes
// the Egg fit for use again. Its bindings stay.
void egg_recover(Egg *egg);

// ---- Reading

// Parses a source, which becomes the current input. Any unfinished run is abandoned.
// `offset` is added to this input's spans in failures, output and steps.
bool egg_read(Egg *egg, EggText source, uint32_t offset);

// Trees travel as records in postorder: kind, from, to, and a detail that depends on the kind.
typedef enum {
  EGG_NODE_NUMBER,  // two words: the bytes of a double
  EGG_NODE_STRING,  // out: 0, as the span says it all. In: where it starts in `texts`, its length
  EGG_NODE_WORD,    // out: a number for each distinct name. In: as for a string
  EGG_NODE_APPLY,   // the number of arguments, which precede it, as the operator precedes them
  EGG_NODE_BOOLEAN, // in only: 0 or 1
  EGG_NODE_FAULT,   // in only: evaluating it fails with `hostFailed`, and this number
} EggNodeKind;

// The current input's tree. The words are NULL on failure.
EggWords egg_tree(Egg *egg);

// Replaces the current input's tree, as a host's own special forms do. The host vouches that the
// records make one tree, and that its spans lie in the source.
bool egg_replace_tree(Egg *egg, EggWords records, EggText texts);

// Tells the Egg that the host has a form of this name, so that hints and completions know it.
bool egg_declare_form(Egg *egg, EggText name);

// ---- Tools. Each takes the current input, and all but egg_format need EGG_FOR_ANALYSIS.

// A report of each node's meaning, in the order of egg_tree, and of where each name is bound.
EggText egg_outline(Egg *egg);

// A report of the mistakes that show without running. It also works after egg_read has failed.
EggText egg_check(Egg *egg);

// A report of the names and forms that are visible at an offset. Reads the source itself, which
// need not parse.
EggText egg_names_at(Egg *egg, EggText source, uint32_t offset);

// The same tree and comments, laid out.
EggText egg_format(Egg *egg);

// ---- Values. A pointer to one is valid until the Egg next runs or makes a value.

typedef uint64_t EggValue;

typedef enum {
  EGG_UNDEFINED,
  EGG_BOOLEAN,
  EGG_NUMBER,
  EGG_STRING,
  EGG_ARRAY,
  EGG_FUNCTION,
  EGG_HOST_FUNCTION,
} EggType;

EggType egg_type(const EggValue *value);
// A number; 0 or 1 for a boolean; for a host function, the number that it was made with.
double egg_number(const EggValue *value);
// Of a string or an array.
uint32_t egg_length(const EggValue *value);
// Two arrays are the same array if they are the same EggValue.
const EggValue *egg_item(const EggValue *array, uint32_t index);
// A string's units, which are valid for as long as a report.
EggText egg_string(Egg *egg, const EggValue *value);
// A value as it is shown inside an array, cut at `max_length`.
EggText egg_show(Egg *egg, const EggValue *value, uint32_t max_length);

// A value on its way in. It lasts until egg_take, egg_bind or egg_return takes one. Negative on
// failure.
typedef int32_t EggHandle;

// An undefined, a boolean, a number or a host function, from what egg_number gives for it.
EggHandle egg_make(Egg *egg, EggType type, double number);
EggHandle egg_make_string(Egg *egg, EggText text);
EggHandle egg_make_array(Egg *egg, EggWords handles);

// The value itself, say for egg_show.
const EggValue *egg_take(Egg *egg, EggHandle handle);

// Adds a binding to the built-ins' scope. Call it before the first egg_read.
bool egg_bind(Egg *egg, EggText name, EggHandle value);

// ---- Functions that a host keeps. runtime/loans.h has the idea.

// Gives a ticket to get a function back with, or -1. It is the same for the same function, and is
// good until the function is evicted. Take what is evicted before using any ticket or host number.
int32_t egg_lend(Egg *egg, const EggValue *value);
EggHandle egg_recall(Egg *egg, int32_t ticket);

// What the program can no longer reach; the words are NULL if there is nothing. Each entry is: its
// subject; two words that hold a closure's EggInput, or zeros; how many links and how many words of
// image follow; and those. A subject or a link is a ticket, or ~number for a host function.
EggWords egg_evicted(const Egg *egg);
void egg_clear_evicted(Egg *egg);

// To bring objects back, rebuild them all, then relink each to the handles for its links. That
// gives its new ticket, or -1.
EggHandle egg_rebuild(Egg *egg, EggWords image);
int32_t egg_relink(Egg *egg, EggHandle handle, EggWords links);

// An input that is kept for the host's sake, outside the memory limit, until it is released: one
// with an evicted closure, or with functions in hosted JavaScript.
typedef struct EggInput EggInput;
// The current input if it is such a one, or NULL.
EggInput *egg_held_input(const Egg *egg);
void egg_release_input(Egg *egg, EggInput *input);

// ---- Running

typedef enum {
  EGG_FAILED,
  EGG_DONE,      // egg_result has the value
  EGG_PAUSED,    // out of fuel, or there is output to take
  EGG_HOST_CALL, // see egg_host_call
  EGG_AT_STEP,   // see egg_stop_at
} EggStatus;

// Compiles the current input to bytecode, ready for egg_resume.
bool egg_start(Egg *egg);

// Runs for a while. A unit of fuel is about one call or one pass of a loop, or as much other work.
EggStatus egg_resume(Egg *egg, int32_t fuel);

// The core has no clock. After EGG_PAUSED, this fails the run where it is, as past a time limit.
void egg_time_out(Egg *egg, uint32_t milliseconds);

const EggValue *egg_result(const Egg *egg);

// What was printed since egg_clear_output: the lines end to end, and for each line three words:
// where it ends, and the span of the application that printed it.
EggText egg_output(const Egg *egg);
EggWords egg_output_lines(const Egg *egg);
void egg_clear_output(Egg *egg);

// After EGG_HOST_CALL: the function, followed by its `count` arguments. Answer with egg_return or
// with egg_throw, which fails the run at that call.
const EggValue *egg_host_call(const Egg *egg, uint32_t *count);
void egg_return(Egg *egg, EggHandle value);
void egg_throw(Egg *egg);

// After egg_start: a report of the bytecode, linked to the source.
EggText egg_disassemble(Egg *egg);

// ---- Tracing, with EGG_FOR_TRACE or EGG_FOR_TRACED_SESSION. All of a trace's state is in memory
// from `reallocate`, so a host goes back by restoring a copy of that memory.

typedef struct {
  bool enter, leave;
  bool notable_only;
  // Stop at the first match, or note the last one and go on.
  bool stop_at_first;
  uint32_t max_call_depth;
  // Pairs of from and to: the node's exact span, or none; and the breakpoints, if they matter.
  EggWords node;
  bool at_breakpoints;
  EggWords breakpoints;
} EggStepQuery;

// egg_resume gives EGG_AT_STEP on reaching this step; a negative one is never reached. The steps
// up to it are held against the query, if there is one, which must outlive them.
void egg_stop_at(Egg *egg, int64_t step, const EggStepQuery *query);
// How many steps are behind us, which is the number of the next one.
int64_t egg_steps(const Egg *egg);
// How many of those were notable, as a query means it.
int64_t egg_notable_steps(const Egg *egg);
// The step that last matched since egg_stop_at, or -1.
int64_t egg_found_step(const Egg *egg);
// After EGG_AT_STEP: a report of the step, its scopes and its calls.
EggText egg_inspect(Egg *egg);
// After EGG_AT_STEP: the step that made the undefined or NaN that this step's value is, holds or
// spells out, or -1.
int64_t egg_origin(Egg *egg);

// ---- Watching the parser

typedef enum {
  EGG_PARSE_START,
  // parseExpression has matched an atom.
  EGG_PARSE_WORD,
  EGG_PARSE_NUMBER,
  EGG_PARSE_STRING,
  // parseApply has read `(`, `,` or `)`, or has found no `(` and returns.
  EGG_PARSE_OPEN,
  EGG_PARSE_COMMA,
  EGG_PARSE_CLOSE,
  EGG_PARSE_RETURN,
  // With extras: a further expression at the top, and at the end the `do` around them all.
  EGG_PARSE_ANOTHER,
  EGG_PARSE_IMAGINED_WORD,
  EGG_PARSE_IMAGINED_DO,
  // The last step is one of these.
  EGG_PARSE_END,
  EGG_PARSE_NO_EXPRESSION,
  EGG_PARSE_NO_COMMA,
  EGG_PARSE_NO_END,
  EGG_PARSE_TOO_DEEP,
} EggParseEvent;

typedef struct {
  int32_t event;
  // The token that decided it, and the node that it finished or has in hand.
  int32_t token_from, token_to, node_from, node_to;
  // The step that began the innermost call that was under way before this one, or -1.
  int32_t within;
  // The unfinished calls, counting the one that this step may begin.
  int32_t depth;
} EggParseStep;

// As egg_read, but it gives the parser's steps end to end. If the last is no EGG_PARSE_END,
// egg_failure says why. The words are NULL if there are no steps to give.
EggWords egg_read_in_steps(Egg *egg, EggText source);

// ---- Compiling to JavaScript

// The current input as a stand-alone program; if `is_linked`, in a report that links it to the
// source. `messages` has a line for each failure, "code text", where {0} stands for its argument.
EggText egg_compile(Egg *egg, EggText messages, bool is_linked);

// The current input as the body of a function of one parameter, `$host`, through which it prints,
// fails and keeps bindings. See core/javascript/helpers.c for what it asks of that host.
EggText egg_compile_hosted(Egg *egg);

// Makes a failure of hosted code the Egg's own, for egg_failure to report. `places` are those that
// the code gave to its host: where it failed, then its innermost calls, of `call_depth` in all.
void egg_raise(Egg *egg, EggText code, uint32_t detail, EggWords places, uint32_t call_depth);

// The span of a place in hosted code: from and to.
EggWords egg_place(Egg *egg, int32_t place);

#endif
