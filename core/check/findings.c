// The mistakes that show without running.
//
// Egg fails only at what it evaluates. So a mistake is an error where every run that ends must
// reach it, and a warning where a run may pass it by.
#include "check/advice.h"
#include "compiler/passes.h"
#include "instance.h"

// For each severity, so that no heap of notes hides an error.
enum { MAX_FINDINGS = 100 };

typedef enum { ERROR, WARNING, INFO, SEVERITY_COUNT } Severity;

typedef struct {
  Advisor advisor;
  uint32_t counts[SEVERITY_COUNT];
  // Functions that are sure to be called, whose own calls have yet to be followed.
  VECTOR(Scope *) pending;
} Checker;

// How many of an application's first arguments are evaluated whenever it is.
static uint32_t sure_count(const Node *node) {
  if (node->is_malformed || node->form == FORM_FUN) return 0;
  bool is_conditional = node->form == FORM_IF || node->form == FORM_WHILE || node->form >= FORM_AND;
  return is_conditional && node->count > 0 ? 1 : node->count;
}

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
  for (uint32_t i = 0; i < sure_count(node); i++)
    follow_sure_calls(checker, node->args[i]);
  Scope *function = called_function(node);
  if (!function || function->is_surely_called) return;
  function->is_surely_called = true;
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
  append_message(checker->advisor.egg, checker->advisor.out, &failure);
  end_finding(checker, append_advice(checker->advisor.egg, checker->advisor.out, &failure));
}

static void report_at(Checker *checker, FailureCode code, const Node *node, uint32_t detail,
                      bool is_sure) {
  report(checker, failure_of(code, (Place){checker->advisor.input, node}, detail), is_sure);
}

static bool is_unbound(const Node *node) {
  return is_word(node) && node->variable->storage == IN_GLOBAL && !node->variable->is_bound &&
         !node->variable->is_excused;
}

// A form that went wrong has not bound its names, which is no new mistake at each of their uses.
static void excuse_names(const Node *node) {
  for (uint32_t i = 0; i < node->count; i++) {
    if (is_word(node->args[i]) && node->args[i]->symbol->global)
      node->args[i]->symbol->global->is_excused = true;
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
  if (!is_unbound(node->callee) || checker->counts[is_sure ? ERROR : WARNING] == MAX_FINDINGS)
    return false;
  Form form = intended_form(&checker->advisor, node->callee);
  return form == FORM_DEFINE || form == FORM_FUN;
}

static void check_node(Checker *checker, const Node *node, bool is_sure) {
  if (is_unbound(node)) report_at(checker, FAILURE_UNDEFINED_BINDING, node, 0, is_sure);
  if (node->is_malformed) {
    report(checker, failure_of_malformed((Place){checker->advisor.input, node}), is_sure);
    if (node->form == FORM_DEFINE) excuse_names(node);
  }
  if (!is_apply(node) || node->is_malformed) return;

  uint32_t first = 0;
  if (node->form == FORM_DEFINE || node->form == FORM_FUN) {
    for (; first + 1 < node->count; first++)
      check_binder(checker, node->args[first]);
  } else if (node->form == FORM_SET) {
    const Node *target = node->args[first++];
    if (is_unbound(target)) report_at(checker, FAILURE_UNDEFINED_SET, target, 0, is_sure);
  } else if (!node->form) {
    bool binds = is_failed_binder(checker, node, is_sure);
    check_node(checker, node->callee, is_sure);
    check_call(checker, node, is_sure);
    if (binds) excuse_names(node);
  }
  bool is_called = node->form == FORM_FUN && node->scope->is_surely_called;
  for (uint32_t i = first; i < node->count; i++)
    check_node(checker, node->args[i], is_called || (is_sure && i < sure_count(node)));
}

EggText egg_check(Egg *egg) {
  Failure unread = egg->failure;
  bool has_run_out = egg->memory.failed;
  Builder *out = begin_report(egg);
  if (has_run_out || (egg->input->root && !resolve(egg))) return (EggText){0};

  Checker checker = {.advisor = new_advisor(egg, out, egg->input)};
  append(out, "[");
  if (egg->input->root) {
    follow_sure_calls(&checker, egg->input->root);
    while (checker.pending.count > 0)
      follow_sure_calls(&checker, last_arg(checker.pending.items[--checker.pending.count]->node));
    check_node(&checker, egg->input->root, true);
  } else {
    report(&checker, unread, true);
  }
  append(out, "]");
  VECTOR_FREE(&egg->memory, &checker.pending);
  builder_free(&checker.advisor.draft);
  return builder_text(out);
}
