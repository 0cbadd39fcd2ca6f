// Characters that pass for others, or for nothing at all.
#ifndef EGG_CHARACTERS_H
#define EGG_CHARACTERS_H

#include "support/text.h"

// The first character of a name that cannot be seen and that no script needs there, or -1.
int32_t invisible_in(EggText name);

bool is_curly_quote(Char unit);

#endif
