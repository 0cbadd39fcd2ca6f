// The insides of an Egg: one of each layer's parts, wired together. Only this folder sees it. Each
// public function picks out what a pass needs, calls it, and turns its failure into the Egg's.
#ifndef EGG_INSTANCE_H
#define EGG_INSTANCE_H

#include "javascript/javascript.h"
#include "trace/seek.h"

struct Egg {
  EggOptions options;
  Memory memory;

  Symbols symbols;
  Globals globals;
  Bytecode bytecode;
  Vm vm;
  Seeker seeker;
  Hosting hosting;
  // Of a session's earlier inputs: those that may be spent, and those that only the host holds.
  size_t waiting_bytes, held_bytes;

  Failure failure;
  Traceback traceback;

  // Answers to the host.
  Builder report;
  Words words;
  int32_t span[2];
};

// Every public function that can fail starts with this.
void begin_call(Egg *egg);
// The same, for one that gives a report.
Builder *begin_report(Egg *egg);

// Makes a source the current input, as yet without a tree.
bool open_input(Egg *egg, EggText source, uint32_t offset);
// sessions.c. The first is for when an input has been opened, and the second once it is resolved.
void retire_previous_input(Egg *egg);
bool make_room_for_input(Egg *egg);
// Passes on whether a pass over the current input went well. If not, its failure is the Egg's.
bool adopt_failure(Egg *egg, bool is_well);

static inline Program *current_program(const Egg *egg) {
  return &egg->bytecode.newest->program;
}

static inline Input *current_input(const Egg *egg) {
  return &current_program(egg)->input;
}

#endif
