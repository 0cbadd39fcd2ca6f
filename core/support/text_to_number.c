// ECMAScript's grammar for numbers in strings. Decimals are rounded here, by long division,
// because strtod and the 128-bit floats that it needs would be a tenth of egg.wasm.
#include "support/number.h"

#include "support/big.h"

#include <math.h>

enum {
  // No midpoint between two doubles has more than 768 digits, so later ones only break a tie.
  KEPT_DIGITS = 800,
  EXACT_DIGITS = 15,
  EXACT_POWERS = 22,
  // Past these powers of ten, a double is infinite or zero.
  LARGEST_POWER = 309,
  SMALLEST_POWER = -325,
  SMALLEST_BIT = -1074,
};

typedef struct {
  char digits[KEPT_DIGITS];
  int count;
  int64_t exponent;
  bool has_digit, lost_nonzero;
} Decimal;

static double read_radix(EggText text, int bits_per_digit) {
  uint64_t kept = 0;
  double scale = 1;
  for (uint32_t i = 0; i < text.length; i++) {
    Char unit = text.units[i];
    int digit = is_digit(unit) ? unit - '0' : is_ascii_letter(unit) ? (unit | 0x20) - 'a' + 10 : 99;
    if (digit >> bits_per_digit) return NAN;
    if (kept >> 59) {
      // Enough bits are kept for rounding; the lowest remembers whether any more were set.
      kept |= digit != 0;
      scale *= 1 << bits_per_digit;
    } else {
      kept = kept << bits_per_digit | (uint64_t)digit;
    }
  }
  return (double)kept * scale;
}

static uint32_t read_digits(EggText text, uint32_t at, Decimal *decimal, bool is_fraction) {
  uint32_t start = at;
  while (decimal->count == 0 && at < text.length && text.units[at] == '0')
    at++;
  while (decimal->count < KEPT_DIGITS && at < text.length && is_digit(text.units[at]))
    decimal->digits[decimal->count++] = (char)text.units[at++];
  // There may be millions more, and no time limit is heard until they are read.
  uint32_t kept_to = at, lost = 0;
  for (; at < text.length && is_digit(text.units[at]); at++)
    lost |= text.units[at] - '0';
  decimal->has_digit |= at > start;
  decimal->lost_nonzero |= lost != 0;
  decimal->exponent += is_fraction ? -(int64_t)(kept_to - start) : at - kept_to;
  return at;
}

static bool read_exponent(EggText text, uint32_t at, Decimal *decimal) {
  if (at == text.length) return true;
  if (!is_one_of(text.units[at++], "eE")) return false;
  bool is_negative = text_has_at(text, at, "-");
  if (is_negative || text_has_at(text, at, "+")) at++;
  if (at == text.length) return false;
  int64_t exponent = 0;
  for (; at < text.length; at++) {
    if (!is_digit(text.units[at])) return false;
    if (exponent < UINT32_MAX) exponent = exponent * 10 + (text.units[at] - '0');
  }
  decimal->exponent += is_negative ? -exponent : exponent;
  return true;
}

static double divide_exactly(const Decimal *decimal, int exponent) {
  Big rest = big_from(0, 0, 0);
  for (int i = 0; i < decimal->count; i++)
    big_multiply_add(&rest, 10, (uint32_t)(decimal->digits[i] - '0'));
  // The quotient's next bit is worth two to this power. It starts a little above the top bit.
  int bit = (int)((decimal->count + exponent) * 3.3219280948873626) + 1;
  big_scale(&rest, -bit, exponent);
  Big divisor = big_from(1, bit, -exponent);

  uint64_t significand = 0;
  for (; bit >= SMALLEST_BIT && !(significand >> 52); bit--) {
    bool is_set = big_compare(&rest, NULL, &divisor) >= 0;
    if (is_set) big_subtract(&rest, &divisor);
    significand = significand * 2 + is_set;
    big_multiply_add(&rest, 2, 0);
  }
  if (bit < SMALLEST_BIT - 1) return 0;
  int excess = big_compare(&rest, NULL, &divisor);
  significand += excess > 0 || (excess == 0 && (decimal->lost_nonzero || significand % 2));
  return ldexp((double)significand, bit + 1);
}

static double round_decimal(const Decimal *decimal) {
  int64_t size = decimal->count + decimal->exponent;
  if (decimal->count == 0 || size < SMALLEST_POWER) return 0;
  if (size > LARGEST_POWER) return INFINITY;
  int exponent = (int)decimal->exponent;
  int power = exponent < 0 ? -exponent : exponent;
  if (decimal->count > EXACT_DIGITS || power > EXACT_POWERS)
    return divide_exactly(decimal, exponent);
  // Both operands are exact, so the result is rounded once.
  double integer = 0, scale = 1;
  for (int i = 0; i < decimal->count; i++)
    integer = integer * 10 + (decimal->digits[i] - '0');
  for (; power > 0; power--)
    scale *= 10;
  return exponent < 0 ? integer / scale : integer * scale;
}

static double read_unsigned(EggText text) {
  if (text_is(text, "Infinity")) return INFINITY;
  Decimal decimal;
  decimal.count = 0;
  decimal.exponent = 0;
  decimal.has_digit = decimal.lost_nonzero = false;
  uint32_t at = read_digits(text, 0, &decimal, false);
  if (text_has_at(text, at, ".")) at = read_digits(text, at + 1, &decimal, true);
  return decimal.has_digit && read_exponent(text, at, &decimal) ? round_decimal(&decimal) : NAN;
}

double text_to_number(EggText text) {
  while (text.length > 0 && is_space(text.units[0]))
    text = text_slice(text, 1, text.length);
  while (text.length > 0 && is_space(text.units[text.length - 1]))
    text.length--;
  if (text.length == 0) return 0;

  Char first = text.units[0];
  if (first == '0' && text.length > 2 && is_one_of(text.units[1], "xXoObB")) {
    int radix = text.units[1] | 0x20;
    return read_radix(text_slice(text, 2, text.length), radix == 'x' ? 4 : radix == 'o' ? 3 : 1);
  }
  double size = read_unsigned(text_slice(text, first == '-' || first == '+', text.length));
  return first == '-' ? -size : size;
}
