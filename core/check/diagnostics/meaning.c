// One walk, in the order of evaluation, that knows what becomes of each value. It finds the results
// and bindings that are never used, and asks operands.c and loops.c about the rest.
#include "check/diagnostics/meaning.h"

#include "check/diagnostics/loops.h"
#include "check/diagnostics/operands.h"
#include "names/resolver.h"
#include "syntax/scanner.h"

// What becomes of a value. One that is given is the result of its function or of the program.
typedef enum { DROPPED, GIVEN, USED } Fate;

typedef struct {
  const Scope *scope;
  Fate fate;
  // Within its function.
  bool is_conditional, is_in_loop;
  // If one `if` alone decides whether it is evaluated: its condition, and what that must be.
  const Node *guard;
  bool outcome;
} Context;

typedef struct {
  Timeline timeline;
  Remarks found;
  // How many of them are no guesses.
  uint32_t said;
  // When anything was last printed or changed.
  uint32_t acted;
  // When something was last read where a parameter may have been meant: data from further out, or
  // one parameter as both operands.
  uint32_t stood_in;
  // By a symbol's index: the last variable of that name that we met and that nothing reads.
  const Variable **unread;
} Walk;

static void add(Walk *walk, Remark remark, Context context) {
  if (!remark.kind) return;
  walk->said += !is_guess(&remark);
  remark.is_sure = !context.scope->node && !context.is_conditional;
  VECTOR_PUSH(walk->timeline.inference.program->input.memory, &walk->found, remark);
}

static void note(Walk *walk, RemarkKind kind, const Node *node, const Node *subject,
                 Context context) {
  add(walk, (Remark){.kind = kind, .node = node, .subject = subject}, context);
}

static bool is_unread(const Walk *walk, const Variable *variable) {
  return variable_facts(&walk->timeline.inference, variable)->reads == 0;
}

static void check_binder(Walk *walk, const Node *word, Context context) {
  const Variable *variable = word->variable, *outer = outer_variable(variable);
  if (!is_unread(walk, variable)) return;
  walk->unread[word->symbol->index] = variable;
  // One that is read ahead of its `define` has a note already.
  if (context.scope->node && !variable->is_parameter && !variable->is_bypassed &&
      !word->earlier_binder && outer && (!is_global(outer) || outer->is_host_binding))
    note(walk, REMARK_UNREAD_LOCAL, word, word, context);
}

// The variable of this name, if it is in sight and nothing reads it.
static const Variable *unread_named(const Walk *walk, EggText name, Context context) {
  const Symbol *symbol = find_symbol(walk->timeline.inference.program->input.symbols, name);
  const Variable *variable = symbol ? walk->unread[symbol->index] : NULL;
  if (!variable || (variable->scope != context.scope && variable->scope->node)) return NULL;
  // A function may well print its own name.
  return variable->function ? NULL : variable;
}

// Text that was expected to be more than its characters, as "$name", "+(n, 1)" and "a\nb" are.
static void check_text(Walk *walk, const Node *node, bool is_shown, Context context) {
  EggText text = node->string;
  const Variable *variable = unread_named(walk, text, context);
  if (variable) {
    note(walk, REMARK_QUOTED_NAME, node, variable->binder, context);
    return;
  }
  uint32_t escapes = 0, backslashes = 0;
  for (uint32_t at = 0; at < text.length && !variable; at++) {
    backslashes += text.units[at] == '\\';
    escapes += text_has_at(text, at, "\\n") || text_has_at(text, at, "\\t");
    uint32_t end = at + 1;
    if (!is_one_of(text.units[at], "${(")) continue;
    while (end < text.length && is_word_char(text.units[end]) &&
           !is_one_of(text.units[end], "${}!?.:\\"))
      end++;
    variable = unread_named(walk, text_slice(text, at + 1, end), context);
  }
  // A path and a drawing have backslashes of their own.
  bool has_escape = escapes > 0 && escapes == backslashes;
  if (variable)
    note(walk, REMARK_NAME_IN_TEXT, node, variable->binder, context);
  else if (has_escape && is_shown)
    note(walk, REMARK_ESCAPE, node, node, context);
}

static void check_texts(Walk *walk, const Node *call, Context context) {
  Builtin builtin = applied_builtin(call);
  if (!builtin || builtin == BUILTIN_ARRAY) return;
  bool is_shown = builtin == BUILTIN_PRINT || builtin == BUILTIN_ADD;
  for (uint32_t i = 0; i < call->count; i++) {
    if (call->args[i]->kind == EGG_NODE_STRING) check_text(walk, call->args[i], is_shown, context);
  }
}

static void check_recursion(Walk *walk, const Node *call, Context context) {
  const Inference *inference = &walk->timeline.inference;
  const Node *function = context.scope->node;
  if (!function || definition_of(inference, call->callee) != function) return;
  bool is_same = !(acts_of_call(inference, call) & ACT_CHANGES);
  for (uint32_t i = 0; is_same && i < call->count && i < context.scope->arity; i++)
    is_same = is_word(call->args[i]) && call->args[i]->variable == function->args[i]->variable;
  RemarkKind kind = is_same ? REMARK_SAME_ARGUMENTS : REMARK_SOME_RECURSION;
  if (context.guard && recurs_away(call, context.guard, context.outcome)) kind = REMARK_RECURS_AWAY;
  if (!context.is_conditional) kind = REMARK_NO_BASE_CASE;
  add(walk, (Remark){kind, call, call->callee, context.guard, function, false}, context);
}

// Whether a function makes a count, adds one to it and gives it, as if the next call would go on.
static bool forgets_count(const Inference *inference, const Scope *function) {
  const Node *body = last_arg(function->node);
  if (function->arity > 0 || !function->name || !is_sequence(body) || body->count < 2 ||
      !is_total_remade(body->args[0], body->args[1]))
    return false;
  const Variable *count = body->args[0]->args[0]->variable;
  return count->writes == 2 && !count->hidden && !count->is_captured &&
         is_literal(body->args[1]->args[1]->args[1]) &&
         variable_facts(inference, function->name)->calls > 1;
}

// For a function that has just been walked. `has_stand_in` is for its parameters.
static void check_function(Walk *walk, const Scope *function, bool has_stand_in, Context context) {
  const Inference *inference = &walk->timeline.inference;
  if (forgets_count(inference, function)) {
    const Node *define = last_arg(function->node)->args[0];
    note(walk, REMARK_FORGETS, define, define->args[0], context);
  }
  for (const Variable *variable = function->variables; variable; variable = variable->next) {
    // One that is passed on takes what its caller gives, wanted or not.
    if (has_stand_in && variable->is_parameter && is_unread(walk, variable) &&
        variable->writes == 0 && !text_has_at(variable->symbol->name, 0, "_") &&
        are_calls_known(inference, function))
      note(walk, REMARK_IGNORED_PARAMETER, variable->binder, variable->binder, context);
    const History *history = history_of(&walk->timeline, variable);
    bool is_set_last = history->raised > history->read || history->lowered > history->read ||
                       history->overwritten > history->read;
    if (variable->is_parameter && !variable->is_captured && history->set && is_set_last)
      note(walk, REMARK_UNREAD_PARAMETER, history->set, history->set->args[0], context);
  }
}

// The name that an application may have been meant to change, since nothing else does.
static const Node *unchanged_argument(const Node *node) {
  for (uint32_t i = 0; i < node->count; i++) {
    const Node *word = node->args[i];
    if (is_word(word) && !word->variable->is_builtin && !word->variable->function &&
        word->variable->writes == !has_first_value(word->variable))
      return word;
  }
  return NULL;
}

// Whether a call is a recursion, or all the use that is made of its function.
static bool is_telling_call(const Walk *walk, const Node *call, Context context) {
  const Inference *inference = &walk->timeline.inference;
  if (!is_word(call->callee) || applied_builtin(call)) return false;
  return definition_of(inference, call->callee) == context.scope->node ||
         (!context.is_in_loop && variable_facts(inference, call->callee->variable)->reads == 1);
}

// For a value that is dropped, and whose evaluation has done nothing else.
static void check_dropped(Walk *walk, const Node *node, Context context) {
  const Inference *inference = &walk->timeline.inference;
  Builtin builtin = applied_builtin(node);
  if (is_word(node) || is_form(node, FORM_FUN)) {
    if (is_surely(kinds_of(inference, node), KIND_FUNCTION))
      add(walk, (Remark){REMARK_UNCALLED, node, node, definition_of(inference, node), NULL, false},
          context);
  } else if (is_form(node, FORM_IF)) {
    note(walk, REMARK_DROPPED_CHOICE, node, node, context);
  } else if (is_apply(node) && !node->form && builtin != BUILTIN_ARRAY) {
    // Code may be run just to try it or time it, so there must be a sign that more was meant.
    const Node *name = unchanged_argument(node);
    if (builtin == BUILTIN_EQUAL && node->count == 2 && name == node->args[0])
      add(walk, (Remark){REMARK_DROPPED_TEST, node, name, node->args[1], NULL, false}, context);
    else if (name || is_telling_call(walk, node, context))
      add(walk, (Remark){REMARK_DROPPED, node, node, name, NULL, false}, context);
  }
}

// A program may give a function to its host, but hardly one that prints and is never called.
static void check_last_word(Walk *walk, const Node *word, Context context) {
  const Inference *inference = &walk->timeline.inference;
  const Node *value = definition_of(inference, word);
  if (is_form(value, FORM_FUN) && variable_facts(inference, word->variable)->reads == 1 &&
      inference->functions[value->scope->number].acts == ACT_PRINTS)
    add(walk, (Remark){REMARK_UNCALLED, word, word, value, NULL, false}, context);
}

static Context context_of_argument(const Node *node, uint32_t index, Context context) {
  if (node->form == FORM_FUN) return (Context){.scope = node->scope, .fate = GIVEN};
  bool is_last = index + 1 == node->count;
  if (index >= surely_evaluated(node)) {
    context.guard = node->form == FORM_IF && !context.is_conditional ? node->args[0] : NULL;
    context.outcome = index == 1;
    context.is_conditional = true;
  }
  context.is_in_loop |= flow_of(node) == FLOW_LOOPS;
  if (node->form == FORM_DO || (node->form == FORM_WHILE && is_last)) {
    if (node->form == FORM_WHILE || !is_last) context.fate = DROPPED;
  } else if (flow_of(node) == FLOW_STOPS_EARLY) {
    // The last one may be there for what it does.
    context.fate = is_last ? GIVEN : USED;
  } else if (node->form != FORM_IF || index == 0) {
    context.fate = USED;
  }
  return context;
}

static bool is_tested(const Node *node, uint32_t index) {
  if (node->form == FORM_AND || node->form == FORM_OR) return index + 1 < node->count;
  return index == 0 && (node->form == FORM_IF || node->form == FORM_WHILE);
}

static void check_node(Walk *walk, const Node *node, Context context);

static bool has_stand_in(const Node *call, const Scope *scope) {
  if (!is_infix(applied_builtin(call)) || call->count != 2) return false;
  for (uint32_t i = 0; i < 2; i++) {
    const Node *word = call->args[i], *other = call->args[1 - i];
    if (!is_word(word) || word->variable->is_builtin) continue;
    bool is_doubled = is_word(other) && other->variable == word->variable;
    if (word->variable->scope == scope ? is_doubled : !word->variable->is_set_by_closure)
      return true;
  }
  return false;
}

static void check_call(Walk *walk, const Node *call, Context context) {
  const Inference *inference = &walk->timeline.inference;
  uint32_t before = walk->said;
  if (has_stand_in(call, context.scope)) walk->stood_in = walk->timeline.now;
  check_texts(walk, call, context);
  if (walk->said == before) add(walk, remark_on_call(inference, call), context);
  check_recursion(walk, call, context);
  if (context.fate == USED && !applied_builtin(call) && kinds_of(inference, call) == KIND_LOOP_END)
    note(walk, REMARK_LOOP_RESULT, call, call, context);
  if (acts_of_call(inference, call)) walk->acted = walk->timeline.now;
}

static void check_application(Walk *walk, const Node *node, Context context) {
  Timeline *timeline = &walk->timeline;
  uint32_t start = timeline->now, last_start = start, acted = walk->acted;
  uint32_t before = walk->said;
  bool has_faulty_test = false;
  if (!node->form) check_node(walk, node->callee, context_of_argument(node, 0, context));
  for (uint32_t i = 0; i < node->count; i++) {
    Context inside = context_of_argument(node, i, context);
    if (i < name_count(node)) {
      if (node->form == FORM_FUN) check_binder(walk, node->args[i], inside);
      continue;
    }
    last_start = timeline->now;
    check_node(walk, node->args[i], inside);
    if (!is_tested(node, i)) continue;
    Remark remark = remark_on_test(&timeline->inference, node->args[i], node);
    has_faulty_test |= remark.kind != REMARK_NONE;
    add(walk, remark, inside);
  }
  record_in_timeline(timeline, node);

  if (!node->form) {
    check_call(walk, node, context);
  } else if (node->form == FORM_FUN) {
    check_function(walk, node->scope, walk->stood_in > start && walk->said == before, context);
    walk->acted = acted;
  } else if (node->form == FORM_WHILE) {
    if (!has_faulty_test) add(walk, remark_on_loop(timeline, node, start, last_start), context);
  } else if (name_count(node) > 0) {
    walk->acted = timeline->now;
    if (node->form == FORM_DEFINE) check_binder(walk, node->args[0], context);
    if (node->args[1]->form == FORM_WHILE)
      note(walk, REMARK_LOOP_RESULT, node->args[1], node->args[1], context);
    // The next time round may read it.
    if (context.is_in_loop) history_of(timeline, node->args[0]->variable)->read = timeline->now;
  }
}

static void check_node(Walk *walk, const Node *node, Context context) {
  uint32_t start = walk->timeline.now, before = walk->said;
  if (is_word(node)) history_of(&walk->timeline, node->variable)->read = ++walk->timeline.now;
  if (is_apply(node)) check_application(walk, node, context);
  if (context.fate == DROPPED && walk->acted <= start && walk->said == before)
    check_dropped(walk, node, context);
  if (context.fate == GIVEN && !context.scope->node && is_word(node))
    check_last_word(walk, node, context);
}

Remarks find_remarks(Program *program) {
  Input *input = &program->input;
  Walk walk = {.timeline.variables = new_variable_notes(program, sizeof(History)),
               .unread = (const Variable **)arena_allocate(input->memory, &input->arena,
                                                           (input->symbols->next_index + 1) *
                                                               sizeof(Variable *))};
  if (walk.timeline.variables && walk.unread && infer_kinds(&walk.timeline.inference, program))
    check_node(&walk, input->root, (Context){.scope = program->top_scope, .fate = GIVEN});
  return walk.found;
}
