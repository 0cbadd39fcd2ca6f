// The insides of an Egg.
#ifndef EGG_INSTANCE_H
#define EGG_INSTANCE_H

#include "input.h"
#include "runtime/vm.h"

struct Egg {
  // First, so that the interpreter's loop reaches its fields at small offsets.
  Vm vm;
  EggOptions options;
  Memory memory;

  Symbols symbols;
  // The built-ins' scope. In a run or a session it is the program's scope too: a program cannot
  // tell hiding a built-in from replacing it.
  Scope globals;
  VECTOR(Symbol *) host_forms;
  Input *input;
  uint32_t input_count;
  // An input has rebound a name that earlier bytecode took to be constant.
  bool has_stale_code;
  // What the numbered places in hosted JavaScript stand for.
  VECTOR(Place) places;

  Failure failure;
  VECTOR(Place) failed_calls;
  uint32_t failed_call_depth;

  // Answers to the host.
  Builder report;
  Words words;
  int32_t span[2];
};

// Every public function that can fail starts with this.
void begin_call(Egg *egg);
// The same, for one that gives a report.
Builder *begin_report(Egg *egg);

#endif
