// A host in miniature, for the sanitizers: it is lent a function, sees it evicted and hands it
// back, once for each allocation that can fail on the way. It prints how many there were.
#include "drive.h"

#include <stdlib.h>

enum { ENTRY_LINKS = 3, ENTRY_IMAGE, ENTRY_HEADER, MOST_TICKETS = 32 };

#define TEXT(literal) ((EggText){u##literal, sizeof(u##literal) / sizeof(uint16_t) - 1})

static void *reallocate(void *user, void *block, size_t size) {
  long *until_failure = user;
  if (size > 0) return (*until_failure)-- == 0 ? NULL : realloc(block, size);
  free(block);
  return NULL;
}

static EggStatus resume(Egg *egg) {
  EggStatus status = EGG_PAUSED;
  while (status == EGG_PAUSED)
    status = egg_resume(egg, 100);
  return status;
}

static EggStatus run(Egg *egg, EggText source) {
  return egg_read(egg, source, 0) && egg_start(egg) ? resume(egg) : EGG_FAILED;
}

static const int32_t *next_entry(const int32_t *entry) {
  return entry + ENTRY_HEADER + entry[ENTRY_LINKS] + entry[ENTRY_IMAGE];
}

// In the program below, all that an evicted object links to is evicted with it, but for the host.
static EggHandle bring_back(Egg *egg, int32_t ticket) {
  int32_t words[256] = {0};
  EggWords evicted = egg_evicted(egg);
  REQUIRE(evicted.count > 0 && evicted.count <= sizeof words / sizeof *words);
  for (uint32_t i = 0; i < evicted.count; i++)
    words[i] = evicted.words[i];
  const int32_t *end = words + evicted.count;
  egg_clear_evicted(egg);

  EggHandle host = egg_make(egg, EGG_HOST_FUNCTION, 0), handles[MOST_TICKETS] = {0};
  if (host < 0) return -1;
  for (const int32_t *entry = words; entry < end; entry = next_entry(entry)) {
    REQUIRE(*entry >= 0 && *entry < MOST_TICKETS);
    EggWords image = {entry + ENTRY_HEADER + entry[ENTRY_LINKS], (uint32_t)entry[ENTRY_IMAGE]};
    handles[*entry] = egg_rebuild(egg, image);
    if (handles[*entry] < 0) return -1;
  }
  for (const int32_t *entry = words; entry < end; entry = next_entry(entry)) {
    EggHandle links[MOST_TICKETS];
    for (int32_t i = 0; i < entry[ENTRY_LINKS]; i++)
      links[i] = entry[ENTRY_HEADER + i] < 0 ? host : handles[entry[ENTRY_HEADER + i]];
    if (egg_relink(egg, handles[*entry], (EggWords){links, (uint32_t)entry[ENTRY_LINKS]}) < 0)
      return -1;
  }
  return handles[ticket];
}

static bool lend_and_recall(Egg *egg) {
  EggHandle host = egg_make(egg, EGG_HOST_FUNCTION, 0);
  if (host < 0 || !egg_bind(egg, TEXT("host"), host)) return false;
  EggText maker = TEXT("fun(list, define(self, fun(do(self, length(element(list, 0))))))"
                       "(array(+(\"abc\", 12), host))");
  if (run(egg, maker) != EGG_DONE) return false;
  int32_t ticket = egg_lend(egg, egg_result(egg));
  if (ticket < 0 || run(egg, TEXT("fun(unused, 0)")) != EGG_DONE) return false;
  if (run(egg, TEXT("host()()")) != EGG_HOST_CALL) return false;
  EggHandle function = bring_back(egg, ticket);
  if (function < 0) return false;
  egg_return(egg, function);
  if (resume(egg) != EGG_DONE) return false;
  REQUIRE(egg_number(egg_result(egg)) == 5);
  return true;
}

int main(void) {
  for (long turn = 0;; turn++) {
    long until_failure = turn;
    Egg *egg = egg_new(&(EggOptions){.reallocate = reallocate,
                                     .user = &until_failure,
                                     .purpose = EGG_FOR_SESSION,
                                     .collect_always = true,
                                     .max_memory = 1 << 20,
                                     .max_call_depth = 10,
                                     .max_steps = -1});
    bool is_whole = egg && lend_and_recall(egg), has_failed = until_failure < 0;
    REQUIRE(is_whole || has_failed);
    if (egg && has_failed) REQUIRE(run(egg, TEXT("fun(x, array(x))(1)")) == EGG_DONE);
    egg_free(egg);
    if (!has_failed) return printf("%ld\n", turn) < 0;
  }
}
