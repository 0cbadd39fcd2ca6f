// Takes one source through the core, as a host would. The test driver and the fuzzer share it.
#ifndef EGG_DRIVE_H
#define EGG_DRIVE_H

#include "egg.h"

#include <stdio.h>

// Aborts with the condition's text unless it holds.
#define REQUIRE(condition) require(condition, #condition)
void require(bool holds, const char *condition);

// Prints a line of JSON with the output, then the value or the failure, unless `out` is NULL.
void drive_run(const EggOptions *options, EggText source, FILE *out);
// Every tool, a trace and a session. Their answers are read through, for the sanitizers to see.
void drive_tools(const EggOptions *options, EggText source);

#endif
