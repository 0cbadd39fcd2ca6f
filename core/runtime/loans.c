// Tickets, and the images of evicted objects. An image is words:
//
//   a string             [ tag | length | units, two to a word ... ]
//   an array or record   [ tag | length | values, two words each ... ]
//   an appended array    the same, with 0 for its tag
//   a closure            [ tag | 1      | scope | function ]
#include "runtime/loans.h"

#include "runtime/collector.h"
#include "runtime/strings.h"

enum { IMAGE_TAG, IMAGE_LENGTH, IMAGE_HEADER };
// In place of a tag.
enum { APPENDED_IMAGE = 0 };
// Each evicted object starts with these words, which egg_evicted describes.
enum { ENTRY_SUBJECT, ENTRY_INPUT, ENTRY_LINKS = ENTRY_INPUT + 2, ENTRY_IMAGE, ENTRY_HEADER };

enum {
  // A host function weighs nothing on our heap, so this many of them bring on a collection.
  HOST_FUNCTIONS_PER_COLLECTION = 4096,
  // Images are a little larger than their objects, and far larger if strings shared their units.
  MOST_IMAGES_PER_HEAP = 4,
};

#define FREE_TICKET VALUE_UNSET
// Evicted, but the host has not yet heard.
#define SPENT_TICKET VALUE_UNDEFINED
#define HOLE VALUE_FAILED

// ---- Tickets

// The entry that holds a value's ticket, or else the empty one where it would go.
static int32_t *index_entry(const Loans *loans, Value value) {
  for (uint32_t at = (uint32_t)(value * 0x9E3779B97F4A7C15U >> 32);; at++) {
    int32_t *entry = &loans->index.items[at & (loans->index.count - 1)];
    if (*entry == 0 || loans->values.items[*entry - 1] == value) return entry;
  }
}

static bool make_index(Memory *memory, Loans *loans) {
  uint32_t size = 16;
  while (size < loans->values.count * 4)
    size *= 2;
  loans->index.count = loans->indexed = 0;
  if (!VECTOR_RESERVE(memory, &loans->index, size)) return false;
  memset(loans->index.items, 0, size * sizeof(int32_t));
  loans->index.count = size;
  for (uint32_t ticket = 0; ticket < loans->values.count; ticket++) {
    Value value = loans->values.items[ticket];
    if (value == FREE_TICKET || value == SPENT_TICKET) continue;
    *index_entry(loans, value) = (int32_t)ticket + 1;
    loans->indexed++;
  }
  return true;
}

int32_t lend(Vm *vm, Value value) {
  Loans *loans = &vm->loans;
  if (loans->indexed >= loans->index.count / 2 && !make_index(vm->memory, loans)) return -1;
  int32_t *entry = index_entry(loans, value);
  if (*entry > 0) return *entry - 1;

  uint32_t ticket = loans->first_free;
  while (ticket < loans->values.count && loans->values.items[ticket] != FREE_TICKET)
    ticket++;
  if (ticket == loans->values.count) VECTOR_PUSH(vm->memory, &loans->values, value);
  if (ticket == loans->values.count) return -1;
  loans->values.items[ticket] = value;
  loans->first_free = ticket + 1;
  loans->indexed++;
  *entry = (int32_t)ticket + 1;
  return (int32_t)ticket;
}

Value borrow_host_function(Vm *vm, uint32_t number) {
  Loans *loans = &vm->loans;
  while (loans->host_functions.count <= number && !vm->memory->failed)
    VECTOR_PUSH(vm->memory, &loans->host_functions, HOST_FUNCTION_GONE);
  if (vm->memory->failed) return VALUE_FAILED;
  if (loans->host_functions.items[number] == HOST_FUNCTION_GONE) {
    size_t due = HOST_FUNCTIONS_PER_COLLECTION + vm->heap.used / LARGEST_CELL;
    bool is_due = ++loans->new_host_functions > due || vm->limits.collect_always;
    if (is_due && !collect_garbage(vm)) return VALUE_FAILED;
    loans->host_functions.items[number] = HOST_FUNCTION_HELD;
  }
  return TAGGED(TAG_NATIVE, BUILTIN_COUNT + number);
}

// ---- Evicting

static bool is_unmarked(Value value) {
  return is_object(value) && !((Object *)as_pointer(value))->is_marked;
}

static bool needs_link(Value value) {
  return is_object(value) || is_host_function(value);
}

// NULL if there is no memory, or nothing to write.
static void *add_bytes(Vm *vm, size_t size) {
  Words *out = &vm->loans.evicted;
  uint32_t count = (uint32_t)((size + sizeof(int32_t) - 1) / sizeof(int32_t));
  if (count == 0 || !VECTOR_RESERVE(vm->memory, out, count)) return NULL;
  out->count += count;
  out->items[out->count - 1] = 0;
  return out->items + out->count - count;
}

static void write_bytes(Vm *vm, const void *bytes, size_t size) {
  void *to = add_bytes(vm, size);
  if (to) memcpy(to, bytes, size);
}

static void write_word(Vm *vm, int32_t word) {
  write_bytes(vm, &word, sizeof word);
}

static void write_bare_entry(Vm *vm, int32_t subject) {
  write_bytes(vm, (int32_t[ENTRY_HEADER]){subject}, ENTRY_HEADER * sizeof(int32_t));
}

// An object that is first lent here, and is unmarked, waits its turn among the unscanned.
static void write_link(Vm *vm, Value value) {
  if (!is_object(value)) {
    write_word(vm, ~(int32_t)host_number(value));
    return;
  }
  bool is_new = *index_entry(&vm->loans, value) == 0;
  if (is_new && is_unmarked(value)) VECTOR_PUSH(vm->memory, &vm->heap.unscanned, value);
  write_word(vm, lend(vm, value));
}

// A string's image has all its units, even if it is deferred.
static Contents imaged_contents(Value value) {
  return has_tag(value, TAG_STRING) ? (Contents){NULL, 0} : contents_of(value);
}

static void write_image(Vm *vm, Value value) {
  Contents contents = imaged_contents(value);
  bool has_store = has_tag(value, TAG_ARRAY) && is_appended(as_array(value));
  write_word(vm, has_store ? APPENDED_IMAGE : (int32_t)(value >> 48));
  write_word(vm, (int32_t)(has_tag(value, TAG_STRING) ? length_of(value) : contents.count));
  for (uint32_t i = 0; i < contents.count; i++)
    write_bytes(vm, needs_link(contents.values[i]) ? &(Value){HOLE} : &contents.values[i],
                sizeof(Value));
  Char *units = has_tag(value, TAG_STRING) ? add_bytes(vm, length_of(value) * sizeof(Char)) : NULL;
  if (units) copy_string(units, as_string(value), length_of(value));
  if (has_tag(value, TAG_CLOSURE)) write_bytes(vm, &as_closure(value)->function, sizeof(void *));
}

static void write_entry(Vm *vm, Value value) {
  Words *out = &vm->loans.evicted;
  uint32_t start = out->count;
  write_bare_entry(vm, lend(vm, value));
  Contents contents = imaged_contents(value);
  for (uint32_t i = 0; i < contents.count && !vm->memory->failed; i++) {
    if (needs_link(contents.values[i])) write_link(vm, contents.values[i]);
  }
  uint32_t image = out->count;
  write_image(vm, value);
  if (vm->memory->failed) return;
  int32_t *entry = out->items + start;
  entry[ENTRY_LINKS] = (int32_t)(image - start - ENTRY_HEADER);
  entry[ENTRY_IMAGE] = (int32_t)(out->count - image);
  if (!has_tag(value, TAG_CLOSURE)) return;
  Chunk *chunk = chunk_of(as_closure(value));
  chunk->is_held_by_host = true;
  memcpy(entry + ENTRY_INPUT, &chunk, sizeof chunk);
}

static bool write_evictions(Vm *vm) {
  Loans *loans = &vm->loans;
  Heap *heap = &vm->heap;
  // Only a function of the host's can hand anything back.
  bool may_return = loans->host_functions.count > 0;
  for (uint32_t ticket = 0; ticket < loans->values.count; ticket++) {
    if (!is_unmarked(loans->values.items[ticket])) continue;
    if (may_return)
      VECTOR_PUSH(vm->memory, &heap->unscanned, loans->values.items[ticket]);
    else
      write_bare_entry(vm, (int32_t)ticket);
  }
  uint64_t most_words = (uint64_t)vm->limits.memory * MOST_IMAGES_PER_HEAP / sizeof(int32_t);
  while (heap->unscanned.count > 0 && !vm->memory->failed && loans->evicted.count <= most_words)
    write_entry(vm, heap->unscanned.items[--heap->unscanned.count]);
  bool is_whole = heap->unscanned.count == 0;
  heap->unscanned.count = 0;

  for (uint32_t number = 0; number < loans->host_functions.count; number++) {
    if (loans->host_functions.items[number] == HOST_FUNCTION_HELD)
      write_bare_entry(vm, ~(int32_t)number);
  }
  return is_whole && !vm->memory->failed;
}

bool evict_unmarked(Vm *vm) {
  Loans *loans = &vm->loans;
  loans->new_host_functions = 0;
  loans->evicted.count = loans->evicted_count;
  // A trace goes back by restoring our memory, which would not bring back what the host was given.
  bool evicts = vm->bytecode->kind != CODE_TRACED && !vm->memory->failed && write_evictions(vm);
  for (uint32_t number = 0; number < loans->host_functions.count; number++) {
    uint8_t *state = &loans->host_functions.items[number];
    if (*state == HOST_FUNCTION_HELD && evicts) *state = HOST_FUNCTION_GONE;
    if (*state == HOST_FUNCTION_MARKED) *state = HOST_FUNCTION_HELD;
  }
  if (!evicts) return false;
  for (uint32_t ticket = 0; ticket < loans->values.count; ticket++) {
    if (is_unmarked(loans->values.items[ticket])) loans->values.items[ticket] = SPENT_TICKET;
  }
  loans->evicted_count = loans->evicted.count;
  return true;
}

void clear_evicted(Loans *loans) {
  for (uint32_t ticket = 0; ticket < loans->values.count; ticket++) {
    if (loans->values.items[ticket] == SPENT_TICKET) loans->values.items[ticket] = FREE_TICKET;
  }
  loans->first_free = loans->evicted_count = 0;
}

// ---- Coming back

Value rebuild(Vm *vm, EggWords image) {
  bool has_store = image.words[IMAGE_TAG] == APPENDED_IMAGE;
  Tag tag = has_store ? TAG_ARRAY : (Tag)image.words[IMAGE_TAG];
  uint32_t length = (uint32_t)image.words[IMAGE_LENGTH];
  const void *contents = image.words + IMAGE_HEADER;
  if (tag == TAG_STRING) return string_from(vm, (EggText){contents, length});

  void *block = heap_allocate(vm, tag == TAG_CLOSURE ? sizeof(Closure) : array_size(length));
  if (!block) return VALUE_FAILED;
  const uint32_t *words = contents;
  if (tag == TAG_CLOSURE)
    return init_closure(block, pointer_operand(words + sizeof(Value) / sizeof *words),
                        value_operand(words));
  Array *array = init_array(block, has_store ? 0 : length);
  if (has_store) array->object.kind = OBJECT_APPENDED;
  memcpy(array->items, contents, length * sizeof(Value));
  return object_value(tag, block);
}

void relink(Vm *vm, Value value, EggWords handles) {
  Contents contents = contents_of(value);
  for (uint32_t i = 0, link = 0; i < contents.count && link < handles.count; i++) {
    if (contents.values[i] == HOLE) contents.values[i] = vm->handles.items[handles.words[link++]];
  }
}

void loans_free(Memory *memory, Loans *loans) {
  VECTOR_FREE(memory, &loans->values);
  VECTOR_FREE(memory, &loans->index);
  VECTOR_FREE(memory, &loans->host_functions);
  VECTOR_FREE(memory, &loans->evicted);
}
