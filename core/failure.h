// What can go wrong, as codes. The sentences for them live outside the core.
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

enum { MAX_REPORTED_CALLS = 1000 };

typedef struct {
  FailureCode code;
  // The node is NULL for a failure that has only a span.
  Place place;
  Span span;
  // The parameter count for ARGUMENT_COUNT; a fault's number for HOST_FAILED.
  uint32_t detail;
} Failure;

// Sets the Egg's failure at a span of its current input, and returns false.
bool fail_at(Egg *egg, FailureCode code, Span span);

// A failure in evaluating a node. Its span is the part of the node that is to blame.
Failure failure_of(FailureCode code, Place place, uint32_t detail);

// How a malformed form or a fault fails.
Failure failure_of_malformed(Place place);

// Writes the members of a JSON object: code, name, args.
void append_message(Egg *egg, Builder *out, const Failure *failure);
// Writes the members of a JSON object: from, to, line, column.
void append_position(Builder *out, Input *input, Span span);
// Writes the members of a JSON object for one entry of the Egg call stack.
void append_call(Builder *out, Place call);

#endif
