// What can be told to a learner about a program. Each part uses only those before it:
//
//   editor/       what each node means, and which names are in sight
//   diagnostics/  what is wrong with a program that parses, and with what it means
//   repair/       the search for the text that was meant
//   hints/        what to say about each mistake, and which fix to offer
//   report.c      all of it as JSON
#ifndef EGG_CHECK_H
#define EGG_CHECK_H

#include "names/scope.h"

// The report of egg_check. The program is resolved, unless it does not parse.
void append_findings(Builder *out, Program *program);

// Writes more members of a failure's JSON object, each after a comma. Gives the text that is to
// blame, which for a syntax error may lie before the place where the parser gave up.
Span append_advice(Builder *out, Program *program, const Failure *failure);

#endif
