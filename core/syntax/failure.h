// What can go wrong. Where the chapter throws, we return false or NULL and leave a Failure behind:
// a code and a place. The sentences, in each language, live outside the core.
#ifndef EGG_FAILURE_H
#define EGG_FAILURE_H

#include "syntax/tree.h"

// Name, code in reports, kind of error.
#define FAILURES(X)                                                                                \
  X(OUT_OF_MEMORY, "outOfMemory", "RangeError")                                                    \
  X(SOURCE_LIMIT, "sourceLimit", "RangeError")                                                     \
  X(NESTING_LIMIT, "nestingLimit", "RangeError")                                                   \
  X(CALL_DEPTH_LIMIT, "callDepthLimit", "RangeError")                                              \
  X(MEMORY_LIMIT, "memoryLimit", "RangeError")                                                     \
  X(STEP_LIMIT, "stepLimit", "RangeError")                                                         \
  X(TIME_LIMIT, "timeLimit", "RangeError")                                                         \
  X(STACK_OVERFLOW, "stackOverflow", "RangeError")                                                 \
  X(STRING_LIMIT, "stringLimit", "RangeError")                                                     \
  X(UNEXPECTED_SYNTAX, "unexpectedSyntax", "SyntaxError")                                          \
  X(EXPECTED_COMMA, "expectedComma", "SyntaxError")                                                \
  X(TRAILING_TEXT, "trailingText", "SyntaxError")                                                  \
  X(FORM_COUNT, "formCount", "SyntaxError")                                                        \
  X(BAD_DEFINE, "badDefine", "SyntaxError")                                                        \
  X(BAD_SET, "badSet", "SyntaxError")                                                              \
  X(NO_BODY, "noBody", "SyntaxError")                                                              \
  X(BAD_PARAMETER, "badParameter", "SyntaxError")                                                  \
  X(UNDEFINED_BINDING, "undefinedBinding", "ReferenceError")                                       \
  X(UNDEFINED_SET, "undefinedSet", "ReferenceError")                                               \
  X(NOT_A_FUNCTION, "notAFunction", "TypeError")                                                   \
  X(ARGUMENT_COUNT, "argumentCount", "TypeError")                                                  \
  X(LENGTH_OF_UNDEFINED, "lengthOfUndefined", "TypeError")                                         \
  X(ELEMENT_OF_UNDEFINED, "elementOfUndefined", "TypeError")                                       \
  X(APPEND_TO_NON_ARRAY, "appendToNonArray", "TypeError")                                          \
  X(HOST_FAILED, "hostFailed", "TypeError")

typedef enum {
#define X(name, ...) FAILURE_##name,
  FAILURES(X)
#undef X
      FAILURE_COUNT
} FailureCode;

typedef struct {
  const char *code, *kind;
} FailureInfo;

extern const FailureInfo failure_info[FAILURE_COUNT];

typedef struct Input Input;

// A node, and the input that it is in.
typedef struct {
  Input *input;
  const Node *node;
} Place;

typedef VECTOR(Place) Places;

enum { MAX_REPORTED_CALLS = 1000 };

// The Egg calls that were under way at a failure: how many, and the innermost ones.
typedef struct {
  uint32_t depth;
  Places calls;
} Traceback;

typedef struct {
  FailureCode code;
  // The node is NULL for a failure that has only a span.
  Place place;
  Span span;
  // The parameter count for ARGUMENT_COUNT; a fault's number for HOST_FAILED; the milliseconds for
  // TIME_LIMIT.
  uint32_t detail;
  // For a limit that the host has chosen: its size.
  double limit;
  // For NOT_A_FUNCTION, if the engine knows it: the value, as it is shown and cut short.
  EggText value;
  // For the limits on steps and time: the run is kept going by a recursion, rather than by a loop.
  bool is_in_recursion;
} Failure;

// A failure that no one node is to blame for. The input may be NULL.
Failure failure_at(FailureCode code, Input *input, Span span);

// A failure in evaluating a node. Its span is the part of the node that is to blame.
Failure failure_of(FailureCode code, Place place, uint32_t detail);

// How a malformed form or a fault fails.
Failure failure_of_malformed(Place place);

// Writes the members of a JSON object: code, name, args.
void append_message(Builder *out, const Failure *failure);
// Writes the members of a JSON object: from, to, line, column.
void append_position(Builder *out, Input *input, Span span);
// Writes the members of a JSON object for one entry of the Egg call stack.
void append_call(Builder *out, Place call);

#endif
