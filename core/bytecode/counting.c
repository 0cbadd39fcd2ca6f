// Counting steps without spending time on it.
//
// A step is the chapter's `evaluate` entering or leaving a node, and a step limit must stop a run
// at exactly the right one. Fast code has no instruction for a step. But the compiler knows how
// many lie between any two instructions, so a call pays at once for the whole of its function, as
// if it ran from top to bottom. A jump back pays for what will be repeated, and a jump forward or
// an early return gets back what it has skipped:
//
//   while(<(i, 9),           JUMP       @test            gets back 10
//     set(i, +(i, 1)))       ADD_K      i, i, 1
//                            IF_LESS_K  i, 9, @body      pays 18
//
// So the machine has never taken more steps than it has paid for. When that sum comes near the
// limit, the program is compiled again as careful code: the same instructions with the same
// registers, and between them extra ones that count each step. The run moves over in mid-flight,
// each frame from its instruction to that instruction's twin (see runtime/limits.c).
#include "bytecode/emitter.h"

uint32_t add_link(Emitter *emitter, const Node *node, uint32_t next) {
  Chunk *chunk = emitter->chunk;
  VECTOR_PUSH(emitter->memory, &chunk->links, (Link){node, next, emitter->inlined_calls});
  return chunk->links.count;
}

Steps step_before(Emitter *emitter, const Node *node, Steps rest) {
  emitter->all_steps++;
  uint32_t first = emitter->bytecode->is_careful ? add_link(emitter, node, rest.first) : 0;
  return (Steps){first, rest.count + 1};
}

// A list is built from its end. Only an application of constants has parts that are evaluated.
static Steps steps_before(Emitter *emitter, const Node *constant, Steps rest) {
  rest = step_before(emitter, constant, rest);
  if (is_apply(constant) && !constant->form) {
    for (uint32_t i = constant->count; i-- > 0;)
      rest = steps_before(emitter, constant->args[i], rest);
    rest = steps_before(emitter, constant->callee, rest);
  }
  return step_before(emitter, constant, rest);
}

void emit_count(Emitter *emitter, Steps steps) {
  if (steps.count > 0) emit_extra(emitter, NULL, OP_COUNT, steps.count, steps.first);
}

void take_steps(Emitter *emitter, Steps steps) {
  emitter->steps += steps.count;
  emit_count(emitter, steps);
}

void take_step(Emitter *emitter, const Node *node) {
  take_steps(emitter, step_before(emitter, node, (Steps){0}));
}

void pass_over(Emitter *emitter, const Node *node) {
  take_steps(emitter, steps_before(emitter, node, (Steps){0}));
}

static Label detour(Label *label, Steps steps) {
  return (Label){.then = label->then ? label->then : label, .detour = steps};
}

Label by_leaving(Emitter *emitter, const Node *node, Label *label) {
  return detour(label, step_before(emitter, node, label->detour));
}

Label by_passing_over(Emitter *emitter, const Node *node, Label *label) {
  return detour(label, steps_before(emitter, node, label->detour));
}

void settle_steps(Emitter *emitter, Function *function, uint32_t first_site) {
  Chunk *chunk = emitter->chunk;
  function->steps = (int32_t)emitter->steps;
  if (emitter->all_steps > emitter->bytecode->largest_payment)
    emitter->bytecode->largest_payment = emitter->all_steps;
  for (uint32_t i = first_site; i < chunk->sites.count && !emitter->memory->failed; i++) {
    Site *site = &chunk->sites.items[i];
    site->steps_ahead += function->steps;
    uint32_t *instruction = chunk->code.items + site->offset;
    if (*instruction == OP_RETURN) instruction[2] = (uint32_t)site->steps_ahead;
  }
}
