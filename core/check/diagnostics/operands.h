// Values of the wrong kind. A remark's kind is REMARK_NONE if nothing is amiss.
#ifndef EGG_CHECK_OPERANDS_H
#define EGG_CHECK_OPERANDS_H

#include "check/diagnostics/remarks.h"

// For a value that a form tests, or that `not` does.
Remark remark_on_test(const Inference *inference, const Node *test, const Node *form);
// For an application that is no form.
Remark remark_on_call(const Inference *inference, const Node *call);

#endif
