// Arithmetic as it is done on paper, with 32-bit limbs for digits.
#include "support/big.h"

#include <stdbool.h>

void big_multiply_add(Big *big, uint32_t factor, uint32_t addend) {
  uint64_t carry = addend;
  for (int i = 0; i < big->count; i++) {
    carry += (uint64_t)big->limbs[i] * factor;
    big->limbs[i] = (uint32_t)carry;
    carry >>= 32;
  }
  if (carry) big->limbs[big->count++] = (uint32_t)carry;
}

void big_scale(Big *big, int twos, int tens) {
  for (; twos > 0; twos -= 31)
    big_multiply_add(big, 1U << (twos < 31 ? twos : 31), 0);
  for (; tens >= 9; tens -= 9)
    big_multiply_add(big, 1000000000, 0);
  for (; tens > 0; tens--)
    big_multiply_add(big, 10, 0);
}

Big big_from(uint64_t significand, int twos, int tens) {
  Big big = {{(uint32_t)significand, (uint32_t)(significand >> 32)}, significand >> 32 ? 2 : 1};
  big_scale(&big, twos, tens);
  return big;
}

int big_compare(const Big *left, const Big *addend, const Big *right) {
  int count = left->count > right->count ? left->count : right->count;
  if (addend && addend->count > count) count = addend->count;
  int64_t carry = 0;
  bool differs = false;
  for (int i = 0; i < count; i++) {
    carry += (int64_t)left->limbs[i] + (addend ? addend->limbs[i] : 0) - right->limbs[i];
    differs = differs || (uint32_t)carry != 0;
    carry = (carry - (uint32_t)carry) / ((int64_t)1 << 32);
  }
  return carry < 0 ? -1 : carry > 0 || differs;
}

void big_subtract(Big *big, const Big *other) {
  uint64_t borrow = 0;
  for (int i = 0; i < big->count; i++) {
    uint64_t difference = (uint64_t)big->limbs[i] - other->limbs[i] - borrow;
    big->limbs[i] = (uint32_t)difference;
    borrow = difference >> 63;
  }
}
