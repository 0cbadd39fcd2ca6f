// JavaScript names for Egg's. A name is kept if that is sure to be safe; otherwise it is rebuilt
// from safe characters, so no text of a program's can become code.
#include "javascript/generator.h"

enum { LONGEST_KEPT_NAME = 80 };

static const char reserved_words[] =
    "arguments await break case catch class const continue debugger default delete do else enum "
    "eval export extends false finally for function if implements import in instanceof interface "
    "let new null package private protected public return static super switch this throw true try "
    "typeof undefined var void while with yield";

// Runs of letters that may start an identifier in every version of JavaScript: Latin, Greek,
// Cyrillic, Hebrew, Arabic, Devanagari, kana, Han and Hangul.
static const Char letter_ranges[][2] = {
    {0xC0, 0xD6},     {0xD8, 0xF6},     {0xF8, 0x2AF},    {0x391, 0x3A1},   {0x3A3, 0x3CE},
    {0x400, 0x481},   {0x5D0, 0x5EA},   {0x620, 0x64A},   {0x671, 0x6D3},   {0x904, 0x939},
    {0x3041, 0x3096}, {0x30A1, 0x30FA}, {0x4E00, 0x9FA5}, {0xAC00, 0xD7A3},
};

static bool is_name_char(Char unit) {
  if (unit < 0x80) return is_ascii_letter(unit) || is_digit(unit) || unit == '_';
  for (size_t i = 0; i < sizeof letter_ranges / sizeof *letter_ranges; i++) {
    if (unit >= letter_ranges[i][0] && unit <= letter_ranges[i][1]) return true;
  }
  return false;
}

static bool may_be_reserved(EggText name) {
  for (uint32_t i = 0; i < name.length; i++) {
    if (name.units[i] < 'a' || name.units[i] > 'z') return false;
  }
  return name.length > 1;
}

// Hosted code keeps none, since its helpers stand among the program's variables, and need `Math`.
static void write_name(Generator *generator, const Symbol *symbol) {
  Builder *out = generator->out;
  EggText name = text_cut(symbol->name, LONGEST_KEPT_NAME);
  bool starts_well = name.length > 0 && !is_digit(name.units[0]);
  bool is_kept = !generator->is_hosted && starts_well && name.length == symbol->name.length &&
                 !(may_be_reserved(name) && text_is_listed(name, reserved_words));
  if (!starts_well) append_char(out, '_');
  for (uint32_t i = 0; i < name.length; i++) {
    bool is_safe = is_name_char(name.units[i]);
    append_char(out, is_safe ? name.units[i] : '_');
    is_kept = is_kept && is_safe;
  }
  if (!is_kept) append(out, "$%u", symbol->index);
}

void write_companion(Generator *generator, const Variable *global, const char *role) {
  write_name(generator, global->symbol);
  append(generator->out, "$%s", role);
}

void write_variable(Generator *generator, const Variable *variable) {
  Builder *out = generator->out;
  notes_on(generator, variable)->is_mentioned = true;
  if (notes_on(generator, variable)->is_in_cell) {
    write_companion(generator, variable, "cell");
    append(out, ".value");
    return;
  }
  write_name(generator, variable->symbol);
  // Its own function also needs the variable that it hides, so the two cannot share a name.
  if (!is_global(variable) && (variable->may_be_unset || variable->is_bypassed))
    append(out, "$local%u", variable->scope->depth);
}

uint32_t new_temporary(Generator *generator) {
  uint32_t number = ++generator->temporaries_in_use;
  FunctionNotes *notes = current_notes(generator);
  if (number > notes->temporary_count) notes->temporary_count = number;
  return number;
}
