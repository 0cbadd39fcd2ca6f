// Numbers to and from text, exactly as ECMAScript has them.
#ifndef EGG_NUMBER_H
#define EGG_NUMBER_H

#include "support/text.h"

// Room for the longest, such as -0.0000012345678901234567.
typedef struct {
  Char units[26];
} NumberText;

// Number::toString. The result points into `room`.
EggText number_to_text(double number, NumberText *room);

// StringToNumber.
double text_to_number(EggText text);

#endif
