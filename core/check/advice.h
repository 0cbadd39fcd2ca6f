#ifndef EGG_ADVICE_H
#define EGG_ADVICE_H
#include "failure.h"
static inline void append_advice(Egg *egg, Builder *out, const Failure *failure) {
  (void)egg, (void)out, (void)failure;
}
#endif
