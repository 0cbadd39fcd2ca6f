// The report of a check. A mistake is an error where every run that ends must reach it, and a
// warning where a run may pass it by.
//
// One slip can make many mistakes: misspell `define`, and its name is unbound at every use. So what
// a verified fix cures elsewhere is left out, and the author sees the cause alone.
#include "check/check.h"

#include "check/hints/advice.h"

#include <stdlib.h>

// For each severity, so that no heap of notes hides an error.
enum { MAX_FINDINGS = 100 };

typedef enum { ERROR, WARNING, INFO, SEVERITY_COUNT } Severity;

typedef struct {
  Severity severity;
  // Where the rest of its JSON members are in the advisor's output. Empty if it is not reported.
  Span members;
  bool is_consequence, is_fix_unsafe;
} Finding;

// Whether to evaluate it is to fail.
static bool fails(const Mistake *mistake) {
  return mistake->kind != MISTAKE_HIDES_OUTER && mistake->kind != MISTAKE_INVISIBLE_IN_NAME &&
         mistake->kind != MISTAKE_BUILTIN_COUNT;
}

static Severity severity_of(const Mistake *mistake) {
  if (mistake->kind == MISTAKE_HIDES_OUTER) return INFO;
  return mistake->setting.is_sure && fails(mistake) ? ERROR : WARNING;
}

static void report_failure(Advisor *advisor, Failure failure) {
  append_message(advisor->out, &failure);
  begin_advice(advisor, failure.span);
  advise_on_failure(advisor, &failure);
}

// A remark is about something that does not fail. It names a word, which a host's form may not have
// made up.
static bool begin_remark(Advisor *advisor, const char *code, const Node *word, Span span) {
  if (!is_written(advisor, word)) return false;
  append(advisor->out, "'code':'%s','args':[%q]", code, brief(word->symbol->name));
  begin_advice(advisor, span);
  return true;
}

static void report_mistake(Advisor *advisor, const Mistake *mistake) {
  static const FailureCode codes[] = {[MISTAKE_UNBOUND] = FAILURE_UNDEFINED_BINDING,
                                      [MISTAKE_UNBOUND_SET] = FAILURE_UNDEFINED_SET,
                                      [MISTAKE_NOT_A_FUNCTION] = FAILURE_NOT_A_FUNCTION,
                                      [MISTAKE_FUNCTION_COUNT] = FAILURE_ARGUMENT_COUNT};
  const Node *node = mistake->node;
  Place place = {advisor->input, node};
  switch (mistake->kind) {
  case MISTAKE_INVISIBLE_IN_NAME:
    if (!begin_remark(advisor, "oddName", node, node->span)) break;
    advise_on_characters(advisor, node->span);
    // The uses that it leaves unbound look right, so they need a word of their own.
    advisor->outcome = (Verdict){0};
    break;
  case MISTAKE_HIDES_OUTER:
    if (!begin_remark(advisor, "hidesOuter", node, node->span)) break;
    give_hint(advisor, "'useSet',%q", brief(node->symbol->name));
    give_related(advisor, node->variable->hidden->binder->span);
    break;
  case MISTAKE_BUILTIN_COUNT: {
    const char *code = node->count > mistake->arity ? "extraArguments" : "missingArguments";
    if (begin_remark(advisor, code, node->callee, node->span))
      advise_on_builtin(advisor, node, constant_builtin(node->callee));
    break;
  }
  case MISTAKE_MALFORMED:
    report_failure(advisor, failure_of_malformed(place));
    break;
  default:
    report_failure(advisor, failure_of(codes[mistake->kind], place, mistake->arity));
  }
}

// A word that the fix itself rewrites is the same slip made again, and keeps its mark.
static void drop_consequences(Advisor *advisor, const Mistakes *mistakes, Finding *findings,
                              Finding *cause) {
  for (uint32_t i = 0; i < mistakes->count; i++) {
    const Mistake *mistake = &mistakes->items[i];
    const Node *node = mistake->node;
    if (&findings[i] == cause || (is_word(node) && edits_reach(&advisor->edits, node->span)) ||
        !is_cured(&advisor->verifier, &advisor->outcome, mistake->kind, node->span.from))
      continue;
    findings[i].is_consequence = true;
    if (severity_of(mistake) < cause->severity) cause->severity = severity_of(mistake);
  }
}

static void append_finding(Builder *out, const Finding *finding, EggText members) {
  static const char *const names[] = {"error", "warning", "info"};
  append_comma(out);
  append(out, "{'severity':'%s',%t", names[finding->severity], members);
  // A program with an error has no run for a fix to spoil.
  append(out, finding->is_fix_unsafe && finding->severity != ERROR ? ",'isFixUnsafe':true}" : "}");
}

static void end_members(Advisor *advisor) {
  extend_fix(advisor);
  end_advice(advisor);
  append_dialect(advisor);
  append(advisor->out, ",'from':%u,'to':%u", advisor->blamed.from, advisor->blamed.to);
}

static Severity severity_of_remark(const Remark *remark) {
  if (remark->kind == REMARK_CALLS_DATA) return remark->is_sure ? ERROR : WARNING;
  // Of the rest, only a loop whose condition cannot be false is certain to go wrong.
  bool is_test = remark->kind == REMARK_NUMBER_AS_TEST || remark->kind == REMARK_VALUE_AS_TEST ||
                 remark->kind == REMARK_WRITE_AS_TEST || remark->kind == REMARK_UNCALLED;
  return is_test && remark->endless ? WARNING : INFO;
}

static int compare_remarks(const void *one, const void *other) {
  const Remark *first = one, *second = other;
  uint32_t at = first->node->span.from, other_at = second->node->span.from;
  return at == other_at ? (int)first->kind - (int)second->kind : at < other_at ? -1 : 1;
}

static Finding report_remark(Advisor *advisor, const Remark *remark) {
  static const char *const messages[] = {
#define X(name, message, hint) [REMARK_##name] = (message),
      REMARKS(X)
#undef X
  };
  uint32_t from = advisor->out->count;
  append(advisor->out, "'code':'%s','args':[%q]", messages[remark->kind],
         brief(source_at(advisor, remark->subject->span)));
  bool is_call = remark->kind == REMARK_CALLS_DATA;
  begin_advice(advisor, (is_call ? remark->subject : remark->node)->span);
  advise_on_remark(advisor, remark);
  end_members(advisor);
  return (Finding){.severity = severity_of_remark(remark),
                   .members = {from, advisor->out->count},
                   .is_fix_unsafe = advisor->has_fix && !is_call};
}

static void append_if_reported(Builder *out, const Advisor *advisor, const Finding *finding) {
  Span members = finding->members;
  if (members.to > members.from && !finding->is_consequence)
    append_finding(out, finding, text_slice(builder_text(advisor->out), members.from, members.to));
}

// Both kinds together, in the order of the text.
static void append_with_remarks(Builder *out, Advisor *advisor, const Mistakes *mistakes,
                                const Finding *findings, uint32_t *counts) {
  Remarks remarks = remarks_unless_mistaken(advisor->program, mistakes);
  if (remarks.count > 0) {
    qsort(remarks.items, remarks.count, sizeof(Remark), compare_remarks);
    // A batch is for slips: each remark needs its author's own judgement.
    advisor->has_batched = true;
  }
  for (uint32_t i = 0, j = 0; i + j < mistakes->count + remarks.count && !out->memory->failed;) {
    if (j == remarks.count || (i < mistakes->count && mistakes->items[i].node->span.from <=
                                                          remarks.items[j].node->span.from)) {
      append_if_reported(out, advisor, &findings[i++]);
      continue;
    }
    const Remark *remark = &remarks.items[j++];
    if (is_guess(remark) || counts[severity_of_remark(remark)]++ >= MAX_FINDINGS) continue;
    Finding finding = report_remark(advisor, remark);
    if (!out->memory->failed) append_if_reported(out, advisor, &finding);
  }
  VECTOR_FREE(out->memory, &remarks);
}

static void append_mistakes(Builder *out, Advisor *advisor) {
  Mistakes mistakes = find_mistakes(advisor->program);
  Finding *findings =
      arena_allocate(out->memory, &advisor->input->arena, mistakes.count * sizeof(Finding));
  uint32_t counts[SEVERITY_COUNT] = {0};
  for (uint32_t i = 0; i < mistakes.count && !out->memory->failed; i++) {
    const Mistake *mistake = &mistakes.items[i];
    Finding *finding = &findings[i];
    Severity severity = finding->severity = severity_of(mistake);
    if (finding->is_consequence || mistake->setting.is_unreachable ||
        counts[severity] == MAX_FINDINGS)
      continue;
    draw_on_reserve(advisor, mistake);
    uint32_t from = advisor->out->count;
    report_mistake(advisor, mistake);
    if (advisor->out->count == from) continue;
    end_members(advisor);
    counts[severity]++;
    finding->is_fix_unsafe = advisor->has_fix && (advisor->is_fix_unsafe || !fails(mistake));
    finding->members = (Span){from, advisor->out->count};
    if (advisor->outcome.parses) drop_consequences(advisor, &mistakes, findings, finding);
  }
  append_with_remarks(out, advisor, &mistakes, findings, counts);
  VECTOR_FREE(out->memory, &mistakes);
}

void append_findings(Builder *out, Program *program) {
  Builder members = {.memory = out->memory};
  Advisor advisor = new_advisor(&members, program);
  append(out, "[");
  if (program->input.root) {
    append_mistakes(out, &advisor);
  } else {
    report_failure(&advisor, program->input.failure);
    end_members(&advisor);
    append_finding(out, &(Finding){.severity = ERROR}, builder_text(&members));
  }
  append(out, "]");
  advisor_free(&advisor);
  builder_free(&members);
}

Span append_advice(Builder *out, Program *program, const Failure *failure) {
  Advisor advisor = new_advisor(out, program);
  begin_advice(&advisor, failure->span);
  advise_on_failure(&advisor, failure);
  extend_fix(&advisor);
  end_advice(&advisor);
  append_dialect(&advisor);
  advisor_free(&advisor);
  return advisor.blamed;
}
