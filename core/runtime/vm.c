// Starting, resuming and ending runs. The stack is one block that grows as calls go deeper, and the
// globals stay at its bottom from one of a session's inputs to the next.
#include "runtime/vm.h"

enum {
  FIRST_STACK = 128,
  // After a huge line, the output's buffer is given back.
  LARGEST_IDLE_OUTPUT = 1024 * 1024,
};

void vm_init(Vm *vm, Bytecode *bytecode, Limits limits, Failure *failure, Traceback *traceback) {
  Memory *memory = bytecode->globals->memory;
  *vm = (Vm){.memory = memory,
             .bytecode = bytecode,
             .limits = limits,
             .failure = failure,
             .traceback = traceback,
             .failed_value = {.memory = memory},
             .output = {.memory = memory}};
  vm->heap.collect_at = 512 * 1024;
  vm_reset(vm);
}

void vm_reset(Vm *vm) {
  vm->pc = NULL;
  vm->is_printing = false;
  vm->base = vm->stack ? vm->stack + FRAME_HEADER : NULL;
  vm->calls_left = vm->limits.call_depth;
  vm->calls_kept = 0;
  vm->result = VALUE_UNDEFINED;
}

void vm_free(Vm *vm) {
  heap_free(vm->memory, &vm->heap);
  memory_free(vm->memory, vm->stack);
  builder_free(&vm->failed_value);
  builder_free(&vm->output);
  VECTOR_FREE(vm->memory, &vm->output_lines);
  VECTOR_FREE(vm->memory, &vm->handles);
  VECTOR_FREE(vm->memory, &vm->string_origins);
  loans_free(vm->memory, &vm->loans);
}

uint32_t longest_text(const Vm *vm) {
  return (uint32_t)(vm->limits.memory / sizeof(Char));
}

static bool resize_stack(Vm *vm, uint32_t size) {
  uint32_t added = size > vm->stack_size ? size - vm->stack_size : 0;
  if (added > 0 && !heap_make_room(vm, (uint64_t)added * sizeof(Value))) return false;
  size_t base = vm->stack ? (size_t)(vm->base - vm->stack) : FRAME_HEADER;
  Value *stack = vm->stack;
  if (!stack || added == 0 || size > vm->stack_capacity) {
    // Each input clears all that is above the globals, so the room for more of them lies beyond it.
    uint32_t capacity = size + vm->global_count / 4;
    stack = memory_resize(vm->memory, stack, capacity * sizeof(Value));
    if (!stack) return false;
    vm->stack_capacity = capacity;
  }
  memset(stack + size - added, 0, added * sizeof(Value));
  vm->heap.used = vm->heap.used - vm->stack_size * sizeof(Value) + size * sizeof(Value);
  vm->stack = stack;
  vm->stack_size = size;
  vm->base = stack + base;
  return true;
}

bool reserve_stack(Vm *vm, uint32_t registers) {
  uint32_t base = vm->stack ? (uint32_t)(vm->base - vm->stack) : FRAME_HEADER;
  uint32_t needed = base + registers + vm->bytecode->largest_frame;
  uint32_t roomy = needed + (needed - vm->global_count) / 4 + FIRST_STACK;
  // Between a session's runs, a stack that deep recursion left behind is given back.
  bool is_oversized = !vm->pc && vm->stack_size > 2 * roomy;
  if ((needed > vm->stack_size || is_oversized) && !resize_stack(vm, roomy)) return false;
  vm->last_base = vm->stack + vm->stack_size - vm->bytecode->largest_frame;
  return true;
}

void clear_stack_from(Vm *vm, Value *first) {
  memset(first, 0, (size_t)(vm->stack + vm->stack_size - first) * sizeof(Value));
}

bool init_globals(Vm *vm) {
  const Scope *globals = &vm->bytecode->globals->scope;
  const Chunk *newest = vm->bytecode->newest;
  uint32_t frame_size = newest ? newest->frame_size : 0;
  if (frame_size < globals->variable_count) frame_size = globals->variable_count;
  if (!reserve_stack(vm, frame_size)) return false;
  const Variable *global = vm->last_global ? vm->last_global->next : globals->variables;
  for (; global; global = global->next)
    vm->base[global->number] =
        global->is_builtin ? builtin_value(global->symbol->builtin) : VALUE_UNSET;
  vm->last_global = globals->last_variable;
  vm->global_count = globals->variable_count;
  return true;
}

// Only an input's own code can define a global.
void note_bound_globals(const Vm *vm) {
  const Chunk *chunk = vm->bytecode->newest;
  if (!chunk || !chunk->was_compiled) return;
  for (uint32_t i = 0; i < chunk->program.used_global_count; i++) {
    Variable *global = chunk->program.used_globals[i];
    if (global->number < vm->global_count)
      global->walk.is_bound = vm->base[global->number] != VALUE_UNSET;
  }
}

bool vm_start(Vm *vm) {
  if (!choose_code(vm) || !init_globals(vm)) return false;
  // Until it is written, a register keeps alive whatever the previous input left in it.
  clear_stack_from(vm, vm->base + vm->global_count);
  vm->pc = vm->bytecode->newest->code.items;
  vm->earlier_steps += vm->steps;
  vm->steps = vm->notable_steps = vm->printed = 0;
  vm_pause_at(vm, -1);
  return true;
}

EggStatus vm_run(Vm *vm) {
  if (!vm->pc) return EGG_FAILED;
  for (;;) {
    run_fast_loop(vm);
    if (!has_fuel(vm->fuel)) return EGG_PAUSED;
    EggStatus status = run_slow_path(vm);
    if (status == EGG_FAILED) abort_run(vm);
    if (status != EGG_PAUSED || !has_fuel(vm->fuel)) return status;
  }
}

void vm_pause_at(Vm *vm, int64_t step) {
  int64_t limit = vm->limits.steps;
  vm->next_stop = step >= 0 && (limit < 0 || step < limit) ? step : limit;
}

void vm_pass_step(Vm *vm) {
  vm->steps++;
  vm->notable_steps += is_notable_step(vm->pc);
  vm->pc += instruction_size(OP_ENTER);
}

void vm_clear_output(Vm *vm) {
  if (vm->output.capacity > LARGEST_IDLE_OUTPUT) builder_free(&vm->output);
  vm->output.count = vm->output_lines.count = 0;
}
