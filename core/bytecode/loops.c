// A loop's test is at its bottom, so that each pass takes one jump.
//
// Instructions work on registers, and a variable of an outer scope has to be fetched each time it
// is read. But a loop that calls nothing is the only code that can change one while it runs. It
// fetches them once, before it starts, and a `set` then writes both the copy and the variable.
#include "bytecode/expressions.h"

// Each costs an instruction even if the loop never runs.
enum { MOST_COPIES = 12 };

typedef struct {
  const Node *words[MOST_COPIES];
  uint32_t count;
} Reads;

static void note_read(Emitter *emitter, const Node *word, Reads *reads) {
  Value constant;
  // What lives in a register is the frame's own, or else an inlined function's parameter.
  if (!word->is_certain || location_of(word->variable).storage == IN_REGISTER ||
      is_in_frame(emitter, word->variable) || find_constant(emitter, word, &constant))
    return;
  for (uint32_t i = 0; i < reads->count; i++) {
    if (reads->words[i]->variable == word->variable) return;
  }
  if (reads->count < MOST_COPIES) reads->words[reads->count++] = word;
}

// False if something in the node may write a variable behind the loop's back.
static bool find_reads(Emitter *emitter, const Node *node, Reads *reads) {
  if (is_word(node)) note_read(emitter, node, reads);
  Flow flow = form_info[node->form].flow;
  if (!is_apply(node) || node->is_malformed || flow == FLOW_DEFERS) return true;
  if (flow == FLOW_BINDS || flow == FLOW_ASSIGNS)
    return node->args[0]->is_certain && find_reads(emitter, node->args[1], reads);
  if (!node->form && !applied_builtin(node)) {
    const Node *body = inlined_body(emitter, node);
    if (!body || !find_reads(emitter, body, reads)) return false;
  }
  for (uint32_t i = 0; i < node->count; i++) {
    if (!find_reads(emitter, node->args[i], reads)) return false;
  }
  return true;
}

static void emit_loop(Emitter *emitter, const Node *node) {
  Label body = {0}, test = {0};
  emit(emitter, node, OP_JUMP, &test);
  place_label(emitter, &body);
  compile_for_effect(emitter, node->args[1]);
  place_label(emitter, &test);
  compile_branch(emitter, node->args[0], true, &body);
}

// Apart, so that its arrays are on the C stack only once, however deeply loops nest.
__attribute__((noinline)) static bool emit_loop_with_copies(Emitter *emitter, const Node *node) {
  Reads reads = {0};
  if (!find_reads(emitter, node, &reads)) return false;
  const Alias *outer_aliases = emitter->aliases;
  Alias copies[MOST_COPIES];
  for (uint32_t i = 0; i < reads.count; i++) {
    Register copy = new_registers(emitter, 1);
    emit_read(emitter, reads.words[i], copy);
    copies[i] = (Alias){reads.words[i]->variable, {.in = copy}, emitter->aliases};
    emitter->aliases = &copies[i];
  }
  emitter->has_copies = true;
  emit_loop(emitter, node);
  emitter->has_copies = false;
  emitter->aliases = outer_aliases;
  return true;
}

void compile_loop(Emitter *emitter, const Node *node) {
  bool may_copy = !emitter->has_copies && is_worth_effort(emitter);
  if (!may_copy || !emit_loop_with_copies(emitter, node)) emit_loop(emitter, node);
}
