// Reading an input while the parser is watched.
#include "api/instance.h"
#include "trace/parse_steps.h"

EggWords egg_read_in_steps(Egg *egg, EggText source) {
  if (!open_input(egg, source, 0)) return (EggWords){0};
  egg->words.count = 0;
  adopt_failure(egg, parse_in_steps(current_input(egg), &egg->words));
  return egg->memory.failed ? (EggWords){0} : (EggWords){egg->words.items, egg->words.count};
}
