// The mistakes that show without running.
//
// Egg fails only at what it evaluates. So a mistake is an error where every run that ends must
// reach it, and a warning where a run may pass it by.
#include "check/advice.h"
#include "names/resolver.h"

// For each severity, so that no heap of notes hides an error.
enum { MAX_FINDINGS = 100 };

typedef enum { ERROR, WARNING, INFO, SEVERITY_COUNT } Severity;

typedef struct {
  Advisor advisor;
  uint32_t counts[SEVERITY_COUNT];
  // For each function: every run that ends well calls it.
  bool *is_surely_called;
  // For each variable: a mistake that is already reported would have bound it.
  bool *is_accounted_for;
  // Functions that are sure to be called, whose own calls have yet to be followed.
  VECTOR(Scope *) pending;
} Checker;

// The function that an application is sure to call, if it calls any.
static Scope *called_function(const Node *node) {
  const Node *callee = node->callee;
  if (node->form) return NULL;
  if (is_form(callee, FORM_FUN)) return callee->scope;
  bool is_known = is_word(callee) && callee->is_certain && has_one_definition(callee->variable);
  return is_known ? callee->variable->function : NULL;
}

static void follow_sure_calls(Checker *checker, const Node *node) {
  if (!is_apply(node)) return;
  if (!node->form) follow_sure_calls(checker, node->callee);
  for (uint32_t i = 0; i < surely_evaluated(node); i++)
    follow_sure_calls(checker, node->args[i]);
  Scope *function = called_function(node);
  if (!function || checker->is_surely_called[function->number]) return;
  checker->is_surely_called[function->number] = true;
  VECTOR_PUSH(checker->advisor.out->memory, &checker->pending, function);
}

// Opens a finding's object, unless there are enough.
static bool begin_finding(Checker *checker, Severity severity) {
  static const char *const names[] = {"error", "warning", "info"};
  if (checker->counts[severity] == MAX_FINDINGS) return false;
  checker->counts[severity]++;
  append_comma(checker->advisor.out);
  append(checker->advisor.out, "{'severity':'%s',", names[severity]);
  return true;
}

static bool begin_remark(Checker *checker, Severity severity, const char *code, const Node *word) {
  if (!is_written(&checker->advisor, word) || !begin_finding(checker, severity)) return false;
  append(checker->advisor.out, "'code':'%s','args':[%q]", code, brief(word->symbol->name));
  return true;
}

static void end_finding(Checker *checker, Span span) {
  append(checker->advisor.out, ",'from':%u,'to':%u}", span.from, span.to);
}

static void report(Checker *checker, Failure failure, bool is_sure) {
  if (!begin_finding(checker, is_sure ? ERROR : WARNING)) return;
  append_message(checker->advisor.out, &failure);
  end_finding(checker, append_advice(checker->advisor.out, checker->advisor.program, &failure));
}

static void report_at(Checker *checker, FailureCode code, const Node *node, uint32_t detail,
                      bool is_sure) {
  report(checker, failure_of(code, (Place){checker->advisor.input, node}, detail), is_sure);
}

static bool is_unbound(const Checker *checker, const Node *node) {
  return is_word(node) && is_global(node->variable) && !has_first_value(node->variable) &&
         !checker->is_accounted_for[note_index(checker->advisor.program, node->variable)];
}

// A form that went wrong has not bound its names, which is no new mistake at each of their uses.
static void account_for_names(Checker *checker, const Node *node) {
  for (uint32_t i = 0; i < node->count; i++) {
    if (is_word(node->args[i]) && node->args[i]->symbol->global)
      checker
          ->is_accounted_for[note_index(checker->advisor.program, node->args[i]->symbol->global)] =
          true;
  }
}

static void check_binder(Checker *checker, const Node *word) {
  Advisor *advisor = &checker->advisor;
  if (invisible_in(word->symbol->name) >= 0 && begin_remark(checker, WARNING, "oddName", word)) {
    advise_on_invisible(advisor, word->span);
    end_finding(checker, word->span);
  }
  const Variable *variable = word->variable;
  bool reads_outer = variable->hidden && (variable->is_bypassed || variable->may_be_unset);
  if (reads_outer && !word->earlier_binder && begin_remark(checker, INFO, "hidesOuter", word)) {
    give_hint(advisor, "'useSet',%q", brief(word->symbol->name));
    give_related(advisor, variable->hidden->binder->span);
    end_finding(checker, word->span);
  }
}

static void check_call(Checker *checker, const Node *node, bool is_sure) {
  const Node *callee = node->callee;
  Builtin builtin = constant_builtin(callee);
  const Scope *function = called_function(node);
  if (is_literal(callee) || (builtin && !is_builtin_function(builtin))) {
    report_at(checker, FAILURE_NOT_A_FUNCTION, node, 0, is_sure);
  } else if (function && function->arity != node->count) {
    report_at(checker, FAILURE_ARGUMENT_COUNT, node, function->arity, is_sure);
  } else if (builtin) {
    uint32_t arity = builtin_info[builtin].arity;
    const char *code = node->count > arity ? "extraArguments" : "missingArguments";
    if (arity == ANY_COUNT || arity == node->count || !begin_remark(checker, WARNING, code, callee))
      return;
    advise_on_builtin(&checker->advisor, node, builtin);
    end_finding(checker, node->span);
  }
}

// Whether an application's operator is a misspelt form that binds names.
static bool is_failed_binder(Checker *checker, const Node *node, bool is_sure) {
  if (!is_unbound(checker, node->callee) ||
      checker->counts[is_sure ? ERROR : WARNING] == MAX_FINDINGS)
    return false;
  Form form = intended_form(&checker->advisor, node->callee);
  return form == FORM_DEFINE || form == FORM_FUN;
}

static void check_node(Checker *checker, const Node *node, bool is_sure) {
  if (is_unbound(checker, node)) report_at(checker, FAILURE_UNDEFINED_BINDING, node, 0, is_sure);
  if (node->is_malformed) {
    report(checker, failure_of_malformed((Place){checker->advisor.input, node}), is_sure);
    if (node->form == FORM_DEFINE) account_for_names(checker, node);
  }
  if (!is_apply(node) || node->is_malformed) return;

  uint32_t first = 0;
  if (node->form == FORM_DEFINE || node->form == FORM_FUN) {
    for (; first + 1 < node->count; first++)
      check_binder(checker, node->args[first]);
  } else if (node->form == FORM_SET) {
    const Node *target = node->args[first++];
    if (is_unbound(checker, target)) report_at(checker, FAILURE_UNDEFINED_SET, target, 0, is_sure);
  } else if (!node->form) {
    bool binds = is_failed_binder(checker, node, is_sure);
    check_node(checker, node->callee, is_sure);
    check_call(checker, node, is_sure);
    if (binds) account_for_names(checker, node);
  }
  bool is_called = node->form == FORM_FUN && checker->is_surely_called[node->scope->number];
  for (uint32_t i = first; i < node->count; i++)
    check_node(checker, node->args[i], is_called || (is_sure && i < surely_evaluated(node)));
}

static void check_program(Checker *checker, Program *program) {
  checker->is_surely_called = new_scope_notes(program, sizeof(bool));
  checker->is_accounted_for = new_variable_notes(program, sizeof(bool));
  if (program->input.memory->failed) return;
  follow_sure_calls(checker, program->input.root);
  while (checker->pending.count > 0)
    follow_sure_calls(checker, last_arg(checker->pending.items[--checker->pending.count]->node));
  check_node(checker, program->input.root, true);
}

void append_findings(Builder *out, Program *program) {
  Checker checker = {.advisor = new_advisor(out, program)};
  append(out, "[");
  if (program->input.root)
    check_program(&checker, program);
  else
    report(&checker, program->input.failure, true);
  append(out, "]");
  VECTOR_FREE(out->memory, &checker.pending);
  builder_free(&checker.advisor.draft);
}
