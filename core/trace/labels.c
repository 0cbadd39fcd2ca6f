// Values and unevaluated code, written short enough to stand in a sentence. `print` says only
// <function>, as it must, but a reader needs to tell functions apart, so here one is `fun(a, b)`.
// Among code that would read as another function, so there it is `fun(a, b, …)`.
#include "trace/inspect.h"

#include "values/show.h"

enum {
  // Of a value or a name among others.
  MAX_PART = 24,
  // Room for any number.
  MAX_ATOM = 26,
  MAX_OPERANDS_SHOWN = 6,
  MAX_BODY = 16,
  ELLIPSIS = 0x2026,
};

void append_ellipsis(Builder *out) {
  append_char(out, ELLIPSIS);
}

static void append_cut(Builder *out, EggText text) {
  EggText start = text_cut(text, MAX_PART);
  append_text(out, start);
  if (start.length < text.length) append_ellipsis(out);
}

// Begins an item of a list, or else ends the list with an ellipsis because the text has reached
// `end`. Brackets are always closed, so what is cut still reads as Egg.
static bool begin_item(Builder *out, uint32_t index, uint32_t end) {
  if (index > 0) append(out, ", ");
  if (out->count < end && !out->memory->failed) return true;
  append_ellipsis(out);
  return false;
}

void append_nodes(Builder *out, Node *const *nodes, uint32_t count, uint32_t end) {
  for (uint32_t i = 0; i < count && begin_item(out, i, end); i++)
    append_code(out, nodes[i], end);
}

void append_code(Builder *out, const Node *node, uint32_t end) {
  if (is_word(node)) {
    append_cut(out, node->symbol->name);
  } else if (is_apply(node)) {
    append_code(out, node->callee, end);
    append(out, "(");
    append_nodes(out, node->args, node->count, end);
    append(out, ")");
  } else if (node->kind == EGG_NODE_STRING) {
    append_char(out, '"');
    append_cut(out, node->string);
    append_char(out, '"');
  } else if (node->kind == EGG_NODE_NUMBER) {
    append(out, "%f", node->number);
  } else if (node->kind == EGG_NODE_BOOLEAN) {
    append(out, "%b", node->detail != 0);
  } else {
    append_ellipsis(out);
  }
}

Builtin builtin_of(Value value) {
  bool is_ours = has_tag(value, TAG_NATIVE) && payload(value) < BUILTIN_COUNT;
  return is_ours ? (Builtin)payload(value) : BUILTIN_NONE;
}

// A short body stands as it is written.
static void append_body(Builder *out, const Scope *function, uint32_t end) {
  const Node *body = last_arg(function->node);
  if (function->arity > 0) append(out, ", ");
  if (body->span.to - body->span.from <= MAX_BODY)
    append_code(out, body, end + MAX_BODY);
  else
    append_ellipsis(out);
}

// Each level of an array writes a bracket, so `end` also bounds the recursion.
void append_label(Builder *out, Value value, uint32_t max_length, bool is_code) {
  uint32_t end = out->count + max_length;
  if (has_tag(value, TAG_CLOSURE)) {
    const Scope *scope = as_closure(value)->function->scope;
    append(out, "fun(");
    append_nodes(out, scope->node->args, scope->arity, end);
    // The parameters may have ended in an ellipsis already.
    if (is_code && !out->memory->failed && out->items[out->count - 1] != ELLIPSIS)
      append_body(out, scope, end);
    append(out, ")");
  } else if (builtin_of(value)) {
    append_ascii(out, builtin_info[builtin_of(value)].word);
  } else if (has_tag(value, TAG_ARRAY)) {
    const Array *array = as_array(value);
    append(out, "[");
    for (uint32_t i = 0; i < array_length(array) && begin_item(out, i, end); i++)
      append_label(out, *item_at(array, i), end - out->count, is_code);
    append(out, "]");
  } else {
    // Only a string is ever cut: half a number would be another number.
    append_shown(out, value, is_text(value) && max_length > MAX_ATOM ? max_length : MAX_ATOM);
  }
}

EggText function_name(Value value) {
  const Variable *name =
      has_tag(value, TAG_CLOSURE) ? as_closure(value)->function->scope->name : NULL;
  return name ? name->symbol->name : (EggText){0};
}

// A word that gave a function stays a word: `pow(2, 3)` says more than `fun(base, exp)(2, 3)`.
static EggText word_for(const Evaluation *parent, const Node *node, Value value) {
  if (!is_word(node) || !is_function(value)) return (EggText){0};
  if (function_name(value).length > 0) return function_name(value);
  bool is_operator = parent && parent->node->callee == node;
  bool will_do = builtin_of(value) ? builtin_of(value) == node->symbol->builtin : is_operator;
  return will_do ? node->symbol->name : (EggText){0};
}

void append_result(Builder *out, const Evaluation *parent, const Node *node, Value value,
                   uint32_t max_length) {
  EggText word = word_for(parent, node, value);
  if (word.length > 0)
    append_cut(out, word);
  else
    append_label(out, value, max_length, true);
}

const Value *operands_of(const Evaluation *call, const Value *base) {
  return base + call->waiting_after->result - call->node->count;
}

void append_operands_up_to(Builder *out, const Evaluation *call, const Value *base,
                           uint32_t count) {
  const Node *node = call->node;
  const Value *operands = operands_of(call, base);
  append_result(out, call, node->callee, operands[0], MAX_PART);
  append(out, "(");
  for (uint32_t i = 0; i < count; i++) {
    if (i > 0) append(out, ", ");
    if (count > MAX_OPERANDS_SHOWN && i == MAX_OPERANDS_SHOWN - 2) {
      append_ellipsis(out);
      i = count - 2;
    } else {
      append_result(out, call, node->args[i], operands[1 + i], MAX_PART);
    }
  }
}

void append_call_json(Inspector *inspector, const Evaluation *call, const Value *base) {
  Builder *text = begin_text(inspector);
  append_operands_up_to(text, call, base, call->node->count);
  append(text, ")");
  end_text(inspector);
}
