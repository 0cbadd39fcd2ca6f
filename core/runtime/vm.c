// Starting, resuming and ending runs.
#include "compiler/passes.h"
#include "instance.h"

enum {
  FIRST_STACK = 128,
  // Fuel is spent at calls and jumps. Much code may lie between two, so its slices get less.
  WORDS_PER_SLOWDOWN = 4096,
  // After a huge line, the output's buffer is given back.
  LARGEST_IDLE_OUTPUT = 1024 * 1024,
};

void vm_init(Egg *egg) {
  egg->vm.output.memory = &egg->memory;
  egg->vm.heap.collect_at = 512 * 1024;
  vm_reset(egg);
}

void vm_reset(Egg *egg) {
  Vm *vm = &egg->vm;
  vm->pc = NULL;
  vm->base = vm->stack ? vm->stack + FRAME_HEADER : NULL;
  vm->calls_left = egg->options.max_call_depth;
  vm->result = VALUE_UNDEFINED;
}

void vm_free(Egg *egg) {
  Vm *vm = &egg->vm;
  heap_free(&egg->memory, &vm->heap);
  memory_free(&egg->memory, vm->stack);
  builder_free(&vm->output);
  VECTOR_FREE(&egg->memory, &vm->output_lines);
  VECTOR_FREE(&egg->memory, &vm->handles);
  VECTOR_FREE(&egg->memory, &vm->kept);
}

uint32_t longest_text(const Egg *egg) {
  return (uint32_t)(egg->options.max_memory / sizeof(Char));
}

static bool resize_stack(Egg *egg, uint32_t size) {
  Vm *vm = &egg->vm;
  uint32_t added = size > vm->stack_size ? size - vm->stack_size : 0;
  if (added > 0 && !heap_make_room(egg, (uint64_t)added * sizeof(Value))) return false;
  size_t base = vm->stack ? (size_t)(vm->base - vm->stack) : FRAME_HEADER;
  Value *stack = memory_resize(&egg->memory, vm->stack, size * sizeof(Value));
  if (!stack) return false;
  memset(stack + size - added, 0, added * sizeof(Value));
  vm->heap.used = vm->heap.used - vm->stack_size * sizeof(Value) + size * sizeof(Value);
  vm->stack = stack;
  vm->stack_size = size;
  vm->base = stack + base;
  return true;
}

bool reserve_stack(Egg *egg, uint32_t registers) {
  Vm *vm = &egg->vm;
  uint32_t base = vm->stack ? (uint32_t)(vm->base - vm->stack) : FRAME_HEADER;
  uint32_t needed = base + registers + vm->largest_frame;
  uint32_t roomy = needed + needed / 4 + FIRST_STACK;
  // Between a session's runs, a stack that deep recursion left behind is given back.
  bool is_oversized = !vm->pc && vm->stack_size > 2 * roomy;
  if ((needed > vm->stack_size || is_oversized) && !resize_stack(egg, roomy)) return false;
  vm->last_base = vm->stack + vm->stack_size - vm->largest_frame;
  return true;
}

bool init_globals(Egg *egg) {
  Vm *vm = &egg->vm;
  if (vm->largest_frame < egg->globals.register_count)
    vm->largest_frame = egg->globals.register_count;
  if (!reserve_stack(egg, 0)) return false;
  for (Variable *global = egg->globals.variables; global; global = global->next) {
    if (global->slot >= vm->global_count)
      vm->base[global->slot] =
          global->is_builtin ? builtin_value(global->symbol->builtin) : VALUE_UNSET;
  }
  vm->global_count = egg->globals.register_count;
  return true;
}

// What a session's earlier inputs have bound, this one can count on.
static void note_bound_globals(Egg *egg) {
  for (Variable *global = egg->globals.variables; global; global = global->next) {
    if (global->slot < egg->vm.global_count)
      global->is_bound = egg->vm.base[global->slot] != VALUE_UNSET;
  }
}

bool egg_start(Egg *egg) {
  begin_call(egg);
  note_bound_globals(egg);
  if (!resolve(egg) || !compile_inputs(egg) || !init_globals(egg)) return false;
  Vm *vm = &egg->vm;
  vm->pc = egg->input->bytecode.code.items;
  vm->steps = vm->printed = 0;
  egg_stop_at(egg, -1, NULL);
  return true;
}

EggStatus egg_resume(Egg *egg, int32_t fuel) {
  Vm *vm = &egg->vm;
  if (!vm->pc) return EGG_FAILED;
  begin_call(egg);
  vm->fuel = fuel / (int32_t)(1 + egg->input->bytecode.code.count / WORDS_PER_SLOWDOWN) + 1;
  for (;;) {
    run_fast_loop(vm);
    if (vm->fuel <= 0) return EGG_PAUSED;
    EggStatus status = run_slow_path(egg);
    if (status == EGG_FAILED) abort_run(egg);
    if (status != EGG_PAUSED || vm->fuel <= 0) return status;
  }
}

const EggValue *egg_result(const Egg *egg) {
  return &egg->vm.result;
}

EggText egg_output(const Egg *egg) {
  static const Char nothing[1];
  return (EggText){egg->vm.output.items ? egg->vm.output.items : nothing, egg->vm.output.count};
}

EggWords egg_output_lines(const Egg *egg) {
  return (EggWords){egg->vm.output_lines.items, egg->vm.output_lines.count};
}

void egg_clear_output(Egg *egg) {
  Vm *vm = &egg->vm;
  if (vm->output.capacity > LARGEST_IDLE_OUTPUT) builder_free(&vm->output);
  vm->output.count = vm->output_lines.count = 0;
}
