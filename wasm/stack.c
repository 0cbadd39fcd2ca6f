// C keeps a stack of its own in wasm's memory, and each function moves the pointer to it back as it
// returns. An exception from the JavaScript engine unwinds those functions without their knowing,
// so the library has to put the pointer back itself.
#ifdef __wasm__

__asm__(".globaltype __stack_pointer, i32");

__attribute__((export_name("stackPointer"))) void *wasm_stack_pointer(void) {
  void *pointer;
  __asm__ volatile("global.get __stack_pointer\n local.set %0" : "=r"(pointer));
  return pointer;
}

__attribute__((export_name("setStackPointer"))) void wasm_set_stack_pointer(void *pointer) {
  __asm__ volatile("local.get %0\n global.set __stack_pointer" : : "r"(pointer));
}

#endif
