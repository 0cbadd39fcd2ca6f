// The code that reads and writes a variable, wherever it lives. Nearly always the resolver knows
// which variable a word means, and that is one instruction or none. Only where a `define` may not
// have run yet does the code look outward at run time, as the chapter's evaluator always does.
#include "bytecode/emitter.h"

const Operand *alias_of(const Emitter *emitter, const Variable *variable) {
  for (const Alias *alias = emitter->aliases; alias; alias = alias->next) {
    if (alias->variable == variable) return &alias->operand;
  }
  return NULL;
}

static bool lives_in_frame(const Emitter *emitter, const Variable *variable) {
  Storage storage = location_of(variable).storage;
  return storage == IN_REGISTER || (storage == IN_GLOBAL && !emitter->function->scope->node);
}

// Even if a closure needs it in the record, it is still where the caller put it.
static bool is_untouched_argument(const Emitter *emitter, const Variable *variable) {
  return variable->scope == emitter->function->scope && variable->is_parameter &&
         variable->writes == 0;
}

bool is_in_frame(const Emitter *emitter, const Variable *variable) {
  const Operand *alias = alias_of(emitter, variable);
  if (alias) return !alias->is_constant;
  return lives_in_frame(emitter, variable) || is_untouched_argument(emitter, variable);
}

Register register_of(const Emitter *emitter, const Variable *variable) {
  const Operand *alias = alias_of(emitter, variable);
  if (alias) return alias->in;
  return is_untouched_argument(emitter, variable) ? variable->argument : location_of(variable).slot;
}

static uint32_t levels_out(const Emitter *emitter, const Variable *variable) {
  return emitter->function->level - level_of(variable->scope);
}

static void emit_load(Emitter *emitter, const Node *word, Register target) {
  const Variable *variable = word->variable;
  uint32_t slot = location_of(variable).slot;
  if (is_in_frame(emitter, variable))
    emit(emitter, word, OP_MOVE, target, register_of(emitter, variable));
  else if (is_global(variable))
    emit(emitter, word, OP_GET_GLOBAL, target, slot);
  else if (levels_out(emitter, variable) == 0)
    emit(emitter, word, OP_GET_SLOT, target, slot);
  else
    emit(emitter, word, OP_GET_OUTER, target, levels_out(emitter, variable), slot);
}

static void emit_store(Emitter *emitter, const Node *form, Register value) {
  const Variable *variable = form->args[0]->variable;
  uint32_t slot = location_of(variable).slot;
  if (lives_in_frame(emitter, variable))
    emit(emitter, form, OP_MOVE, slot, value);
  else if (is_global(variable))
    emit(emitter, form, OP_SET_GLOBAL, slot, value);
  else if (levels_out(emitter, variable) == 0)
    emit(emitter, form, OP_SET_SLOT, slot, value);
  else
    emit(emitter, form, OP_SET_OUTER, levels_out(emitter, variable), slot, value);
}

// A register with a variable's content, which may be unset. It is free again at once.
static Register probe(Emitter *emitter, const Node *word) {
  if (is_in_frame(emitter, word->variable)) return register_of(emitter, word->variable);
  Register content = new_registers(emitter, 1);
  emit_load(emitter, word, content);
  emitter->next_register = content;
  return content;
}

void emit_read(Emitter *emitter, const Node *word, Register target) {
  if (word->is_certain) {
    emit_load(emitter, word, target);
    return;
  }
  Register content = probe(emitter, word);
  emit(emitter, word, OP_LOOK_UP, target, content, word->variable, emitter->function->level);
}

void emit_write(Emitter *emitter, const Node *form, Register value) {
  const Node *word = form->args[0];
  Label done = {0};
  if (!word->is_certain) {
    Register content = probe(emitter, word);
    emit(emitter, word, OP_SET_IF_UNSET, content, value, word->variable, emitter->function->level,
         &done);
  }
  emit_store(emitter, form, value);
  place_label(emitter, &done);
}
