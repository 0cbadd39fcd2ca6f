// One Symbol for each distinct name, so that later passes compare and look up by pointer.
#ifndef EGG_SYMBOLS_H
#define EGG_SYMBOLS_H

#include "syntax/vocabulary.h"

typedef struct Symbol {
  EggText name;
  uint32_t index;
  // Its Spelling, if it is one of the language's own words.
  uint8_t form, builtin;
  bool yields;

  // Later passes would each need a table keyed by name. They keep their entry here instead.
  // While visible names are being listed.
  bool is_listed;
  // The last program that had it as a parameter or a `define` target.
  uint32_t bound_in;
  // Its text as a value, once a literal has needed it.
  EggValue string;
  struct Variable *global;
  // While resolving: its variable in the nearest scope that is not the global one.
  struct Variable *innermost;
} Symbol;

typedef struct {
  Arena arena;
  struct SymbolSlot *slots;
  uint32_t count, capacity;
  bool extras;
} Symbols;

// NULL if there is no memory.
Symbol *intern(Memory *memory, Symbols *symbols, EggText name);
// NULL if no text has had the name.
Symbol *find_symbol(const Symbols *symbols, EggText name);
void symbols_free(Memory *memory, Symbols *symbols);

#endif
