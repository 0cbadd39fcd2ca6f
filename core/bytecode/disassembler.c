// Bytecode as text for a learner: registers go by their variables' names where they have them.
#include "bytecode/bytecode.h"
#include "support/listing.h"
#include "values/show.h"

enum { MAX_NAME = 32, OPCODE_COLUMN = 7, OPERAND_COLUMN = 26 };

typedef VECTOR(const Symbol *) Names;

typedef struct {
  const Chunk *chunk;
  Listing listing;
  Names globals, registers;
} Disassembler;

static void name_registers(Memory *memory, Names *names, const Scope *scope, uint32_t count) {
  names->count = 0;
  while (names->count < count && !memory->failed)
    VECTOR_PUSH(memory, names, NULL);
  if (memory->failed || names->count == 0) return;
  for (const Variable *variable = scope->variables; variable; variable = variable->next) {
    if (location_of(variable).storage != IN_RECORD)
      names->items[location_of(variable).slot] = variable->symbol;
    else if (variable->is_parameter)
      names->items[variable->argument] = variable->symbol;
  }
}

static void pad_to(Builder *out, uint32_t column) {
  append_spaces(out, column > out->count ? column - out->count : 1);
}

static void append_register(Builder *out, const Names *names, uint32_t operand) {
  uint32_t index = operand / (uint32_t)sizeof(Value);
  if (index < names->count && names->items[index])
    append_text(out, text_cut(names->items[index]->name, MAX_NAME));
  else
    append(out, "#%u", index);
}

static void append_function(Builder *out, const Function *function) {
  const Variable *name = function->scope->name;
  append(out, "fun");
  if (name) append(out, " %t", text_cut(name->symbol->name, MAX_NAME));
  append(out, " @%u", function->code_offset);
}

static void append_constant(Builder *out, Value value) {
  Char unit;
  if (is_text(value))
    append_quoted(out, text_cut(text_of(value, &unit), MAX_NAME));
  else if (has_tag(value, TAG_NATIVE))
    append_ascii(out, builtin_info[payload(value)].word);
  else if (value == VALUE_UNSET)
    append(out, "unset");
  else
    append_value(out, value, STYLE_SHOWN, MAX_NAME);
}

static void append_operand(Disassembler *self, Opcode opcode, char kind, const uint32_t *operand) {
  Builder *out = &self->listing.text;
  if (kind == 'k')
    append_constant(out, value_operand(operand));
  else if (kind == 'j')
    append(out, "@%u", (uint32_t)(jump_target(operand) - self->chunk->code.items));
  else if (kind == 'n')
    append(out, "%u", *operand);
  else if (kind != 'p')
    append_register(out, kind == 'g' ? &self->globals : &self->registers, *operand);
  else if (opcode == OP_LOOK_UP || opcode == OP_SET_IF_UNSET)
    append_text(out,
                text_cut(((const Variable *)pointer_operand(operand))->symbol->name, MAX_NAME));
  else if (opcode != OP_ENTER && opcode != OP_LEAVE)
    append_function(out, pointer_operand(operand));
}

// The name behind an operand that is only a number.
static void append_remark(Builder *out, Opcode opcode, const Node *node) {
  if (opcode == OP_BUILTIN)
    node = node->callee;
  else if (opcode < OP_GET_SLOT || opcode > OP_SET_OUTER || node->form == FORM_FUN)
    return;
  else if (is_apply(node))
    node = node->args[0];
  append(out, "  (%t)", text_cut(node->symbol->name, MAX_NAME));
}

static void append_instruction(Disassembler *self, const Site *site) {
  Builder *out = &self->listing.text;
  const uint32_t *word = self->chunk->code.items + site->offset;
  Opcode opcode = single_opcode(*word++);
  uint32_t start = out->count;
  append(out, "  %u", site->offset);
  pad_to(out, start + OPCODE_COLUMN);
  append_ascii(out, opcode_info[opcode].name);
  const char *kinds = opcode_info[opcode].operands;
  for (const char *kind = kinds; *kind && *kind != 's'; word += 1 + IS_WIDE(*kind), kind++) {
    if (kind == kinds)
      pad_to(out, start + OPERAND_COLUMN);
    else
      append(out, ", ");
    append_operand(self, opcode, *kind, word);
  }
  append_remark(out, opcode, site->node);
  listing_mark(&self->listing, site->node->span, start);
  append(out, "\n");
}

EggText disassemble(const Bytecode *bytecode, Builder *report) {
  Memory *memory = report->memory;
  const Chunk *chunk = bytecode->newest;
  const Scope *globals = &bytecode->globals->scope;
  Disassembler self = {.chunk = chunk, .listing = listing_new(memory, true)};
  Builder *out = &self.listing.text;
  name_registers(memory, &self.globals, globals, globals->variable_count);
  name_registers(memory, &self.registers, globals, globals->variable_count);
  append(out, "program:\n");
  const Scope *next = chunk->program.functions;
  for (uint32_t i = 0; i < chunk->sites.count && !memory->failed; i++) {
    if (next && function_of(next)->code_offset == chunk->sites.items[i].offset) {
      append(out, "\n");
      append_function(out, function_of(next));
      append(out, ":\n");
      name_registers(memory, &self.registers, next, function_of(next)->register_count);
      next = next->next;
    }
    // Careful code's counting belongs to no one node.
    if (chunk->sites.items[i].node) append_instruction(&self, &chunk->sites.items[i]);
  }
  VECTOR_FREE(memory, &self.globals);
  VECTOR_FREE(memory, &self.registers);
  return listing_finish(&self.listing, report);
}
