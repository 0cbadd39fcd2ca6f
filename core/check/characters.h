// Characters that cannot be seen make two names differ that look the same.
#ifndef EGG_CHARACTERS_H
#define EGG_CHARACTERS_H

#include "support/text.h"

// The first character of a name that cannot be seen and that no script needs there, or -1.
int32_t invisible_in(EggText name);

#endif
