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
  // For drop_unused_symbols.
  bool is_in_use;
  // The last program that had it as a parameter or a `define` target.
  uint32_t bound_in;
  // Its text as a value, once a literal has needed it.
  EggValue string;
  struct Variable *global;
  // While resolving: its variable in the nearest scope that is not the global one.
  struct Variable *innermost;
} Symbol;

typedef struct {
  // For what lasts as long as the names do: globals, and literals' strings.
  Arena arena;
  struct SymbolSlot *slots;
  uint32_t count, capacity, next_index;
  size_t bytes;
  bool extras;
} Symbols;

// NULL if there is no memory.
Symbol *intern(Memory *memory, Symbols *symbols, EggText name);
// NULL if no text has had the name.
Symbol *find_symbol(const Symbols *symbols, EggText name);
// Frees those that have no global or string and are not marked `is_in_use`, and clears the marks.
void drop_unused_symbols(Memory *memory, Symbols *symbols);
// After resolving was cut short.
void forget_innermost(Symbols *symbols);
size_t symbols_size(const Symbols *symbols);
void symbols_free(Memory *memory, Symbols *symbols);

#endif
