// Mistakes of meaning: code that is well made, and cannot do what its author must have wanted.
// Each rests on what is certain, so a program about which we know too little gets none.
#ifndef EGG_REMARKS_H
#define EGG_REMARKS_H

#include "check/diagnostics/kinds.h"

// Name, the code of its message, the code of its hint. Both take the text of the remark's subject,
// and the hint also that of its detail. One with no message is a guess, for a run that has not
// ended.
#define REMARKS(X)                                                                                 \
  X(UNCALLED, "neverCalled", "callIt")                                                             \
  X(NUMBER_AS_TEST, "neverFalse", "numberIsTrue")                                                  \
  X(VALUE_AS_TEST, "neverFalse", "valueIsTrue")                                                    \
  X(WRITE_AS_TEST, "neverFalse", "writesInTest")                                                   \
  X(STUCK_LOOP, "faultyLoop", "nothingChanges")                                                    \
  X(WRONG_WAY, "faultyLoop", "movesAway")                                                          \
  X(RESTARTS, "faultyLoop", "startsAgain")                                                         \
  X(NO_WAY_OUT, "faultyLoop", "noBreak")                                                           \
  X(TOTAL_RESTARTS, "unusedValue", "startsAgain")                                                  \
  X(UNTIL, "shortLoop", "whileNotUntil")                                                           \
  X(NEVER_RESET, "shortLoop", "resetCounter")                                                      \
  X(RECURS_AWAY, "faultyRecursion", "recursAway")                                                  \
  X(QUOTED_BOOLEAN, "oddOperand", "quotedBoolean")                                                 \
  X(NO_BASE_CASE, "faultyRecursion", "alwaysRecurs")                                               \
  X(SAME_ARGUMENTS, "faultyRecursion", "sameArguments")                                            \
  X(DROPPED, "unusedValue", "keepIt")                                                              \
  X(DROPPED_TEST, "unusedValue", "onlyCompares")                                                   \
  X(DROPPED_CHOICE, "unusedValue", "noEarlyReturn")                                                \
  X(UNREAD_LOCAL, "hidesOuter", "unreadLocal")                                                     \
  X(UNREAD_PARAMETER, "unusedValue", "ownParameter")                                               \
  X(IGNORED_PARAMETER, "unusedValue", "ignoredParameter")                                          \
  X(FORGETS, "unusedValue", "forgetsCount")                                                        \
  X(ESCAPE, "plainText", "plainBackslash")                                                         \
  X(NAME_IN_TEXT, "plainText", "joinName")                                                         \
  X(QUOTED_NAME, "textNotName", "dropQuotes")                                                      \
  X(LOOP_RESULT, "alwaysFalse", "whileGivesFalse")                                                 \
  X(ARRAYS_COMPARED, "oddOperand", "arrayIdentity")                                                \
  X(ARRAY_ADDED, "oddOperand", "addsArrays")                                                       \
  X(ARRAY_AS_NUMBER, "oddOperand", "arrayAsNumber")                                                \
  X(TEXT_AS_NUMBER, "oddOperand", "textAsNumber")                                                  \
  X(QUOTED_NUMBER, "oddOperand", "quotedNumber")                                                   \
  X(NUMBERS_JOINED, "oddOperand", "joinsNumbers")                                                  \
  X(CHAINED, "oddOperand", "chainedComparison")                                                    \
  X(NO_ITEMS, "oddOperand", "hasNoItems")                                                          \
  X(SWAPPED, "oddOperand", "indexIsSecond")                                                        \
  X(PAST_THE_END, "noSuchItem", "lastIndex")                                                       \
  X(SOME_LOOP, NULL, "mayStayTrue")                                                                \
  X(SOME_RECURSION, NULL, "mayNotStop")                                                            \
  X(CALLS_DATA, "notAFunction", "notAFunction")

typedef enum {
  REMARK_NONE,
#define X(name, ...) REMARK_##name,
  REMARKS(X)
#undef X
} RemarkKind;

typedef struct {
  RemarkKind kind;
  // What to mark, and what its words quote. There may be no detail. That of a call of data is
  // the index that was meant or, with no arguments, the code that was meant as a body.
  const Node *node, *subject, *detail;
  // The loop or the function that it may keep from ending, if any.
  const Node *endless;
  // Every run that ends well evaluates it.
  bool is_sure;
} Remark;

typedef VECTOR(Remark) Remarks;

static inline bool is_guess(const Remark *remark) {
  return remark->kind == REMARK_SOME_LOOP || remark->kind == REMARK_SOME_RECURSION;
}

#endif
