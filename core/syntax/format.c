// Lays a tree out as text: on one line where it fits, and else an argument to a line. Of the
// source's layout, only comments and blank lines are kept. The tree has neither, so they are read
// from the gaps between its nodes' spans.
#include "syntax/format.h"

#include "syntax/parser.h"
#include "syntax/scanner.h"

// Indentation stops growing, or deep nesting would multiply the size of the text.
enum { WIDTH = 72, INDENT = 2, MAX_INDENT = 60, NO_FIT = -1 };

typedef struct {
  Builder *out;
  EggText source;
  // Where the line being written starts in `out`.
  uint32_t line_start;
} Formatter;

static Form layout_form(const Node *node) {
  return is_apply(node) && is_word(node->callee) ? node->callee->symbol->form : FORM_NONE;
}

// The text between two parts of an application: before an argument, or before its end.
static EggText gap_before(const Formatter *formatter, const Node *node, uint32_t index) {
  uint32_t from = index == 0 ? node->callee->span.to : node->args[index - 1]->span.to;
  uint32_t to = index == node->count ? node->span.to : node->args[index]->span.from;
  return text_slice(formatter->source, from, to);
}

static bool has_comment(EggText gap) {
  return text_has_any(gap, "#");
}

static bool has_only_atoms(const Node *node) {
  return node->nesting == 1;
}

// The room that is left after a node written on one line, or a negative number.
static int32_t room_after(const Formatter *formatter, const Node *node, int32_t room) {
  if (room < 0) return NO_FIT;
  if (!is_apply(node)) return room - (int32_t)(node->span.to - node->span.from);
  if (layout_form(node) == FORM_DO && node->count > 1 && !has_only_atoms(node)) return NO_FIT;
  room = room_after(formatter, node->callee, room - 2);
  for (uint32_t i = 0; i <= node->count && room >= 0; i++) {
    if (has_comment(gap_before(formatter, node, i))) return NO_FIT;
    if (i < node->count) room = room_after(formatter, node->args[i], i > 0 ? room - 2 : room);
  }
  return room;
}

static int32_t room_left(const Formatter *formatter) {
  return WIDTH - (int32_t)(formatter->out->count - formatter->line_start);
}

static void begin_line(Formatter *formatter, uint32_t indent, bool after_blank) {
  if (formatter->out->count > 0) append(formatter->out, after_blank ? "\n\n" : "\n");
  formatter->line_start = formatter->out->count;
  append_spaces(formatter->out, indent < MAX_INDENT ? indent : MAX_INDENT);
}

// Writes a gap's comments, and says whether a blank line comes after the last thing in it.
static bool write_comments(Formatter *formatter, EggText gap, uint32_t indent) {
  // Line breaks in a row, and whether there has been any since the last thing written.
  uint32_t breaks = 0;
  bool is_below = false;
  for (uint32_t at = 0; at < gap.length; at++) {
    Char unit = gap.units[at];
    breaks += is_line_end(unit) && !text_has_at(gap, at, "\r\n");
    is_below |= breaks > 0;
    if (is_one_of(unit, "(,")) breaks = 0;
    if (unit != '#') continue;
    uint32_t end = line_end(gap, at);
    EggText comment = text_slice(gap, at, end);
    while (is_space(comment.units[comment.length - 1]))
      comment.length--;
    if (is_below)
      begin_line(formatter, indent, breaks > 1);
    else if (formatter->out->count > 0)
      append_char(formatter->out, ' ');
    append_text(formatter->out, comment);
    breaks = 0;
    is_below = false;
    at = end - 1;
  }
  return breaks > 1;
}

static void write_on_new_line(Formatter *formatter, const Node *node, EggText gap, uint32_t indent);
static void write_node(Formatter *formatter, const Node *node, uint32_t indent);

// Whether an argument of an application that does not fit one line may share a line with the last.
static bool may_follow(const Node *node, uint32_t index) {
  Form form = layout_form(node);
  if (form == FORM_DO) return false;
  if (form == FORM_FUN) return index + 1 < node->count;
  if (form == FORM_NONE && has_only_atoms(node)) return index > 0;
  return index == 0 && form != FORM_NONE;
}

// Whether a last argument opens on the first line, as in `define(f, fun(x, do(`.
static bool hangs(const Formatter *formatter, const Node *node) {
  Form form = layout_form(node);
  if (node->count == 0 || form == FORM_DO || form == FORM_IF) return false;
  Form last = layout_form(last_arg(node));
  int32_t room = room_left(formatter);
  for (uint32_t i = 0; i < node->count && room >= 0; i++) {
    if (has_comment(gap_before(formatter, node, i))) return false;
    if (i + 1 < node->count) room = room_after(formatter, node->args[i], room) - 2;
  }
  return (last == FORM_DO || last == FORM_FUN) && room >= (int32_t)sizeof "fun(a, b,";
}

static void write_arguments(Formatter *formatter, const Node *node, uint32_t indent, bool is_flat) {
  bool shares_line = is_flat || hangs(formatter, node);
  for (uint32_t i = 0; i < node->count; i++) {
    const Node *arg = node->args[i];
    EggText gap = gap_before(formatter, node, i);
    if (i > 0) append_char(formatter->out, ',');
    bool follows = may_follow(node, i) && !has_comment(gap) &&
                   (i == 0 || room_after(formatter, arg, room_left(formatter) - 2) >= 0);
    if (shares_line || follows) {
      append_spaces(formatter->out, i > 0);
      write_node(formatter, arg, shares_line ? indent : indent + INDENT);
    } else {
      write_on_new_line(formatter, arg, gap, indent + INDENT);
    }
  }
}

static void write_node(Formatter *formatter, const Node *node, uint32_t indent) {
  if (!is_apply(node)) {
    append_text(formatter->out, text_slice(formatter->source, node->span.from, node->span.to));
    return;
  }
  // One atom is no shorter on a line of its own.
  bool is_flat = room_after(formatter, node, room_left(formatter)) >= 0 ||
                 (node->count == 1 && !is_apply(node->args[0]) &&
                  !has_comment(gap_before(formatter, node, 0)));
  write_node(formatter, node->callee, indent);
  append_char(formatter->out, '(');
  write_arguments(formatter, node, indent, is_flat);
  EggText gap = gap_before(formatter, node, node->count);
  if (has_comment(gap)) {
    write_comments(formatter, gap, indent + INDENT);
    begin_line(formatter, indent, false);
  }
  append_char(formatter->out, ')');
}

static void write_on_new_line(Formatter *formatter, const Node *node, EggText gap,
                              uint32_t indent) {
  begin_line(formatter, indent, write_comments(formatter, gap, indent));
  write_node(formatter, node, indent);
}

void append_formatted(Builder *out, const Input *input) {
  EggText source = input->source;
  Formatter formatter = {out, source, 0};
  Node *root = input->root;
  Node *const *expressions = is_implicit_do(root) ? root->args : &root;
  uint32_t count = is_implicit_do(root) ? root->count : 1;
  uint32_t end = 0;
  for (uint32_t i = 0; i < count; i++) {
    const Node *node = expressions[i];
    write_on_new_line(&formatter, node, text_slice(source, end, node->span.from), 0);
    end = node->span.to;
  }
  write_comments(&formatter, text_slice(source, end, source.length), 0);
  append_char(formatter.out, '\n');
}
