// A hash table from text to Symbol, with open addressing: a name that finds its slot taken tries
// the next. It is never more than half full, so that is seldom far.
#include "syntax/symbols.h"

#include <string.h>

enum { FIRST_CAPACITY = 64 };

// The hash is kept here so that probing and growing touch no symbol.
typedef struct SymbolSlot {
  uint32_t hash;
  Symbol *symbol;
} Slot;

// FNV-1a, with the high bits folded down because a slot is chosen by the low ones.
static uint32_t hash_of(EggText name) {
  uint32_t hash = 2166136261U;
  for (uint32_t i = 0; i < name.length; i++)
    hash = (hash ^ name.units[i]) * 16777619U;
  return hash ^ hash >> 15;
}

static bool is_used(const Symbol *symbol) {
  return symbol->is_in_use || symbol->global || symbol->string;
}

static size_t size_for(EggText name) {
  return sizeof(Symbol) + name.length * sizeof(Char);
}

static void free_symbol(Memory *memory, Symbols *symbols, Symbol *symbol) {
  symbols->count--;
  symbols->bytes -= size_for(symbol->name);
  memory_free(memory, symbol);
}

// Moves the symbols to a new table; with `only_used`, frees the others.
static bool rehash(Memory *memory, Symbols *symbols, uint32_t capacity, bool only_used) {
  Slot *slots = memory_resize(memory, NULL, capacity * sizeof(Slot));
  if (!slots) return false;
  memset(slots, 0, capacity * sizeof(Slot));
  Slot *old_slots = symbols->slots;
  uint32_t old_capacity = symbols->capacity;
  for (uint32_t i = 0; i < old_capacity; i++) {
    Slot slot = old_slots[i];
    if (!slot.symbol || (only_used && !is_used(slot.symbol))) continue;
    uint32_t at = slot.hash & (capacity - 1);
    while (slots[at].symbol)
      at = (at + 1) & (capacity - 1);
    slots[at] = slot;
  }
  symbols->slots = slots;
  symbols->capacity = capacity;
  for (uint32_t i = 0; i < old_capacity && only_used; i++) {
    Symbol *symbol = old_slots[i].symbol;
    if (symbol && is_used(symbol))
      symbol->is_in_use = false;
    else if (symbol)
      free_symbol(memory, symbols, symbol);
  }
  memory_free(memory, old_slots);
  return true;
}

static Symbol *new_symbol(Memory *memory, Symbols *symbols, EggText name) {
  Symbol *symbol = memory_resize(memory, NULL, size_for(name));
  if (!symbol) return NULL;
  Char *units = (Char *)(symbol + 1);
  if (name.length > 0) memcpy(units, name.units, name.length * sizeof(Char));
  *symbol = (Symbol){.name = {units, name.length}, .index = symbols->next_index++};
  symbols->count++;
  symbols->bytes += size_for(name);
  Spelling spelling = spelling_of(name);
  if (symbols->extras || !spelling.is_extra) {
    symbol->form = spelling.form;
    symbol->builtin = spelling.builtin;
    symbol->yields = spelling.yields;
  }
  return symbol;
}

// The slot that has a name, or the empty one where it belongs.
static Slot *slot_for(const Symbols *symbols, EggText name, uint32_t hash) {
  for (uint32_t at = hash;; at++) {
    Slot *slot = &symbols->slots[at & (symbols->capacity - 1)];
    if (!slot->symbol || (slot->hash == hash && text_equal(slot->symbol->name, name))) return slot;
  }
}

Symbol *intern(Memory *memory, Symbols *symbols, EggText name) {
  uint32_t larger = symbols->capacity ? symbols->capacity * 2 : FIRST_CAPACITY;
  if (symbols->count >= symbols->capacity / 2 && !rehash(memory, symbols, larger, false))
    return NULL;
  uint32_t hash = hash_of(name);
  Slot *slot = slot_for(symbols, name, hash);
  if (!slot->symbol) *slot = (Slot){hash, new_symbol(memory, symbols, name)};
  return slot->symbol;
}

Symbol *find_symbol(const Symbols *symbols, EggText name) {
  return symbols->capacity > 0 ? slot_for(symbols, name, hash_of(name))->symbol : NULL;
}

void drop_unused_symbols(Memory *memory, Symbols *symbols) {
  uint32_t capacity = FIRST_CAPACITY;
  while (capacity / 2 < symbols->count)
    capacity *= 2;
  rehash(memory, symbols, capacity, true);
}

void forget_innermost(Symbols *symbols) {
  for (uint32_t i = 0; i < symbols->capacity; i++) {
    if (symbols->slots[i].symbol) symbols->slots[i].symbol->innermost = NULL;
  }
}

size_t symbols_size(const Symbols *symbols) {
  return symbols->bytes + symbols->arena.size + symbols->count * 2 * sizeof(Slot);
}

void symbols_free(Memory *memory, Symbols *symbols) {
  for (uint32_t i = 0; i < symbols->capacity; i++)
    memory_free(memory, symbols->slots[i].symbol);
  memory_free(memory, symbols->slots);
  arena_free(memory, &symbols->arena);
}
