// The functions that generated code calls. They are written in helpers.js,
// and the build turns that into the table HELPERS. A program ends with the ones that it mentions,
// directly or through another, and with a function for each way in which it may fail.
#include "javascript/generator.h"

#include <string.h>

#define BIT(index) ((uint64_t)1 << (index))
_Static_assert(HELPER_COUNT <= 64 && FAILURE_COUNT <= 64, "Each needs a bit in a Generator");

static const struct {
  const char *name, *text;
  // What the text mentions.
  uint64_t helpers, failures;
} helpers[HELPER_COUNT] = {
#define X(name, ...) {#name, __VA_ARGS__},
    HELPERS(X)
#undef X
};

// If HELPER_name is undeclared here, helpers.js lacks a built-in's function $name.
static const Helper helper_of_builtin[BUILTIN_COUNT] = {
#define X(name, implementation, ...) [BUILTIN_##name] = HELPER_##implementation,
    BUILTIN_FUNCTIONS(X)
#undef X
};

// A host shows and takes the lines itself.
static bool is_from_host(const Generator *generator, Helper helper) {
  return generator->is_hosted && helper == HELPER_print;
}

bool mentions_helper(const Generator *generator, Helper helper) {
  return (generator->helpers & BIT(helper)) != 0;
}

static void note_mention(Generator *generator, Helper helper) {
  if (mentions_helper(generator, helper)) return;
  generator->helpers |= BIT(helper);
  if (is_from_host(generator, helper)) return;
  generator->failures |= helpers[helper].failures;
  for (Helper other = 0; other < HELPER_COUNT; other++) {
    if (helpers[helper].helpers & BIT(other)) note_mention(generator, other);
  }
}

void write_helper(Generator *generator, Helper helper) {
  note_mention(generator, helper);
  append(generator->out, "$%s", helpers[helper].name);
}

void write_failure(Generator *generator, FailureCode code) {
  generator->failures |= BIT(code);
  append(generator->out, "$%s", failure_info[code].code);
}

void write_builtin(Generator *generator, Builtin builtin) {
  if (is_builtin_function(builtin))
    write_helper(generator, helper_of_builtin[builtin]);
  else
    append_ascii(generator->out, builtin_info[builtin].word);
}

static EggText message_for(EggText messages, const char *code) {
  uint32_t length = (uint32_t)strlen(code);
  for (uint32_t from = 0, to = 0; from < messages.length; from = ++to) {
    while (to < messages.length && messages.units[to] != '\n')
      to++;
    if (text_has_at(messages, from, code) && text_has_at(messages, from + length, " "))
      return text_slice(messages, from + length + 1, to);
  }
  return text_slice(messages, 0, 0);
}

static void define_failure(Generator *generator, const FailureInfo *info) {
  Builder *out = generator->out;
  if (generator->is_hosted) {
    append(out, "\nfunction $%s(detail) { throw $host.failure('%s', detail); }\n", info->code,
           info->code);
    return;
  }
  EggText message = message_for(generator->messages, info->code);
  uint32_t hole = 0;
  while (hole < message.length && !text_has_at(message, hole, "{0}"))
    hole++;
  bool has_name = hole < message.length;
  append(out, "\nfunction $%s(%s) {\n  throw new %s(%q", info->code, has_name ? "name" : "",
         info->kind, text_slice(message, 0, hole));
  if (has_name) append(out, " + name");
  if (hole + 3 < message.length)
    append(out, " + %q", text_slice(message, hole + 3, message.length));
  append(out, ");\n}\n");
}

void write_helper_definitions(Generator *generator) {
  for (Helper helper = 0; helper < HELPER_COUNT; helper++) {
    if (!mentions_helper(generator, helper)) continue;
    if (is_from_host(generator, helper))
      append(generator->out, "\nfunction $print(value) { return $host.print(value); }\n");
    else
      append(generator->out, "\n%s", helpers[helper].text);
  }
  for (FailureCode code = 0; code < FAILURE_COUNT; code++) {
    if (generator->failures & BIT(code)) define_failure(generator, &failure_info[code]);
  }
}
