// What can be told to a learner or an editor about a program, without running it.
#ifndef EGG_CHECK_H
#define EGG_CHECK_H

#include "names/scope.h"

// The report of egg_check. The program is resolved, unless it does not parse.
void append_findings(Builder *out, Program *program);

// Writes more members of a failure's JSON object, each after a comma. Gives the text that is to
// blame, which for a syntax error may lie before the place where the parser gave up.
Span append_advice(Builder *out, Program *program, const Failure *failure);

// The reports of egg_outline and egg_names_at, for a resolved program.
void append_outline(Builder *out, const Program *program);
void append_visible_names(Builder *out, const Program *program, uint32_t offset);

#endif
