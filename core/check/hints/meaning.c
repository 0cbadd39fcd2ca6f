// Advice on what a program means: on remarks, on the failures that they foretell, and on forms that
// are used as another language would use them.
#include "check/diagnostics/meaning.h"
#include "check/editor/editor.h"
#include "check/hints/advice.h"

static EggText quote(const Advisor *advisor, const Node *node) {
  return node ? brief(source_at(advisor, node->span)) : text_cut(advisor->source, 0);
}

Remarks remarks_unless_mistaken(Program *program, const Mistakes *mistakes) {
  for (uint32_t i = 0; i < mistakes->count; i++) {
    if (mistakes->items[i].kind != MISTAKE_HIDES_OUTER) return (Remarks){0};
  }
  return program->input.memory->failed ? (Remarks){0} : find_remarks(program);
}

static void insert(Advisor *advisor, uint32_t at, const char *text) {
  add_edit(advisor, (Span){at, at}, compose(advisor, "%s", text));
}

// `value` is empty if it is not known.
static void advise_on_called_data(Advisor *advisor, const Remark *remark, EggText value) {
  const Node *call = remark->node, *callee = call->callee;
  EggText name = quote(advisor, callee);
  if (is_builtin_function(callee->symbol->builtin)) {
    give_hint(advisor, "'hidesBuiltin',%q", name);
    if (callee->variable->binder) give_related(advisor, callee->variable->binder->span);
  } else if (remark->detail && call->count == 0) {
    give_hint(advisor, "'needsFun',%q", name);
  } else if (remark->detail) {
    give_hint(advisor, "'callsItems',%q,%q,%q", name, quote(advisor, remark->detail), value);
    add_edit(advisor, (Span){callee->span.from, token_after(advisor, callee->span.to).span.to},
             compose(advisor, "element(%t, ", callee->symbol->name));
    if (is_written(advisor, callee)) give_fix(advisor);
  } else if (callee->variable->is_parameter) {
    give_hint(advisor, "'callsArgument',%q,%q", name, value);
  } else if (value.length > 0) {
    give_hint(advisor, "'callsValue',%q,%q", name, value);
  } else {
    give_hint(advisor, "'notAFunction',%q", name);
  }
}

static void hint_at_remark(Advisor *advisor, const Remark *remark) {
  static const char *const hints[] = {
#define X(name, message, hint) [REMARK_##name] = (hint),
      REMARKS(X)
#undef X
  };
  const Node *subject = remark->subject, *detail = remark->detail;
  if (remark->kind != REMARK_UNCALLED) {
    give_hint(advisor, "'%s',%q,%q", hints[remark->kind], quote(advisor, subject),
              quote(advisor, detail));
  } else if (is_word(subject)) {
    give_hint(advisor, "'callIt',%q,%b", quote(advisor, subject),
              constant_builtin(subject) || (is_form(detail, FORM_FUN) && detail->count > 1));
  } else {
    give_hint(advisor, "'onlyMakesFunction'");
  }
}

void advise_on_remark(Advisor *advisor, const Remark *remark) {
  const Node *subject = remark->subject;
  if (remark->kind == REMARK_CALLS_DATA) {
    advise_on_called_data(advisor, remark, quote(advisor, NULL));
    return;
  }
  hint_at_remark(advisor, remark);
  if (remark->kind == REMARK_UNREAD_LOCAL && subject->variable->hidden)
    give_related(advisor, subject->variable->hidden->binder->span);
  if (remark->kind == REMARK_UNCALLED && is_written(advisor, subject) &&
      is_form(remark->detail, FORM_FUN) && remark->detail->count == 1) {
    insert(advisor, subject->span.to, "()");
    give_fix(advisor);
  }
}

// Of the text that was run. A host's form may do anything with its arguments.
static Remarks remarks_after_run(Advisor *advisor) {
  if (advisor->program->globals->host_forms.count > 0) return (Remarks){0};
  Verifier *verifier = verifier_of(advisor);
  if (!verifier->verdict.parses) return (Remarks){0};
  return remarks_unless_mistaken(&verifier->unedited, &verifier->mistakes);
}

static bool holds(Span outer, Span inner) {
  return outer.from <= inner.from && inner.to <= outer.to;
}

bool advise_on_endless(Advisor *advisor, const Failure *failure, bool is_recursion) {
  Remarks remarks = remarks_after_run(advisor);
  const Remark *cause = NULL, *guess = NULL;
  uint32_t guesses = 0;
  for (uint32_t i = 0; i < remarks.count; i++) {
    const Remark *remark = &remarks.items[i];
    if (!remark->endless || (remark->endless->form == FORM_FUN) != is_recursion) continue;
    if (is_guess(remark)) {
      guess = remark;
      guesses++;
      continue;
    }
    if (holds(remark->endless->span, failure->span)) {
      cause = remark;
      break;
    }
    // The run may have been stopped in a function that the loop calls.
    if (!cause && remark->is_sure &&
        scope_at(&advisor->verifier.unedited, failure->span.from)->node)
      cause = remark;
  }
  bool has_run_too_long = failure->code == FAILURE_STEP_LIMIT ||
                          failure->code == FAILURE_TIME_LIMIT ||
                          failure->code == FAILURE_CALL_DEPTH_LIMIT;
  // Of several, any may be at fault. And there must be a condition to speak of.
  if (!cause && guesses == 1 && has_run_too_long &&
      (is_recursion ? guess->detail != NULL : !constant_builtin(guess->subject)))
    cause = guess;
  if (cause) {
    hint_at_remark(advisor, cause);
    give_related(advisor, cause->node->span);
  }
  bool has_cause = cause;
  VECTOR_FREE(advisor->out->memory, &remarks);
  return has_cause;
}

bool advise_on_data_call(Advisor *advisor, const Node *call, EggText value) {
  if (!is_apply(call) || !is_word(call->callee) || constant_builtin(call->callee)) return false;
  Remark found = {.node = call};
  if (call->count == 1 && value.length > 0 && is_one_of(value.units[0], "[\""))
    found.detail = call->args[0];
  Remarks remarks = remarks_after_run(advisor);
  for (uint32_t i = 0; i < remarks.count; i++) {
    const Remark *remark = &remarks.items[i];
    if (remark->kind == REMARK_CALLS_DATA && remark->subject->span.from == call->span.from)
      found = *remark;
  }
  VECTOR_FREE(advisor->out->memory, &remarks);
  advise_on_called_data(advisor, &found, value.length > 0 ? value : quote(advisor, NULL));
  return true;
}

// ---- Forms

// The text of some arguments, each followed by a comma.
static EggText list_arguments(Advisor *advisor, const Node *node, uint32_t from, uint32_t to) {
  compose(advisor, "");
  for (uint32_t i = from; i < to; i++)
    append(&advisor->draft, "%t, ", source_at(advisor, node->args[i]->span));
  return builder_text(&advisor->draft);
}

// As in define(half(n), /(n, 2)).
static bool advise_on_heading(Advisor *advisor, const Node *node) {
  const Node *heading = node->args[0];
  for (uint32_t i = 0; i < heading->count; i++) {
    if (!is_word(heading->args[i])) return false;
  }
  give_hint(advisor, "'functionHeading',%q,%q", quote(advisor, heading->callee),
            brief(list_arguments(advisor, heading, 0, heading->count)));
  add_edit(advisor, (Span){heading->callee->span.to, heading->span.to}, compose(advisor, ""));
  Span body = node->args[1]->span;
  insert(advisor, body.from, "fun(");
  add_edit(advisor, (Span){body.from, body.from},
           list_arguments(advisor, heading, 0, heading->count));
  insert(advisor, body.to, ")");
  give_fix_if_sound(advisor);
  return true;
}

static bool may_be_test(const Node *node) {
  if (!is_apply(node)) return is_word(node);
  if (node->form) return flow_of(node) == FLOW_STOPS_EARLY;
  Builtin builtin = is_word(node->callee) ? node->callee->symbol->builtin : BUILTIN_NONE;
  return !builtin || builtin_info[builtin].gives == GIVES_BOOLEAN;
}

// As in if(a, 1, b, 2, 3).
static bool advise_on_chain(Advisor *advisor, const Node *node) {
  for (uint32_t i = 2; i + 1 < node->count; i += 2) {
    if (!may_be_test(node->args[i])) return false;
  }
  // Calls alone are more likely steps that lack their `do`.
  const Node *second = node->args[2];
  if (is_apply(second) && !second->form && !applied_builtin(second) &&
      (node->count % 2 == 0 || !is_apply(node->args[0]) || applied_builtin(node->args[0])))
    return false;
  give_hint(advisor, "'nestIf',%q,%q,%q", quote(advisor, node->args[0]),
            quote(advisor, node->args[1]), quote(advisor, second));
  if (node->count % 2 == 0) return true;
  for (uint32_t i = 2; i + 1 < node->count; i += 2) {
    uint32_t at = node->args[i]->span.from;
    add_edit(advisor, (Span){at, at}, compose(advisor, "%t(", callee_name(node)));
  }
  for (uint32_t i = 2; i + 1 < node->count; i += 2)
    insert(advisor, last_arg(node)->span.to, ")");
  give_fix_if_sound(advisor);
  return true;
}

// As in define(x, 1, y, 2).
static bool binds_several(const Node *node) {
  for (uint32_t i = 0; i < node->count; i += 2) {
    if (!is_word(node->args[i])) return false;
  }
  return node->count > 2 && node->count % 2 == 0;
}

// As in fun("x", …) and fun(array(x), …).
static bool has_dressed_parameter(const Node *node) {
  const Node *first = node->count > 1 ? node->args[0] : NULL;
  return first &&
         (first->kind == EGG_NODE_STRING || (is_apply(first) && is_word(first->callee) &&
                                             first->callee->symbol->builtin == BUILTIN_ARRAY));
}

bool advise_on_misused_form(Advisor *advisor, const Node *node) {
  if (node->form == FORM_FUN && has_dressed_parameter(node))
    return give_hint(advisor, "'bareParameters'"), true;
  if (node->form == FORM_IF) return node->count > 3 && advise_on_chain(advisor, node);
  bool writes = flow_of(node) == FLOW_BINDS || flow_of(node) == FLOW_ASSIGNS;
  if (writes && binds_several(node))
    return give_hint(advisor, "'oneName',%q", callee_name(node)), true;
  if (!writes || node->count != 2 || !is_apply(node->args[0]) || !is_word(node->args[0]->callee))
    return false;
  const Node *target = node->args[0];
  bool is_element = target->callee->symbol->builtin == BUILTIN_ELEMENT && target->count > 0;
  if (!is_element && node->form == FORM_DEFINE) return advise_on_heading(advisor, node);
  if (!is_element && (target->count != 1 || target->callee->symbol->builtin)) return false;
  give_hint(advisor, "'setsItem',%q",
            quote(advisor, is_element ? target->args[0] : target->callee));
  return true;
}

void advise_on_named_function(Advisor *advisor, const Node *function) {
  const Node *name = function->args[0];
  give_hint(advisor, "'namedFunction',%q,%q", quote(advisor, name),
            brief(list_arguments(advisor, function, 1, function->count - 1)));
  give_related(advisor, name->span);
  Span first = {name->span.from, function->args[1]->span.from};
  if (text_has_any(source_at(advisor, first), "#")) return;
  bool is_defined = function->scope->name;
  if (!is_defined) {
    uint32_t at = function->span.from;
    add_edit(advisor, (Span){at, at},
             compose(advisor, "%s(%t, ", as_spelt(advisor, "define"), name->symbol->name));
  }
  add_edit(advisor, first, compose(advisor, ""));
  if (!is_defined) insert(advisor, function->span.to, ")");
  advisor->is_fix_unsafe = true;
  give_fix_if_sound(advisor);
}
