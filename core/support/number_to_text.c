// The shortest digits that read back as the same double, which the C library cannot give.
// The method is Steele and White's, in exact integers.
#include "support/number.h"

#include <math.h>
#include <string.h>

// The largest integer below is under 2^1140.
enum { LIMBS = 37, MAX_DIGITS = 17 };

typedef struct {
  uint32_t limbs[LIMBS];
  int count;
} Big;

// The number is 0.digits times ten to the `point`.
typedef struct {
  char digits[MAX_DIGITS + 1];
  int count, point;
} Decimal;

static void big_multiply(Big *big, uint32_t factor) {
  uint64_t carry = 0;
  for (int i = 0; i < big->count; i++) {
    carry += (uint64_t)big->limbs[i] * factor;
    big->limbs[i] = (uint32_t)carry;
    carry >>= 32;
  }
  if (carry) big->limbs[big->count++] = (uint32_t)carry;
}

// `significand` times two to the `twos` times ten to the `tens`; a negative power counts as 0.
static Big big_from(uint64_t significand, int twos, int tens) {
  Big big = {{(uint32_t)significand, (uint32_t)(significand >> 32)}, significand >> 32 ? 2 : 1};
  for (; twos > 0; twos -= 31)
    big_multiply(&big, 1U << (twos < 31 ? twos : 31));
  for (; tens >= 9; tens -= 9)
    big_multiply(&big, 1000000000);
  for (; tens > 0; tens--)
    big_multiply(&big, 10);
  return big;
}

// The sign of left + addend - right. Limbs past a count are zero.
static int big_compare(const Big *left, const Big *addend, const Big *right) {
  int count = left->count > right->count ? left->count : right->count;
  if (addend->count > count) count = addend->count;
  int64_t carry = 0;
  bool differs = false;
  for (int i = 0; i < count; i++) {
    carry += (int64_t)left->limbs[i] + addend->limbs[i] - right->limbs[i];
    differs = differs || (uint32_t)carry != 0;
    carry = (carry - (uint32_t)carry) / ((int64_t)1 << 32);
  }
  return carry < 0 ? -1 : carry > 0 || differs;
}

static void big_subtract(Big *big, const Big *other) {
  uint64_t borrow = 0;
  for (int i = 0; i < big->count; i++) {
    uint64_t difference = (uint64_t)big->limbs[i] - other->limbs[i] - borrow;
    big->limbs[i] = (uint32_t)difference;
    borrow = difference >> 63;
  }
}

static Decimal shortest_decimal(double positive) {
  static const Big zero;
  uint64_t bits;
  memcpy(&bits, &positive, sizeof bits);
  int biased = (int)(bits >> 52);
  uint64_t fraction = bits & (((uint64_t)1 << 52) - 1);
  uint64_t significand = biased ? fraction | (uint64_t)1 << 52 : fraction;
  int twos = (biased ? biased : 1) - 1075;
  // A midpoint between doubles reads as the even one, so an even one owns both of its midpoints.
  int slack = significand % 2 == 0 ? 0 : 1;

  int top_bit = twos + 63 - __builtin_clzll(significand);
  Decimal decimal = {.point = (int)floor(top_bit * 0.30102999566398120)};
  // The number is rest / scale, and anything from `below` under it to `above` over it reads as it.
  Big rest = big_from(significand * 4, twos, -decimal.point);
  Big scale = big_from(4, -twos, decimal.point);
  Big above = big_from(2, twos, -decimal.point);
  Big below = big_from(fraction == 0 && biased > 1 ? 1 : 2, twos, -decimal.point);
  for (; big_compare(&rest, &above, &scale) >= slack; decimal.point++)
    big_multiply(&scale, 10);

  for (bool may_stay = false, may_rise = false; !may_stay && !may_rise;) {
    big_multiply(&rest, 10);
    big_multiply(&above, 10);
    big_multiply(&below, 10);
    int digit = 0;
    for (; big_compare(&rest, &zero, &scale) >= 0; digit++)
      big_subtract(&rest, &scale);
    may_stay = big_compare(&below, &zero, &rest) >= slack;
    may_rise = big_compare(&rest, &above, &scale) >= slack;
    bool rises = may_rise && (!may_stay || big_compare(&rest, &rest, &scale) + digit % 2 > 0);
    decimal.digits[decimal.count++] = (char)('0' + digit + rises);
  }
  return decimal;
}

static Char *write_ascii(Char *out, const char *ascii) {
  while (*ascii)
    *out++ = (Char)*ascii++;
  return out;
}

static Char *write_integer(Char *out, uint64_t integer) {
  Char *end = out + 1;
  for (uint64_t rest = integer; rest >= 10; rest /= 10)
    end++;
  for (Char *digit = end; digit > out; integer /= 10)
    *--digit = (Char)('0' + integer % 10);
  return end;
}

static Char *write_decimal(Char *out, Decimal decimal) {
  bool has_exponent = decimal.point > 21 || decimal.point < -5;
  int point = has_exponent ? 1 : decimal.point;
  for (int i = point > 0 ? 0 : point - 1; i < decimal.count || i < point; i++) {
    if (i == point) *out++ = '.';
    *out++ = i >= 0 && i < decimal.count ? (Char)decimal.digits[i] : '0';
  }
  if (!has_exponent) return out;
  int exponent = decimal.point - 1;
  out = write_ascii(out, exponent < 0 ? "e-" : "e+");
  return write_integer(out, (uint64_t)(exponent < 0 ? -exponent : exponent));
}

EggText number_to_text(double number, NumberText *room) {
  Char *out = room->units;
  if (number < 0) *out++ = '-';
  double size = fabs(number);
  if (size < 0x1p53 && size == floor(size))
    out = write_integer(out, (uint64_t)size);
  else if (isfinite(size))
    out = write_decimal(out, shortest_decimal(size));
  else
    out = write_ascii(out, isnan(size) ? "NaN" : "Infinity");
  return (EggText){room->units, (uint32_t)(out - room->units)};
}
