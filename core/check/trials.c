// Parsing, resolving and judging a text that nobody has written.
#include "check/trials.h"

#include "names/resolver.h"
#include "syntax/parser.h"

enum {
  // The allowance, in units of text read. A trial has some overhead even if the text is tiny.
  ALLOWANCE = 150000,
  OVERHEAD = 200,
  MIN_TRIALS = 4,
  // A copy of a longer text's tree might take the memory that reporting its error needs.
  MAX_TRIED_LENGTH = 1 << 20,
};

static Verdict judge(Trials *trials, Program *program, Mistakes *mistakes, const Edits *edits) {
  WayBack way = {.edits = edits};
  if (trials->memory->failed) return (Verdict){0};
  if (!parse(&program->input))
    return (Verdict){.stop = unedited_offset(&way, program->input.failure.span.from)};
  if (!resolve(program)) return (Verdict){0};
  *mistakes = find_mistakes(program);
  Flaw *flaws = arena_allocate(trials->memory, &trials->arena, mistakes->count * sizeof(Flaw));
  if (!flaws) return (Verdict){0};

  Cost oddness = cost_of_oddities(program);
  Verdict verdict = {.parses = true, .cost = oddness, .oddness = oddness, .flaws = flaws};
  for (uint32_t i = 0; i < mistakes->count; i++) {
    const Mistake *mistake = &mistakes->items[i];
    const Node *node = mistake->node;
    Cost cost = cost_of_mistake(mistake);
    if (cost == 0) continue;
    verdict.cost += cost;
    flaws[verdict.flaw_count++] = (Flaw){mistake->kind, unedited_offset(&way, node->span.from),
                                         is_apply(node) && node->count > mistake->arity};
  }
  // One candidate's `set` of a built-in must not be held against the next.
  for (Variable *global = trials->globals.scope.variables; global; global = global->next)
    global->writes = 0;
  return verdict;
}

static void bind(Trials *trials, const Symbol *outside, bool is_form) {
  Symbol *symbol = intern(trials->memory, &trials->symbols, outside->name);
  if (!symbol) return;
  if (is_form) symbol->form = FORM_NONE;
  host_variable(&trials->globals, symbol);
}

// What a host or a session's inputs have bound is simply there. A host's form passes for a
// function.
static void bind_outer_names(Trials *trials, const Globals *globals) {
  for (const Variable *global = globals->scope.variables; global; global = global->next) {
    if (global->is_host_binding || (global->has_define && globals->top == TOP_IS_SHARED))
      bind(trials, global->symbol, false);
  }
  for (uint32_t i = 0; i < globals->host_forms.count; i++)
    bind(trials, globals->host_forms.items[i], true);
}

void open_trials(Trials *trials, const Program *program) {
  Memory *memory = program->input.memory;
  EggText source = program->input.source;
  *trials = (Trials){
      .memory = memory,
      .source = source,
      .symbols = {.extras = program->input.symbols->extras},
      .globals = {.memory = memory, .symbols = &trials->symbols, .top = TOP_IS_OWN},
      .unedited = {.input = {.memory = memory}, .globals = &trials->globals},
  };
  if (source.length > MAX_TRIED_LENGTH) return;
  bind_outer_names(trials, program->globals);
  input_open(&trials->unedited.input, memory, &trials->symbols, source, 0);
  trials->verdict = judge(trials, &trials->unedited, &trials->mistakes, &(Edits){0});
  uint32_t size = source.length + trials->globals.scope.variable_count + OVERHEAD;
  trials->trials_left = MIN_TRIALS + ALLOWANCE / size;
}

void close_trials(Trials *trials) {
  VECTOR_FREE(trials->memory, &trials->mistakes);
  input_close(&trials->unedited.input);
  arena_free(trials->memory, &trials->arena);
  symbols_free(trials->memory, &trials->symbols);
}

Verdict try_edits(Trials *trials, const Edits *edits) {
  if (trials->trials_left == 0) return (Verdict){0};
  trials->trials_left--;
  Builder text = {.memory = trials->memory};
  append_edited(&text, trials->source, (Span){0, trials->source.length}, edits);
  Program program = {.globals = &trials->globals};
  Mistakes mistakes = {0};
  input_open(&program.input, trials->memory, &trials->symbols, builder_text(&text), 0);
  Verdict verdict = judge(trials, &program, &mistakes, edits);
  VECTOR_FREE(trials->memory, &mistakes);
  input_close(&program.input);
  builder_free(&text);
  return verdict;
}

const Flaw *flaw_from(const Verdict *verdict, uint32_t at) {
  uint32_t low = 0, high = verdict->flaw_count;
  while (low < high) {
    uint32_t middle = (low + high) / 2;
    if (verdict->flaws[middle].at < at)
      low = middle + 1;
    else
      high = middle;
  }
  return low < verdict->flaw_count ? &verdict->flaws[low] : NULL;
}

bool has_flaw(const Verdict *verdict, MistakeKind kind, uint32_t at) {
  const Flaw *flaw = flaw_from(verdict, at);
  for (; flaw && flaw < verdict->flaws + verdict->flaw_count && flaw->at == at; flaw++) {
    if (flaw->kind == kind) return true;
  }
  return false;
}

bool is_cured(const Trials *trials, const Verdict *verdict, MistakeKind kind, uint32_t at) {
  return verdict->parses && has_flaw(&trials->verdict, kind, at) && !has_flaw(verdict, kind, at);
}
