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

static bool grow(Memory *memory, Symbols *symbols) {
  uint32_t capacity = symbols->capacity ? symbols->capacity * 2 : FIRST_CAPACITY;
  Slot *slots = memory_resize(memory, NULL, capacity * sizeof(Slot));
  if (!slots) return false;
  memset(slots, 0, capacity * sizeof(Slot));
  for (uint32_t i = 0; i < symbols->capacity; i++) {
    Slot slot = symbols->slots[i];
    if (!slot.symbol) continue;
    uint32_t at = slot.hash & (capacity - 1);
    while (slots[at].symbol)
      at = (at + 1) & (capacity - 1);
    slots[at] = slot;
  }
  memory_free(memory, symbols->slots);
  symbols->slots = slots;
  symbols->capacity = capacity;
  return true;
}

static Symbol *new_symbol(Memory *memory, Symbols *symbols, EggText name) {
  Symbol *symbol = arena_allocate(memory, &symbols->arena, sizeof(Symbol));
  EggText copy = text_copy(memory, &symbols->arena, name);
  if (!symbol || !copy.units) return NULL;
  symbol->name = copy;
  symbol->index = symbols->count++;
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
  if (symbols->count >= symbols->capacity / 2 && !grow(memory, symbols)) return NULL;
  uint32_t hash = hash_of(name);
  Slot *slot = slot_for(symbols, name, hash);
  if (!slot->symbol) *slot = (Slot){hash, new_symbol(memory, symbols, name)};
  return slot->symbol;
}

Symbol *find_symbol(const Symbols *symbols, EggText name) {
  return symbols->capacity > 0 ? slot_for(symbols, name, hash_of(name))->symbol : NULL;
}

void symbols_free(Memory *memory, Symbols *symbols) {
  memory_free(memory, symbols->slots);
  arena_free(memory, &symbols->arena);
}
