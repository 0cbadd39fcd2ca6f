// The instruction set. The enum, the sizes, the emitter, the interpreter's dispatch, its general
// path and the disassembler all come from these tables.
//
// An instruction is a 32-bit opcode and then its operands, so no function is too large for it.
//   d  a register that it writes    r  one that it reads    g  a global's register
//      (all three as byte offsets, which saves the interpreter a shift)
//   n  a whole number               s  a number of steps, which the emitter fills in
//   k  a value, in two words        p  a pointer, in two words
//   j  a jump, in two words: how many bytes from this operand, and what it costs in steps
#ifndef EGG_OPCODES_H
#define EGG_OPCODES_H

#include "syntax/vocabulary.h"

// clang-format off

// Name, operands, the built-in that it applies, and for a branch the result on which it jumps.
// In the comments a, b, c and e are the operands in order.
#define OPCODES(X)                                                                                 \
  X(MOVE, "dr", NONE, 0)                 /* a = b */                                               \
  X(CONSTANT, "dk", NONE, 0)             /* a = b */                                               \
  X(GET_GLOBAL, "dg", NONE, 0)           /* a = b */                                               \
  X(SET_GLOBAL, "gr", NONE, 0)           /* a = b */                                               \
  X(GET_SLOT, "dn", NONE, 0)             /* a = item b of the scope's record */                    \
  X(SET_SLOT, "nr", NONE, 0)             /* item a of the scope's record = b */                    \
  X(GET_OUTER, "dnn", NONE, 0)           /* a = item c of the record b levels out */               \
  X(SET_OUTER, "nnr", NONE, 0)           /* item b of the record a levels out = c */               \
  X(LOOK_UP, "drpn", NONE, 0)            /* a = b; if unset, what variable c hides, at level e */  \
  X(SET_IF_UNSET, "rrpnj", NONE, 0)      /* if a is unset, set what c hides to b, and jump */      \
  X(OPEN_SCOPE, "n", NONE, 0)            /* scope = a record of a items, in the present scope */   \
  X(CLOSURE, "dp", NONE, 0)              /* a = function b, closed over the scope */               \
  X(ADD, "drr", ADD, 0)                  /* a = b + c, and so on down to ELEMENT */                \
  X(ADD_K, "drk", ADD, 0)                                                                          \
  X(K_ADD, "dkr", ADD, 0)                                                                          \
  X(SUBTRACT, "drr", SUBTRACT, 0)                                                                  \
  X(SUBTRACT_K, "drk", SUBTRACT, 0)                                                                \
  X(K_SUBTRACT, "dkr", SUBTRACT, 0)                                                                \
  X(MULTIPLY, "drr", MULTIPLY, 0)                                                                  \
  X(MULTIPLY_K, "drk", MULTIPLY, 0)                                                                \
  X(DIVIDE, "drr", DIVIDE, 0)                                                                      \
  X(DIVIDE_K, "drk", DIVIDE, 0)                                                                    \
  X(REMAINDER, "drr", REMAINDER, 0)                                                                \
  X(REMAINDER_K, "drk", REMAINDER, 0)                                                              \
  X(EQUAL, "drr", EQUAL, 0)                                                                        \
  X(UNEQUAL, "drr", UNEQUAL, 0)                                                                    \
  X(LESS, "drr", LESS, 0)                                                                          \
  X(AT_MOST, "drr", AT_MOST, 0)                                                                    \
  X(NOT, "dr", NOT, 0)                                                                             \
  X(FLOOR, "dr", FLOOR, 0)                                                                         \
  X(LENGTH, "dr", LENGTH, 0)                                                                       \
  X(ELEMENT, "drr", ELEMENT, 0)                                                                    \
  X(ELEMENT_AT, "drn", ELEMENT, 0)       /* a = element(b, c) */                                   \
  X(LOW_BITS, "drn", REMAINDER, 0)       /* a = b % c, where c is a power of two */                \
  X(PAIR, "drr", ARRAY, 0)               /* a = array(b, c) */                                     \
  X(ARRAY, "drn", NONE, 0)               /* a = an array of the c registers from b */              \
  X(BUILTIN, "drnn", NONE, 0)            /* a = built-in e of the c registers from b */            \
  X(JUMP, "j", NONE, 0)                                                                            \
  X(IF_FALSE, "rj", NONE, 1)             /* jump if a is false */                                  \
  X(UNLESS_FALSE, "rj", NONE, 0)         /* jump unless a is false */                              \
  X(IF_EQUAL, "rrj", EQUAL, 1)           /* jump if a == b, and so on down to the calls */         \
  X(UNLESS_EQUAL, "rrj", EQUAL, 0)                                                                 \
  X(IF_EQUAL_K, "rkj", EQUAL, 1)                                                                   \
  X(UNLESS_EQUAL_K, "rkj", EQUAL, 0)                                                               \
  X(IF_LESS, "rrj", LESS, 1)                                                                       \
  X(UNLESS_LESS, "rrj", LESS, 0)                                                                   \
  X(IF_LESS_K, "rkj", LESS, 1)                                                                     \
  X(UNLESS_LESS_K, "rkj", LESS, 0)                                                                 \
  X(IF_GREATER_K, "rkj", GREATER, 1)                                                               \
  X(UNLESS_GREATER_K, "rkj", GREATER, 0)                                                           \
  X(IF_AT_MOST, "rrj", AT_MOST, 1)                                                                 \
  X(UNLESS_AT_MOST, "rrj", AT_MOST, 0)                                                             \
  X(IF_AT_MOST_K, "rkj", AT_MOST, 1)                                                               \
  X(UNLESS_AT_MOST_K, "rkj", AT_MOST, 0)                                                           \
  X(IF_AT_LEAST_K, "rkj", AT_LEAST, 1)                                                             \
  X(UNLESS_AT_LEAST_K, "rkj", AT_LEAST, 0)                                                         \
  X(CALLEE, "dr", NONE, 0)               /* a = b, which must be a function */                     \
  /* A call ends with its first argument's register and its result's, where RETURN finds them. */  \
  X(CALL, "rnrd", NONE, 0)               /* call a with b arguments */                             \
  X(CALL_TOP, "prd", NONE, 0)            /* call function a, which sees no record */               \
  X(CALL_INNER, "pnrd", NONE, 0)         /* call function a in the record b levels out */          \
  X(RETURN, "rs", NONE, 0)               /* give a to the caller, having skipped b steps */        \
  X(HALT, "r", NONE, 0)                  /* give a to the host */                                  \
  X(FAIL, "", NONE, 0)                   /* fail, as this malformed form does */                   \
  X(COUNT, "nn", NONE, 0)                /* in careful code: take a steps, listed from link b */   \
  X(NEED_CALLS, "n", NONE, 0)            /* in careful code: fail unless a more calls would fit */ \
  X(NUMBER_SCOPE, "", NONE, 0)           /* give the scope's record the next id */                 \
  X(ENTER, "p", NONE, 0)                 /* a step: evaluation a begins */                         \
  X(LEAVE, "p", NONE, 0)                 /* a step: evaluation a ends */

// Two instructions in a row can run on one dispatch: the first takes the pair's opcode, and the
// second stays as it is. The pairs are whole families, not the habits of any one program.
// More of them gain nothing, and at about twice as many V8 compiles the whole loop a fifth slower.
#define PAIRS_WITH_ARITHMETIC(X, first)                                                            \
  X(first, ADD) X(first, ADD_K) X(first, SUBTRACT) X(first, SUBTRACT_K) X(first, MULTIPLY)
#define PAIRS_WITH_TESTS(X, first)                                                                 \
  X(first, IF_LESS) X(first, IF_LESS_K) X(first, UNLESS_LESS) X(first, UNLESS_LESS_K)              \
  X(first, UNLESS_EQUAL) X(first, UNLESS_EQUAL_K)
#define PAIRS_WITH_CALLS(X, first)                                                                 \
  X(first, MOVE) X(first, CALL) X(first, CALL_TOP) X(first, RETURN)
#define PAIRS_WITH_ALL(X, first)                                                                   \
  PAIRS_WITH_ARITHMETIC(X, first) PAIRS_WITH_TESTS(X, first) PAIRS_WITH_CALLS(X, first)

#define PAIRS(X)                                                                                   \
  PAIRS_WITH_ALL(X, ADD) PAIRS_WITH_ALL(X, ADD_K) PAIRS_WITH_ALL(X, SUBTRACT_K)                    \
  PAIRS_WITH_ALL(X, GET_GLOBAL) PAIRS_WITH_ALL(X, GET_SLOT) PAIRS_WITH_ALL(X, ELEMENT_AT)          \
  PAIRS_WITH_ARITHMETIC(X, SUBTRACT) PAIRS_WITH_ARITHMETIC(X, MULTIPLY)                            \
  PAIRS_WITH_ARITHMETIC(X, MULTIPLY_K) PAIRS_WITH_TESTS(X, LENGTH) PAIRS_WITH_TESTS(X, ELEMENT)    \
  PAIRS_WITH_CALLS(X, MOVE) PAIRS_WITH_CALLS(X, CONSTANT)                                          \
  X(ADD, SET_GLOBAL) X(ADD_K, SET_GLOBAL) X(ADD, SET_SLOT) X(ADD_K, SET_SLOT)                      \
  X(SUBTRACT_K, IF_GREATER_K) X(PAIR, RETURN) X(CLOSURE, RETURN) X(OPEN_SCOPE, SET_SLOT)

typedef enum {
#define X(name, ...) OP_##name,
  OPCODES(X)
#undef X
#define X(first, second) OP_##first##_THEN_##second,
  PAIRS(X)
#undef X
  OPCODE_COUNT
} Opcode;

// clang-format on

enum { SINGLE_OPCODE_COUNT = OP_LEAVE + 1, JUMP_WORDS = 2 };

typedef struct {
  const char *name, *operands;
  uint8_t builtin;
  bool jumps_if;
} OpcodeInfo;

extern const OpcodeInfo opcode_info[SINGLE_OPCODE_COUNT];

#define OPERAND_WORDS(operands, index)                                                             \
  ((index) + 1 >= sizeof(operands) ? 0 : 1 + IS_WIDE((operands)[(index) % sizeof(operands)]))
#define IS_WIDE(operand) ((operand) == 'k' || (operand) == 'p' || (operand) == 'j')

// In words. It folds to a constant wherever the opcode is one.
static inline __attribute__((always_inline)) uint32_t instruction_size(Opcode opcode) {
  switch (opcode) {
#define X(name, operands, ...)                                                                     \
  case OP_##name:                                                                                  \
    return 1 + OPERAND_WORDS(operands, 0) + OPERAND_WORDS(operands, 1) +                           \
           OPERAND_WORDS(operands, 2) + OPERAND_WORDS(operands, 3) + OPERAND_WORDS(operands, 4);
    OPCODES(X) // NOLINT(bugprone-branch-clone): many have the same operands
#undef X
  default:
    return 0;
  }
}

extern const uint8_t first_of_pair[OPCODE_COUNT - SINGLE_OPCODE_COUNT];

// The first of a pair, or a single opcode itself.
static inline Opcode single_opcode(uint32_t opcode) {
  return opcode < SINGLE_OPCODE_COUNT ? opcode : first_of_pair[opcode - SINGLE_OPCODE_COUNT];
}

// The opcode that runs both, or `first` if they are no pair.
Opcode paired_opcode(Opcode first, Opcode second);
// The opcode that applies a built-in to such operands, or OP_FAIL if there is none.
Opcode find_opcode(Builtin builtin, const char *operands, bool jumps_if);

#endif
