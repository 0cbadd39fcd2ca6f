// The code that reads and writes a variable, wherever it lives.
#include "compiler/emitter.h"

bool is_in_frame(const Emitter *emitter, const Variable *variable) {
  return variable->storage == IN_REGISTER ||
         (variable->storage == IN_GLOBAL && !emitter->scope->node);
}

static uint32_t levels_out(const Emitter *emitter, const Variable *variable) {
  return emitter->scope->level - variable->scope->level;
}

static void emit_load(Emitter *emitter, const Node *word, Register target) {
  const Variable *variable = word->variable;
  if (is_in_frame(emitter, variable))
    emit(emitter, word, OP_MOVE, target, variable->slot);
  else if (variable->storage == IN_GLOBAL)
    emit(emitter, word, OP_GET_GLOBAL, target, variable->slot);
  else if (levels_out(emitter, variable) == 0)
    emit(emitter, word, OP_GET_SLOT, target, variable->slot);
  else
    emit(emitter, word, OP_GET_OUTER, target, levels_out(emitter, variable), variable->slot);
}

static void emit_store(Emitter *emitter, const Node *form, Register value) {
  const Variable *variable = form->args[0]->variable;
  if (is_in_frame(emitter, variable))
    emit(emitter, form, OP_MOVE, variable->slot, value);
  else if (variable->storage == IN_GLOBAL)
    emit(emitter, form, OP_SET_GLOBAL, variable->slot, value);
  else if (levels_out(emitter, variable) == 0)
    emit(emitter, form, OP_SET_SLOT, variable->slot, value);
  else
    emit(emitter, form, OP_SET_OUTER, levels_out(emitter, variable), variable->slot, value);
}

// A register with a variable's content, which may be unset. It is free again at once.
static Register probe(Emitter *emitter, const Node *word) {
  if (is_in_frame(emitter, word->variable)) return word->variable->slot;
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
  emit(emitter, word, OP_LOOK_UP, target, content, word->variable, emitter->scope->level);
}

void emit_write(Emitter *emitter, const Node *form, Register value) {
  const Node *word = form->args[0];
  Label done = {0};
  if (!word->is_certain) {
    Register content = probe(emitter, word);
    emit(emitter, word, OP_SET_IF_UNSET, content, value, word->variable, emitter->scope->level,
         &done);
  }
  emit_store(emitter, form, value);
  place_label(emitter, &done);
}
