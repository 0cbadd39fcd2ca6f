// Functions that cross to the host, and the host's functions that cross to us.
//
// A host may keep a function that it was passed and hand it back much later, or it may drop it at
// once, and it never says which: its own collector decides, in its own time. If we kept all that it
// might hand back, `while(true, on(fun(1)))` would fill the heap.
//
// So we keep a lent object only while the program itself can reach it. After that it is evicted:
// the host is given an image of it, to keep beside its stand-in for the function, or to drop with
// it.
//
//        the host                               the heap
//   stand-in -> image of the closure
//                 `-> image of its record
//                       `-> ticket 7 ---------> an array that the program still has
//
// What an evicted object refers to is lent in its turn, so that nothing is ever in two places. If
// the function does come back, its images are rebuilt, and no program can tell that it was away.
#ifndef EGG_LOANS_H
#define EGG_LOANS_H

#include "runtime/heap.h"

typedef enum { HOST_FUNCTION_GONE, HOST_FUNCTION_HELD, HOST_FUNCTION_MARKED } HostFunctionState;

typedef struct {
  // By ticket. One that is not in use holds no function or object.
  VECTOR(Value) values;
  // No ticket before this one is free.
  uint32_t first_free;
  // A hash table from value to ticket + 1. Stale entries stay in it until it is next made.
  Words index;
  uint32_t indexed;

  // A HostFunctionState for each of the host's numbers.
  VECTOR(uint8_t) host_functions;
  uint32_t new_host_functions;

  // See egg_evicted. Words past `evicted_count` are of an eviction that did not finish.
  Words evicted;
  uint32_t evicted_count;
} Loans;

// The same value has the same ticket until it is evicted. -1 if there is no memory.
int32_t lend(Vm *vm, Value value);
// May collect. VALUE_FAILED if there is no memory.
Value borrow_host_function(Vm *vm, uint32_t number);

// For the collector, once it has marked what the program can reach. False if the lent objects must
// stay, and be marked too.
bool evict_unmarked(Vm *vm);
// The host has read what was evicted, so those tickets can be used again.
void clear_evicted(Loans *loans);

// An object from its image, with a hole for each link. May collect.
Value rebuild(Vm *vm, EggWords image);
// Fills the holes in order, from the machine's handles.
void relink(Vm *vm, Value value, EggWords handles);

void loans_free(Memory *memory, Loans *loans);

static inline bool is_host_function(Value value) {
  return has_tag(value, TAG_NATIVE) && payload(value) >= BUILTIN_COUNT;
}

static inline uint32_t host_number(Value value) {
  return payload(value) - BUILTIN_COUNT;
}

#endif
