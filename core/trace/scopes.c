// The scopes at a step, as the chapter has them. A trace keeps a record for every call, with a slot
// for each name that the call may bind. A slot that is still unset is a binding that does not exist
// yet, so we leave it out. A session keeps its own bindings among the built-ins, and we part them.
#include "trace/inspect.h"

#include "values/show.h"

enum {
  MAX_SHOWN = 200,
  MAX_BINDINGS = 1000,
  // Looking for functions in an array goes about as far as showing it does.
  MAX_VISITS = 64,
  // No call's scope comes to have this id.
  SESSION_BUILTINS_ID = INT32_MAX,
};

void include_scope(Inspector *inspector, LiveScope live) {
  uint32_t count = inspector->scopes.count;
  while (live.scope && !inspector->vm->memory->failed) {
    for (uint32_t i = 0; i < count; i++) {
      if (inspector->scopes.items[i].record == live.record) return;
    }
    if (inspector->scopes.count == inspector->max_scopes) {
      // No scope is described without its parents.
      inspector->scopes.count = count;
      return;
    }
    VECTOR_PUSH(inspector->vm->memory, &inspector->scopes, live);
    if (live.record != NO_SCOPE) live.record = record_above(live.record, 1);
    live.scope = live.scope->parent;
  }
}

static void append_captures(Inspector *inspector, Value value) {
  Value queue[MAX_VISITS] = {value};
  for (uint32_t at = 0, count = 1; at < count; at++) {
    if (has_tag(queue[at], TAG_ARRAY)) {
      const Array *array = as_array(queue[at]);
      for (uint32_t i = 0; i < array_length(array) && count < MAX_VISITS; i++)
        queue[count++] = *item_at(array, i);
    }
    if (!has_tag(queue[at], TAG_CLOSURE)) continue;
    const Closure *closure = as_closure(queue[at]);
    bool is_new = true;
    for (uint32_t i = 0; i < at && is_new; i++)
      is_new = !has_tag(queue[i], TAG_CLOSURE) || as_closure(queue[i])->scope != closure->scope;
    if (!is_new) continue;
    append_comma(inspector->out);
    append(inspector->out, "%u", scope_id(closure->scope));
    include_scope(inspector, (LiveScope){closure->scope, closure->function->scope->parent});
  }
}

void append_value_members(Inspector *inspector, Value value) {
  append(inspector->out, "'value':");
  append_shown(begin_text(inspector), value, MAX_SHOWN);
  end_text(inspector);
  if (is_function(value) || has_tag(value, TAG_ARRAY)) {
    append(inspector->out, ",'label':");
    append_label(begin_text(inspector), value, MAX_SHOWN, false);
    end_text(inspector);
  }
  if (function_name(value).length > 0)
    append(inspector->out, ",'functionName':%q", text_cut(function_name(value), MAX_SHOWN));
  append(inspector->out, ",'captures':[");
  append_captures(inspector, value);
  append(inspector->out, "]");
}

static bool is_session(const Vm *vm) {
  return vm->bytecode->globals->top == TOP_IS_SHARED;
}

bool is_among_builtins(const Vm *vm, const Variable *variable, Value content) {
  if (!is_global(variable) || !is_session(vm)) return is_global(variable);
  return has_first_value(variable) &&
         (!variable->has_define ||
          (variable->is_builtin && content == builtin_value(variable->symbol->builtin)));
}

static void append_bindings(Inspector *inspector, LiveScope live, bool are_builtins) {
  Builder *out = inspector->out;
  const Value *contents =
      live.record == NO_SCOPE ? inspector->vm->stack + FRAME_HEADER : as_array(live.record)->items;
  bool is_read = is_word(inspector->evaluation->node);
  uint32_t count = 0;
  append(out, "'bindings':[");
  for (const Variable *variable = live.scope->variables; variable; variable = variable->next) {
    const Value *content = contents + location_of(variable).slot;
    if (*content == VALUE_UNSET ||
        is_among_builtins(inspector->vm, variable, *content) != are_builtins ||
        ++count > MAX_BINDINGS)
      continue;
    bool is_touched = content == inspector->content;
    append_comma(out);
    append(out, "{'name':%q,'changed':%b,'read':%b,", text_cut(variable->symbol->name, MAX_SHOWN),
           is_touched && !is_read, is_touched && is_read);
    append_value_members(inspector, *content);
    append(out, "}");
  }
  append(out, "],'moreBindings':%u", count > MAX_BINDINGS ? count - MAX_BINDINGS : 0);
}

// Ids rise with each call, so the frames are in falling order of them.
static bool has_returned(Vm *vm, Value record) {
  Frame frame = current_frame(vm);
  while (scope_id(frame.base[FRAME_SCOPE]) > scope_id(record))
    frame = calling_frame(frame);
  return frame.base[FRAME_SCOPE] != record;
}

// The parent is negative for the built-ins, which have none.
static void append_scope(Inspector *inspector, LiveScope live, uint32_t id, int64_t parent) {
  Builder *out = inspector->out;
  const Scope *scope = live.scope;
  const char *kind = scope->node ? "call" : parent >= 0 ? "program" : "builtins";
  append_comma(out);
  append(out, "{'id':%u,'kind':'%s','name':%q,'returned':%b,", id, kind,
         scope->name ? text_cut(scope->name->symbol->name, MAX_SHOWN) : (EggText){0},
         scope->node && has_returned(inspector->vm, live.record));
  if (parent >= 0) append(out, "'parent':%u,", (uint32_t)parent);
  append_bindings(inspector, live, parent < 0);
  append(out, "}");
}

void append_scopes(Inspector *inspector) {
  append(inspector->out, ",'scopes':[");
  // The list grows as bindings turn up closures.
  for (uint32_t i = 0; i < inspector->scopes.count; i++) {
    LiveScope live = inspector->scopes.items[i];
    if (live.scope->parent) {
      append_scope(inspector, live, scope_id(live.record), scope_id(record_above(live.record, 1)));
    } else if (is_session(inspector->vm)) {
      append_scope(inspector, live, scope_id(NO_SCOPE), SESSION_BUILTINS_ID);
      append_scope(inspector, live, SESSION_BUILTINS_ID, -1);
    } else {
      append_scope(inspector, live, scope_id(NO_SCOPE), -1);
    }
  }
  append(inspector->out, "]");
}
