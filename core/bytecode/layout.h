// Where each variable lives, and what a call of each function needs.
//
// The chapter puts every binding of a call in a scope object. Most are seen by that call alone, so
// we keep them in its frame, a stretch of the machine's stack, which costs nothing to make:
//
//           base
//            v
//   +--------+-------+-----------+--------------+-------------+
//   | return | scope | arguments | its defines  | temporaries |
//   +--------+-------+-----------+--------------+-------------+
//       -2      -1     0 ...
//
// Each of these slots from `base` up is called a register. A caller evaluates the arguments into
// its last temporaries, where they are the new frame's first registers. The program's own frame is
// at the bottom of the stack, and its first registers are the globals.
//
// A variable that a closure can see may outlive the call. It lives in a scope record on the heap,
// and the records are chained as the book's scopes are, leaving out the functions that need none:
//
//   frame's scope --> +--------+----+-----+-----+      +--------+----+-----+
//                     | parent | id |  a  |  b  |  +-> | parent | id |  n  |
//                     +---|----+----+-----+-----+  |   +--------+----+-----+
//                         +------------------------+
//
// A trace gives every call a record with all its variables, and only there does it have an id.
#ifndef EGG_LAYOUT_H
#define EGG_LAYOUT_H

#include "names/scope.h"

typedef uint32_t Register;

enum { FRAME_RETURN = -2, FRAME_SCOPE = -1, FRAME_HEADER = 2 };

typedef enum { IN_REGISTER, IN_RECORD, IN_GLOBAL } Storage;

typedef struct {
  Storage storage;
  // Its register, or its place in the record.
  uint32_t slot;
} Location;

// A `fun`, or the program's own code.
typedef struct Function {
  uint32_t arity;
  const uint32_t *code;
  // What a call pays in advance. See counting.c.
  int32_t steps;
  uint32_t code_offset;
  const Scope *scope;
  // The registers that its variables take.
  uint32_t register_count;
  // The items of its record, or 0 if it needs none.
  uint32_t record_size;
  // The records in the chain that its code sees, its own included.
  uint32_t level;
} Function;

typedef struct {
  // By a scope's number, and by the number of a variable that is not global.
  Function *functions;
  Location *locations;
} Layout;

// False if there is no memory.
bool lay_out(Layout *layout, Program *program, bool is_traced);

#endif
