// Natural numbers, large enough to convert between doubles and decimals exactly.
#ifndef EGG_BIG_H
#define EGG_BIG_H

#include <stdint.h>

// The largest in use is under 2^3800: ten to the power of 800 digits and 325 leading zeros.
enum { BIG_LIMBS = 120 };

// Limbs past the count are zero.
typedef struct {
  uint32_t limbs[BIG_LIMBS];
  int count;
} Big;

// `significand`, scaled.
Big big_from(uint64_t significand, int twos, int tens);
// Multiplies by two to the `twos` and ten to the `tens`; a negative power counts as 0.
void big_scale(Big *big, int twos, int tens);
void big_multiply_add(Big *big, uint32_t factor, uint32_t addend);
// The other must not be the larger.
void big_subtract(Big *big, const Big *other);
// The sign of left + addend - right. The addend may be NULL.
int big_compare(const Big *left, const Big *addend, const Big *right);

#endif
