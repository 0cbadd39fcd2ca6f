// ECMAScript's grammar for numbers in strings. The C library does the rounding of decimals.
#include "support/number.h"

#include <math.h>
#include <stdlib.h>

enum {
  // No midpoint between two doubles has more than 768 digits, so later ones only break a tie.
  KEPT_DIGITS = 800,
  EXACT_DIGITS = 15,
  EXPONENT_ROOM = 16,
};

typedef struct {
  char digits[KEPT_DIGITS + EXPONENT_ROOM];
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
  for (; at < text.length && is_digit(text.units[at]); at++) {
    char digit = (char)text.units[at];
    decimal->has_digit = true;
    decimal->exponent -= is_fraction;
    if (decimal->count == KEPT_DIGITS) {
      decimal->exponent++;
      decimal->lost_nonzero = decimal->lost_nonzero || digit != '0';
    } else if (decimal->count > 0 || digit != '0') {
      decimal->digits[decimal->count++] = digit;
    }
  }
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

static double round_decimal(Decimal *decimal) {
  if (decimal->count <= EXACT_DIGITS && decimal->exponent == 0) {
    double integer = 0;
    for (int i = 0; i < decimal->count; i++)
      integer = integer * 10 + (decimal->digits[i] - '0');
    return integer;
  }
  // Digits and an exponent, with no decimal point, read the same in every C locale.
  char *out = decimal->digits + decimal->count;
  *out++ = decimal->lost_nonzero ? '1' : '0';
  int64_t exponent = decimal->exponent - 1;
  *out++ = 'e';
  *out++ = exponent < 0 ? '-' : '+';
  int64_t size = exponent < 0 ? -exponent : exponent;
  if (size > 9999) size = 9999;
  for (int place = 1000; place > 0; place /= 10)
    *out++ = (char)('0' + size / place % 10);
  *out = '\0';
  return strtod(decimal->digits, NULL);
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
