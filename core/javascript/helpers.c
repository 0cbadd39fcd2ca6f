// The functions that generated code calls. A program gets only those that it mentions, directly or
// through another.
//
// Hosted code asks its host for:
//   $host.print(value)            writes a line, for the application at $host.place
//   $host.failure(code, detail)   gives an exception to throw
//   $host.unwind(exception, at)   notes that an exception is leaving a frame, and gives it back
//   $host.text(array)             gives an array's text
//   $host.binding(name)           gives the value of one of the host's bindings
//   $host.globals                 an object that lasts as long as the session
#include "javascript/generator.h"

#include <string.h>

typedef struct {
  const char *name;
  // What follows "function $name". A ' stands for a ".
  const char *text;
  // The text for hosted code, where that differs.
  const char *hosted_text;
} Helper;

#define BODY(parameters, lines) "(" parameters ") {\n" lines "}\n"
#define LINE(text) "  " text "\n"
#define INFIX(name, operator)                                                                      \
  { name, "(a, b) { return a " operator" b; }\n", NULL }

// clang-format off
// The built-in functions come first, in the order of their enum.
static const Helper helpers[] = {
  INFIX("add", "+"), INFIX("subtract", "-"), INFIX("multiply", "*"), INFIX("divide", "/"),
  INFIX("remainder", "%"), INFIX("equal", "=="), INFIX("unequal", "!="), INFIX("less", "<"),
  INFIX("greater", ">"), INFIX("atMost", "<="), INFIX("atLeast", ">="),
  {"not", "(value) { return value === false; }\n", NULL},
  {"floor", "(value) { return Math.floor(value); }\n", NULL},
  {"print", BODY("value",
    LINE("console.log(typeof value === 'string' ? value : $show(value));")
    LINE("return value;")),
   BODY("value",
    LINE("$host.print(value);")
    LINE("return value;"))},
  {"array", "(...items) { return items; }\n", NULL},
  {"length", BODY("value",
    LINE("if (value === undefined) $lengthOfUndefined();")
    LINE("return typeof value === 'function' ? undefined : value.length;")), NULL},
  {"element", BODY("value, index",
    LINE("if (value === undefined) $elementOfUndefined();")
    LINE("return value[typeof index === 'number' ? index : $index(index)];")), NULL},
  {"append", BODY("array, item",
    LINE("if (typeof array !== 'object') $appendToNonArray();")
    LINE("return [...array, item];")), NULL},

  {"index", BODY("key",
    LINE("// Only digits, so that no key reaches a property such as 'length'.")
    LINE("return /^(0|[1-9][0-9]*)$/.test(key) ? Number(key) : -1;")),
   BODY("key",
    LINE("while (typeof key === 'object' && key.length === 1) key = key[0];")
    LINE("return typeof key !== 'object' && /^(0|[1-9][0-9]*)$/.test(key) ? Number(key) : -1;"))},
  {"show", BODY("value, known = new Map()",
    LINE("if (typeof value === 'string') return `'${value}'`;")
    LINE("if (typeof value === 'function') return '<function>';")
    LINE("if (typeof value !== 'object') return String(value);")
    LINE("if (!known.has(value)) {")
    LINE("  let items = '';")
    LINE("  for (const item of value) items += (items && ', ') + $show(item, known);")
    LINE("  known.set(value, `[${items}]`);")
    LINE("}")
    LINE("return known.get(value);")), NULL},
  {"callable", BODY("value",
    LINE("if (typeof value !== 'function') $notAFunction();")
    LINE("return value;")), NULL},
  {"arrayEquals", BODY("a, b",
    LINE("const other = typeof a === 'object' ? b : a, array = typeof a === 'object' ? a : b;")
    LINE("if (typeof other === 'object') return a === b;")
    LINE("// The text of a longer array has a comma, so it is no number.")
    LINE("if (other === undefined || (typeof other !== 'string' && array.length > 1)) return false;")
    LINE("return typeof other !== 'function' && $host.text(array) == other;")), NULL},
  {"run", BODY("program",
    LINE("try {")
    LINE("  return program();")
    LINE("} catch (error) {")
    LINE("  const isLimit = error.name === 'RangeError' || error.name === 'InternalError';")
    LINE("  if (isLimit && /stack|recursion/.test(error.message)) $stackOverflow();")
    LINE("  throw error;")
    LINE("}")), NULL},
};
// clang-format on

enum { HELPER_COUNT = sizeof helpers / sizeof *helpers };

static bool starts_with_name(const char *text, const char *name) {
  size_t length = strlen(name);
  return strncmp(text, name, length) == 0 && !is_ascii_letter((Char)text[length]);
}

// Notes the helper or failure whose name a text starts with.
static void note_mention(Generator *generator, const char *text) {
  for (uint32_t i = 0; i < HELPER_COUNT; i++) {
    if (starts_with_name(text, helpers[i].name)) generator->helpers |= (uint64_t)1 << i;
  }
  for (uint32_t i = 0; i < FAILURE_COUNT; i++) {
    if (starts_with_name(text, failure_info[i].code)) generator->failures |= (uint64_t)1 << i;
  }
}

static void write_helper_at(Generator *generator, uint32_t index) {
  generator->helpers |= (uint64_t)1 << index;
  append(generator->out, "$%s", helpers[index].name);
}

void write_helper(Generator *generator, const char *name) {
  for (uint32_t i = 0; i < HELPER_COUNT; i++) {
    if (strcmp(name, helpers[i].name) == 0) write_helper_at(generator, i);
  }
}

void write_failure(Generator *generator, FailureCode code) {
  generator->failures |= (uint64_t)1 << code;
  append(generator->out, "$%s", failure_info[code].code);
}

void write_builtin(Generator *generator, Builtin builtin) {
  if (is_builtin_function(builtin))
    write_helper_at(generator, builtin - BUILTIN_ADD);
  else
    append_ascii(generator->out, builtin_info[builtin].word);
}

static void define_helper(Generator *generator, const Helper *helper) {
  append(generator->out, "\nfunction $%s", helper->name);
  const char *text =
      generator->is_hosted && helper->hosted_text ? helper->hosted_text : helper->text;
  for (; *text; text++) {
    append_char(generator->out, *text == '\'' ? '"' : (Char)*text);
    if (*text == '$') note_mention(generator, text + 1);
  }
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
  // A helper mentions only later ones, so one pass finds them all.
  for (uint32_t i = 0; i < HELPER_COUNT; i++) {
    if (generator->helpers >> i & 1) define_helper(generator, &helpers[i]);
  }
  for (uint32_t i = 0; i < FAILURE_COUNT; i++) {
    if (generator->failures >> i & 1) define_failure(generator, &failure_info[i]);
  }
}
