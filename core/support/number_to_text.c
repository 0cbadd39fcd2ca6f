// The shortest digits that read back as the same double, which the C library cannot give.
// The method is Steele and White's, in exact integers.
#include "support/number.h"

#include "support/big.h"

#include <math.h>
#include <string.h>

enum { MAX_DIGITS = 17 };

// The number is 0.digits times ten to the `point`.
typedef struct {
  char digits[MAX_DIGITS + 1];
  int count, point;
} Decimal;

static Decimal shortest_decimal(double positive) {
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
    big_multiply_add(&scale, 10, 0);

  for (bool may_stay = false, may_rise = false; !may_stay && !may_rise;) {
    big_multiply_add(&rest, 10, 0);
    big_multiply_add(&above, 10, 0);
    big_multiply_add(&below, 10, 0);
    int digit = 0;
    for (; big_compare(&rest, NULL, &scale) >= 0; digit++)
      big_subtract(&rest, &scale);
    may_stay = big_compare(&below, NULL, &rest) >= slack;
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
