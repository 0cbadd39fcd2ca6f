// Stopping at a step, and finding the steps that match a query.
#ifndef EGG_SEEK_H
#define EGG_SEEK_H

#include "egg.h"

// The slow path of ENTER and LEAVE.
EggStatus stop_at_step(Egg *egg);

#endif
