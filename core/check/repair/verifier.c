// Parsing, resolving and judging a text that nobody has written.
#include "check/repair/verifier.h"

#include "names/resolver.h"
#include "syntax/parser.h"
#include "syntax/scanner.h"

enum {
  // The allowance, in units of text read. Each has some overhead even if the text is tiny.
  ALLOWANCE = 150000,
  OVERHEAD = 200,
  MIN_TRIES = 4,
  // A copy of a longer text's tree might take the memory that reporting its error needs.
  MAX_TRIED_LENGTH = 1 << 20,
  // Of a session's names that the text does not mention, only the latest are copied. Or else each
  // input that fails would cost as much as all before it.
  MAX_UNMENTIONED = 250,
};

static Cost cost_of_mistake(const Mistake *mistake) {
  const Node *node = mistake->node;
  switch (mistake->kind) {
  case MISTAKE_UNBOUND:
  case MISTAKE_UNBOUND_SET:
    return COST_OF_UNBOUND_NAME;
  case MISTAKE_NOT_A_FUNCTION:
    return COST_OF_CALLING_DATA;
  case MISTAKE_INVISIBLE_IN_NAME:
  case MISTAKE_HIDES_OUTER:
    return 0;
  default: {
    Cost cost = is_apply(node) ? cost_of_count(node->form, mistake->arity, node->count) : 0;
    return cost > 0 ? cost : COST_OF_BAD_NAME;
  }
  }
}

static Verdict judge(Verifier *verifier, Program *program, Mistakes *mistakes, const Edits *edits) {
  OffsetMap map = {.edits = edits};
  if (verifier->memory->failed) return (Verdict){0};
  if (!parse(&program->input))
    return (Verdict){.stop = unedited_offset(&map, program->input.failure.span.from)};
  if (!resolve(program)) return (Verdict){0};
  *mistakes = find_mistakes(program);
  Flaw *flaws = arena_allocate(verifier->memory, &verifier->arena, mistakes->count * sizeof(Flaw));
  if (!flaws) return (Verdict){0};

  Cost unusual_cost = cost_of_unusual_code(program);
  Verdict verdict = {
      .parses = true, .cost = unusual_cost, .unusual_cost = unusual_cost, .flaws = flaws};
  for (uint32_t i = 0; i < mistakes->count; i++) {
    const Mistake *mistake = &mistakes->items[i];
    const Node *node = mistake->node;
    Cost cost = cost_of_mistake(mistake);
    if (cost == 0) continue;
    verdict.cost += cost;
    if (mistake->kind == MISTAKE_FUNCTION_COUNT || mistake->kind == MISTAKE_BUILTIN_COUNT ||
        (mistake->kind == MISTAKE_MALFORMED && node->count > mistake->arity))
      verdict.count_cost += cost;
    flaws[verdict.flaw_count++] = (Flaw){mistake->kind, unedited_offset(&map, node->span.from),
                                         is_apply(node) && node->count > mistake->arity};
  }
  // One candidate's `set` of a built-in must not be held against the next.
  for (Variable *global = verifier->globals.scope.variables; global; global = global->next)
    global->writes = 0;
  return verdict;
}

static void bind(Verifier *verifier, const Symbol *outside, bool is_form) {
  Symbol *symbol = intern(verifier->memory, &verifier->symbols, outside->name);
  if (!symbol) return;
  if (is_form) symbol->form = FORM_NONE;
  host_variable(&verifier->globals, symbol);
}

static void bind_global(Verifier *verifier, const Globals *globals, const Variable *global) {
  if (global->is_host_binding || (global->has_define && globals->top == TOP_IS_SHARED))
    bind(verifier, global->symbol, false);
}

// Strings and comments are searched too, since a quote may be what is wrong.
static void bind_mentioned(Verifier *verifier, const Globals *globals) {
  EggText source = verifier->source;
  for (uint32_t from = 0, to = 0; from < source.length; from = ++to) {
    while (to < source.length && is_word_char(source.units[to]))
      to++;
    const Symbol *symbol = find_symbol(globals->symbols, text_slice(source, from, to));
    if (symbol && symbol->global) bind_global(verifier, globals, symbol->global);
  }
}

// What a host or a session's inputs have bound is simply there. A host's form passes for a
// function.
static void bind_outer_names(Verifier *verifier, const Globals *globals) {
  uint32_t count = globals->scope.variable_count;
  uint32_t skipped =
      globals->top == TOP_IS_SHARED && count > MAX_UNMENTIONED ? count - MAX_UNMENTIONED : 0;
  if (skipped > 0) bind_mentioned(verifier, globals);
  for (const Variable *global = globals->scope.variables; global; global = global->next) {
    if (global->number >= skipped) bind_global(verifier, globals, global);
  }
  for (uint32_t i = 0; i < globals->host_forms.count; i++)
    bind(verifier, globals->host_forms.items[i], true);
}

void open_verifier(Verifier *verifier, const Program *program, EggText source) {
  Memory *memory = program->input.memory;
  *verifier = (Verifier){
      .memory = memory,
      .source = source,
      .symbols = {.extras = program->input.symbols->extras},
      .globals = {.memory = memory, .symbols = &verifier->symbols, .top = TOP_IS_OWN},
      .unedited = {.input = {.memory = memory}, .globals = &verifier->globals},
  };
  if (source.length > MAX_TRIED_LENGTH) return;
  bind_outer_names(verifier, program->globals);
  input_open(&verifier->unedited.input, memory, &verifier->symbols, source, 0);
  verifier->verdict = judge(verifier, &verifier->unedited, &verifier->mistakes, &(Edits){0});
  uint32_t size = source.length + verifier->globals.scope.variable_count + OVERHEAD;
  verifier->tries_left = verifier->tries_allowed = MIN_TRIES + ALLOWANCE / size;
}

void close_verifier(Verifier *verifier) {
  VECTOR_FREE(verifier->memory, &verifier->mistakes);
  input_close(&verifier->unedited.input);
  arena_free(verifier->memory, &verifier->arena);
  symbols_free(verifier->memory, &verifier->symbols);
}

Verdict try_edits(Verifier *verifier, const Edits *edits) {
  if (verifier->tries_left == 0) return (Verdict){0};
  verifier->tries_left--;
  Builder text = {.memory = verifier->memory};
  append_edited(&text, verifier->source, (Span){0, verifier->source.length}, edits);
  Program program = {.globals = &verifier->globals};
  Mistakes mistakes = {0};
  input_open(&program.input, verifier->memory, &verifier->symbols, builder_text(&text), 0);
  Verdict verdict = judge(verifier, &program, &mistakes, edits);
  VECTOR_FREE(verifier->memory, &mistakes);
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

bool is_cured(const Verifier *verifier, const Verdict *verdict, MistakeKind kind, uint32_t at) {
  return verdict->parses && has_flaw(&verifier->verdict, kind, at) && !has_flaw(verdict, kind, at);
}
