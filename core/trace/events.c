// What a step does, as codes and arguments for a sentence. A step that leaves a node says two
// things: the value, and what the parent makes of it. wasm/locales/ has the words for each code.
#include "trace/inspect.h"

#include "runtime/origins.h"
#include "support/number.h"

#include <math.h>

enum { MAX_QUOTED = 40, MAX_LISTED = 4 };

static void open_event(Inspector *inspector, const char *code) {
  append_comma(inspector->out);
  append(inspector->out, "['%s'", code);
}

static void add_name(Inspector *inspector, EggText name) {
  append(inspector->out, ",%q", text_cut(name, MAX_QUOTED));
}

static void add_value(Inspector *inspector, Value value) {
  append(inspector->out, ",");
  append_label(begin_text(inspector), value, MAX_QUOTED, true);
  end_text(inspector);
}

static void add_call(Inspector *inspector, const Evaluation *call, const Value *base) {
  append(inspector->out, ",");
  append_call_json(inspector, call, base);
}

static void close_event(Inspector *inspector) {
  append(inspector->out, "]");
}

static void named_event(Inspector *inspector, const char *code, EggText name) {
  open_event(inspector, code);
  add_name(inspector, name);
  close_event(inspector);
}

static void describe_body(Inspector *inspector) {
  const Scope *scope = inspector->evaluation->scope;
  const Array *record = as_array(inspector->vm->base[FRAME_SCOPE]);
  Frame caller = calling_frame(current_frame(inspector->vm));
  open_event(inspector, "enterBody");
  add_call(inspector, call_of(caller), caller.base);
  append(inspector->out, ",%u", scope->arity);
  const Variable *variable = scope->variables;
  for (uint32_t i = 0; variable && variable->is_parameter && i < MAX_LISTED; i++) {
    add_name(inspector, variable->symbol->name);
    add_value(inspector, record->items[location_of(variable).slot]);
    variable = variable->next;
  }
  close_event(inspector);
}

// A form needs no sentence of its own.
static const char *entering_event(Form form) {
  static const char *const events[] = {
      [FORM_NONE] = "enterCall", [FORM_IF] = "enterIf",        [FORM_WHILE] = "enterWhile",
      [FORM_DO] = "enterDo",     [FORM_DEFINE] = "enterWrite", [FORM_SET] = "enterWrite",
      [FORM_FUN] = "enterFun",   [FORM_AND] = "enterAnd",      [FORM_OR] = "enterOr",
  };
  return form < sizeof events / sizeof *events && events[form] ? events[form] : "enterForm";
}

static void describe_enter(Inspector *inspector) {
  const Evaluation *evaluation = inspector->evaluation;
  const Node *node = evaluation->node;
  if (!evaluation->parent && evaluation->scope->node) {
    describe_body(inspector);
  } else if (is_word(node)) {
    named_event(inspector, "enterWord", node->symbol->name);
  } else if (node->is_malformed) {
    named_event(inspector, "enterMalformed", (EggText){0});
  } else if (is_literal(node)) {
    named_event(inspector, "enterLiteral", (EggText){0});
  } else {
    open_event(inspector, entering_event(node->form));
    add_name(inspector, callee_name(node));
    if (node->form == FORM_DEFINE || node->form == FORM_SET)
      add_name(inspector, node->args[0]->symbol->name);
    close_event(inspector);
  }
}

// Opens an event about the binding that was read or written, and says how far out it is.
static void open_binding_event(Inspector *inspector, const char *code) {
  const Variable *variable = inspector->variable;
  open_event(inspector, code);
  add_name(inspector, variable->symbol->name);
  append(inspector->out, ",%u,%b",
         level_of(inspector->evaluation->scope) - level_of(variable->scope),
         is_among_builtins(inspector->vm, variable, *inspector->content));
}

static void open_call_event(Inspector *inspector) {
  const Evaluation *evaluation = inspector->evaluation;
  const Value *base = inspector->vm->base;
  bool prints = operands_of(evaluation, base)[0] == builtin_value(BUILTIN_PRINT);
  open_event(inspector, prints ? "printed" : "applied");
  add_call(inspector, evaluation, base);
}

static void describe_leave(Inspector *inspector) {
  const Node *node = inspector->evaluation->node;
  if (is_literal(node)) {
    open_event(inspector, "literal");
  } else if (inspector->variable) {
    open_binding_event(inspector, is_word(node)            ? "found"
                                  : node->form == FORM_SET ? "set"
                                                           : "defined");
  } else if (node->form == FORM_NONE) {
    open_call_event(inspector);
  } else {
    open_event(inspector, node->form == FORM_FUN ? "madeFunction" : "formGave");
    add_name(inspector, callee_name(node));
  }
  add_value(inspector, result_of(inspector, inspector->evaluation));
  close_event(inspector);
}

static void value_event(Inspector *inspector, const char *code, Value value) {
  open_event(inspector, code);
  add_value(inspector, value);
  close_event(inspector);
}

static void explain_element(Inspector *inspector, Value whole, Value index) {
  Char unit;
  bool is_digits = is_text(index) && !is_deferred(index) && length_of(index) > 0;
  double number = is_digits ? text_to_number(text_of(index, &unit)) : as_number(index);
  if (length_of(whole) == 0) {
    value_event(inspector, "becauseEmpty", whole);
  } else if (number >= length_of(whole) && number == floor(number)) {
    open_event(inspector, "becausePastEnd");
    append(inspector->out, ",%b,%u", is_text(whole), length_of(whole) - 1);
    close_event(inspector);
  } else {
    value_event(inspector, "becauseNoIndex", index);
  }
}

// Unlike to_number it leaves the heap as it is, so it blames any array but an empty one.
static bool is_no_number(Value value) {
  Char unit;
  if (is_text(value)) return is_deferred(value) || isnan(text_to_number(text_of(value, &unit)));
  if (has_tag(value, TAG_ARRAY)) return length_of(value) > 0;
  return !is_number(value) && !is_boolean(value);
}

// Says why a built-in has made an undefined or a NaN.
static void describe_cause(Inspector *inspector) {
  const Evaluation *call = inspector->evaluation;
  if (origin_of(inspector->vm, result_of(inspector, call)) != inspector->vm->steps) return;
  const Value *operands = operands_of(call, inspector->vm->base), *args = operands + 1;
  Builtin builtin = builtin_of(operands[0]);
  if (!builtin) return;
  uint32_t arity = builtin_info[builtin].arity, blamed = 0;
  if (call->node->count < arity) {
    named_event(inspector, "becauseMissing", (EggText){0});
  } else if (is_nan(result_of(inspector, call))) {
    while (blamed < arity && !is_no_number(args[blamed]))
      blamed++;
    if (blamed < arity)
      value_event(inspector, "becauseNoNumber", args[blamed]);
    else
      named_event(inspector, "becauseNoAnswer", (EggText){0});
  } else if (!has_elements(args[0])) {
    value_event(inspector, "becauseNoElements", args[0]);
  } else if (builtin == BUILTIN_ELEMENT) {
    explain_element(inspector, args[0], args[1]);
  }
}

static void describe_consequence(Inspector *inspector) {
  const Evaluation *evaluation = inspector->evaluation;
  if (!evaluation->parent) {
    named_event(inspector, evaluation->scope->node ? "thenReturn" : "thenEnd", (EggText){0});
    return;
  }
  const Node *parent = evaluation->parent->node;
  bool is_false = result_of(inspector, evaluation) == VALUE_FALSE;
  const char *code = NULL;
  if (parent->form == FORM_IF && parent->args[0] == evaluation->node)
    code = is_false ? "thenThird" : "thenSecond";
  if (parent->form == FORM_WHILE && parent->args[0] == evaluation->node)
    code = is_false ? "thenStop" : "thenRepeat";
  if (parent->form == (is_false ? FORM_AND : FORM_OR) && last_arg(parent) != evaluation->node)
    code = "thenSkip";
  if (code) named_event(inspector, code, callee_name(parent));
}

void append_events(Inspector *inspector) {
  append(inspector->out, ",'events':[");
  if (inspector->is_enter) {
    describe_enter(inspector);
  } else {
    describe_leave(inspector);
    describe_cause(inspector);
    describe_consequence(inspector);
  }
  append(inspector->out, "]");
}
