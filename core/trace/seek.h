// Stopping at a step, and finding the steps that match a query.
#ifndef EGG_SEEK_H
#define EGG_SEEK_H

#include "runtime/vm.h"

typedef struct {
  // Each is negative if there is none.
  int64_t stop_at, found_step;
  const EggStepQuery *query;
} Seeker;

// See egg_stop_at.
void seek(Seeker *seeker, Vm *vm, int64_t step, const EggStepQuery *query);
// As vm_run, but it passes the steps that are not sought.
EggStatus run_to_stop(Seeker *seeker, Vm *vm);

#endif
