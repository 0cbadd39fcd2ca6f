// Describes the step at which the machine has stopped. Nothing is recorded as a trace runs: the
// machine's own frames, registers and records are the state, and this reads them back in the
// chapter's terms.
#include "trace/inspect.h"

#include "runtime/origins.h"

enum { MAX_OTHER_SCOPES = 40, MAX_CALL_SCOPES = 12, MAX_OPERANDS = 1000 };

Builder *begin_text(Inspector *inspector) {
  inspector->scratch.count = 0;
  return &inspector->scratch;
}

void end_text(Inspector *inspector) {
  append_quoted(inspector->out, builder_text(&inspector->scratch));
}

static void find_binding(Inspector *inspector) {
  const Node *node = inspector->evaluation->node;
  if (node->form == FORM_DEFINE || node->form == FORM_SET) node = node->args[0];
  if (!is_word(node)) return;
  Vm *vm = inspector->vm;
  uint32_t level = level_of(inspector->evaluation->scope);
  inspector->variable = bound_variable(vm, vm->base, level, node->variable);
  inspector->content = variable_content(vm, vm->base, level, inspector->variable);
}

static void append_operands(Inspector *inspector) {
  Builder *out = inspector->out;
  const Evaluation *evaluation = inspector->evaluation;
  const Evaluation *operand =
      inspector->is_enter ? evaluation->waiting_before : evaluation->waiting_after;
  append(out, ",'operands':[");
  for (uint32_t i = 0; operand && i < MAX_OPERANDS; i++, operand = operand->waiting_before) {
    append_comma(out);
    append(out, "{'from':%u,'to':%u,", operand->span.from, operand->span.to);
    append_value_members(inspector, result_of(inspector, operand));
    append(out, "}");
  }
  append(out, "]");
}

static void append_calls(Inspector *inspector) {
  Vm *vm = inspector->vm;
  Builder *out = inspector->out;
  append(out, ",'callDepth':%u,'calls':[", call_depth(vm));
  Frame frame = current_frame(vm);
  for (uint32_t i = 0; i < call_depth(vm) && i < MAX_REPORTED_CALLS; i++) {
    append_comma(out);
    append(out, "{'scope':%u,", scope_id(frame.base[FRAME_SCOPE]));
    frame = calling_frame(frame);
    append_call(out, frame_place(vm, frame));
    append(out, ",'text':");
    append_call_json(inspector, call_of(frame), frame.base);
    append(out, "}");
    if (i < MAX_CALL_SCOPES)
      include_scope(inspector, (LiveScope){frame.base[FRAME_SCOPE], call_of(frame)->scope});
  }
  append(out, "]");
}

void append_step(Builder *out, Vm *vm) {
  const Evaluation *evaluation = evaluation_at(vm->pc);
  Inspector inspector = {
      .vm = vm,
      .out = out,
      .evaluation = evaluation,
      .is_enter = *vm->pc == OP_ENTER,
      .max_scopes = level_of(evaluation->scope) + 1 + MAX_OTHER_SCOPES,
      .scratch = {.memory = vm->memory},
  };
  include_scope(&inspector, (LiveScope){vm->base[FRAME_SCOPE], evaluation->scope});
  Span span = evaluation->span;
  append(out, "{'phase':'%s','from':%u,'to':%u,'printed':%u,",
         inspector.is_enter ? "enter" : "leave", span.from, span.to, vm->printed);
  append(out, "'notableBefore':%f,", (double)vm->notable_steps);
  if (inspector.is_enter) {
    append(out, "'captures':[]");
  } else {
    find_binding(&inspector);
    append_value_members(&inspector, result_of(&inspector, evaluation));
  }
  append_events(&inspector);
  append_reduction(&inspector);
  append_operands(&inspector);
  append_calls(&inspector);
  append_scopes(&inspector);
  append(out, "}");
  VECTOR_FREE(vm->memory, &inspector.scopes);
  builder_free(&inspector.scratch);
}

int64_t origin_at_step(Vm *vm) {
  return *vm->pc == OP_ENTER ? -1 : origin_within(vm, vm->base[evaluation_at(vm->pc)->result]);
}
