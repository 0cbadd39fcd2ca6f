// Finding a program's mistakes of meaning.
#ifndef EGG_CHECK_MEANING_H
#define EGG_CHECK_MEANING_H

#include "check/diagnostics/remarks.h"

// The program has its own top scope and no malformed form. The caller frees them.
Remarks find_remarks(Program *program);

#endif
