// How fingers go wrong: they drop, double, swap or mistake a letter. And which of two spellings is
// the wrong one, when the program alone cannot tell: the one that looks less like a word.
#include "check/repair/typos.h"

enum { FAR = 9 };

static Char lower(Char unit) {
  return is_ascii_letter(unit) ? unit | 0x20 : unit;
}

uint32_t hash_without(EggText name, uint32_t dropped) {
  uint32_t hash = 0;
  for (uint32_t at = 0; at < name.length; at++) {
    if (at != dropped) hash = (hash ^ hash >> 15 ^ lower(name.units[at])) * 0x9E3779B1U;
  }
  return hash;
}

static uint32_t smaller(uint32_t left, uint32_t right) {
  return left < right ? left : right;
}

static EggText after(EggText text, uint32_t count) {
  return text_slice(text, count, text.length);
}

static uint32_t shared_start(EggText left, EggText right) {
  uint32_t count = 0;
  while (count < left.length && count < right.length &&
         lower(left.units[count]) == lower(right.units[count]))
    count++;
  return count;
}

static bool is_swapped_at(EggText left, EggText right, uint32_t at) {
  return at + 1 < left.length && at + 1 < right.length &&
         lower(left.units[at]) == lower(right.units[at + 1]) &&
         lower(left.units[at + 1]) == lower(right.units[at]);
}

// The fewest letters to add, drop, change or swap, if that is within the budget. Case is free.
static uint32_t distance(EggText left, EggText right, uint32_t budget) {
  uint32_t shared = shared_start(left, right);
  left = after(left, shared);
  right = after(right, shared);
  if (left.length == 0 || right.length == 0)
    return left.length + right.length <= budget ? left.length + right.length : FAR;
  if (budget == 0) return FAR;
  const uint32_t skips[][2] = {{1, 0}, {0, 1}, {1, 1}, {2, 2}};
  uint32_t best = FAR;
  for (int i = 0; i < 3 + is_swapped_at(left, right, 0); i++) {
    uint32_t rest = distance(after(left, skips[i][0]), after(right, skips[i][1]), budget - 1);
    best = smaller(best, 1 + rest);
  }
  return best;
}

static bool has_letter(EggText name) {
  for (uint32_t at = 0; at < name.length; at++) {
    if (is_ascii_letter(name.units[at]) || name.units[at] >= 0x80) return true;
  }
  return false;
}

static uint32_t count_signs(EggText name) {
  uint32_t count = 0;
  for (uint32_t at = 0; at < name.length; at++)
    count += is_one_of(name.units[at], "+-*/%<>=!&|^");
  return count;
}

// Whether a name is another with one letter doubled.
static bool doubles_letter(EggText longer, EggText shorter) {
  uint32_t at = shared_start(longer, shorter);
  return longer.length == shorter.length + 1 && at > 0 && longer.units[at] == longer.units[at - 1];
}

Cost cost_of_typo(EggText typed, EggText meant) {
  uint32_t longest = typed.length > meant.length ? typed.length : meant.length;
  uint32_t shortest = smaller(typed.length, meant.length);
  // Signs one key apart mean different things: `!=` is no slip for `==`, nor `-x` for `x`.
  if (longest > MAX_COMPARED_LENGTH || longest > shortest + 2 || !has_letter(typed) ||
      !has_letter(meant) || count_signs(typed) > count_signs(meant))
    return NO_TYPO;
  uint32_t found = distance(typed, meant, longest < 2 ? 0 : shortest < 4 || longest < 5 ? 1 : 2);
  if (found >= FAR) return NO_TYPO;
  if (found == 0) return COST_OF_SLIP / 2;
  if (found == 2) return longest < 7 ? 27 : 23;
  // Short names are all near one another, so there nearness says less.
  if (doubles_letter(typed, meant) || is_swapped_at(typed, meant, shared_start(typed, meant)))
    return COST_OF_SLIP - 1;
  if (typed.length < meant.length) return COST_OF_SLIP + (longest < 3 ? 6 : 0);
  return COST_OF_SLIP + 3 + (longest < 3 ? 8 : longest < 4 ? 3 : 0);
}

// Of a pair of letters, where a space stands for either end of a word. For each first letter: what
// often follows it in English or Spanish, and after the bar what sometimes does.
static Cost strangeness_of_pair(Char first, Char second) {
  static const char *const followers[] = {
      "bcdfgilmnprstvwxy |ekuz",
      "aeiloru |bjsy",
      "aehiklortu |cy",
      "adeiorsu |gltvxy",
      "acdefgilmnprstvwxy |bkoq",
      "aeilnortu |fy",
      "aehirsu |glnot",
      "aeiot |msruy",
      "abcdefglmnoprstvxz|kq ",
      "ou|aei ",
      "eis |an",
      "adeilostuy |cfkmpv",
      "abeiopu |msty",
      "acdegiostu |fjklnpvy",
      "bcdflmnoprstuvw |aegikxy",
      "aehiloprstu |y",
      "u|",
      "acdegimnorstuy |bfklpv",
      "acehiopstu |klmnqwy",
      "aehiorstuy |clmpw",
      "abcelmnprst|dfgio ",
      "aeio|",
      "aehio |lnrs",
      "pt |aceis",
      " |elmnopst",
      "e|aioz ",
  };
  if (first == ' ') return is_one_of(second, "jkqxyz") ? 2 : 0;
  Cost cost = 0;
  for (const char *next = followers[first - 'a']; *next; next++) {
    if (*next == '|') cost = 2;
    if (second == (Char)*next) return cost;
  }
  return 6;
}

static Cost strangeness_of_part(EggText part) {
  static const char common[] =
      "acc add all answer apply arg args arr average base body call car cdr cell char check "
      "compose concat cond cons contains count counter current data depth double each empty end "
      "env equal even expr fact factorial fib filter find first fold from func get greet half has "
      "head hello helper high idx inc index init inner input item items key last left len less "
      "limit line list loop low lst main make map max memo message mid min mod multiply name new "
      "next node num number numbers obj odd one outer pair plus pos pow power pred prev prime "
      "product range reduce repeat res rest result reverse right row second show size sort square "
      "start state step str string sub sum tail target temp test text three times total tree twice "
      "two val value values word zero";
  Char letters[MAX_COMPARED_LENGTH];
  Cost cost = 0;
  for (uint32_t at = 0; at < part.length; at++) {
    letters[at] = lower(part.units[at]);
    cost += strangeness_of_pair(at > 0 ? letters[at - 1] : ' ', letters[at]);
  }
  if (text_is_listed((EggText){letters, part.length}, common)) return -6;
  return cost + strangeness_of_pair(letters[part.length - 1], ' ');
}

// A name's parts begin at capitals, and after whatever is no letter.
static Cost strangeness(EggText name) {
  Cost cost = 0;
  for (uint32_t from = 0, to = 1; from < name.length; from = to++) {
    if (!is_ascii_letter(name.units[from])) continue;
    while (to < name.length && name.units[to] >= 'a' && name.units[to] <= 'z')
      to++;
    cost += strangeness_of_part(text_slice(name, from, to));
  }
  return cost;
}

// Any of a word's letters may be dropped or doubled; to add some other one takes a rarer accident.
static Cost rarity_of_change(EggText typed, EggText meant) {
  if (typed.length <= meant.length) return 0;
  return doubles_letter(typed, meant) ? -2 : 3;
}

bool looks_more_misspelt(EggText name, EggText other) {
  return strangeness(other) + rarity_of_change(name, other) <
         strangeness(name) + rarity_of_change(other, name);
}
