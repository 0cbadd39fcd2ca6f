// Which values may be arrays. JavaScript's operators are right for all of Egg's other values, so an
// operator whose operands are sure to be no arrays can be written as it is.
//
// Values pass between holders: a `define` passes one to a variable, a call passes some to its
// function's parameters, and a body passes one to its function's result. One more holder stands for
// all that we do not follow: the items of arrays, and what unknown functions take and give. A
// holder may have an array if some chain of these moves leads to it from where an array is made.
#include "javascript/generator.h"

// The functions' results come next, and then the variables.
enum { NOWHERE, NEW_ARRAY, UNFOLLOWED, FIRST_RESULT };

typedef struct Holder {
  bool may_have_array;
  // Moves are numbered from 1.
  uint32_t last_move, next_to_visit;
} Holder;

typedef struct {
  uint32_t to, earlier_move;
} Move;

typedef struct {
  Generator *generator;
  VECTOR(Move) moves;
} Finder;

static uint32_t result_holder(const Scope *function) {
  return FIRST_RESULT + function->number - 1;
}

static uint32_t variable_holder(const Generator *generator, const Variable *variable) {
  return FIRST_RESULT + generator->program->function_count + variable_index(generator, variable);
}

static bool hands_on(Builtin builtin) {
  return builtin == BUILTIN_ELEMENT || builtin == BUILTIN_PRINT;
}

static bool may_make_array(Builtin builtin) {
  return builtin_info[builtin].gives == GIVES_ANYTHING && !hands_on(builtin);
}

// Whether a form's value is always that of one of its arguments, or a boolean.
static bool is_choice(const Node *node) {
  Form form = node->is_malformed ? FORM_NONE : node->form;
  return form == FORM_IF || form == FORM_DO || form == FORM_AND || form == FORM_OR;
}

static uint32_t first_choice(const Node *node) {
  return node->form == FORM_DO && node->count > 0 ? node->count - 1 : node->form == FORM_IF;
}

// Where the value of a node that is no choice comes from.
static uint32_t source_of(const Generator *generator, const Node *node) {
  if (node->is_malformed || is_literal(node) || constant_builtin(node)) return NOWHERE;
  if (is_word(node)) return variable_holder(generator, node->variable);
  if (node->form == FORM_FUN || node->form == FORM_WHILE) return NOWHERE;
  if (node->form == FORM_DEFINE || node->form == FORM_SET)
    return source_of(generator, node->args[0]);
  if (node->form) return NEW_ARRAY;
  Builtin builtin = applied_builtin(node);
  if (builtin)
    return hands_on(builtin) ? UNFOLLOWED : may_make_array(builtin) ? NEW_ARRAY : NOWHERE;
  const Scope *function = known_function(generator, node);
  return function ? result_holder(function) : UNFOLLOWED;
}

static void add_move(Finder *finder, uint32_t from, uint32_t to) {
  if (from == NOWHERE || to == NOWHERE) return;
  Holder *holder = &finder->generator->holders[from];
  VECTOR_PUSH(finder->generator->out->memory, &finder->moves, (Move){to, holder->last_move});
  holder->last_move = finder->moves.count;
}

static void follow(Finder *finder, const Node *node, uint32_t to);

// A word that is not certain may mean any of several variables, so they share what they have.
static void follow_word(Finder *finder, const Node *word) {
  const Variable *variable = word->variable;
  for (bool is_certain = word->is_certain; !is_certain && outer_variable(variable);
       is_certain = variable->is_outer_certain, variable = outer_variable(variable)) {
    uint32_t inner = variable_holder(finder->generator, variable);
    uint32_t outer = variable_holder(finder->generator, outer_variable(variable));
    add_move(finder, inner, outer);
    add_move(finder, outer, inner);
  }
  if (variable->is_builtin && may_make_array(variable->symbol->builtin))
    add_move(finder, NEW_ARRAY, UNFOLLOWED);
}

static uint32_t parameter_holder(const Finder *finder, const Scope *function, uint32_t index) {
  return variable_holder(finder->generator, function->node->args[index]->variable);
}

static void follow_function(Finder *finder, const Scope *function) {
  follow(finder, last_arg(function->node), result_holder(function));
  if (!has_unknown_callers(finder->generator, function)) return;
  add_move(finder, result_holder(function), UNFOLLOWED);
  for (uint32_t i = 0; i < function->arity; i++)
    add_move(finder, UNFOLLOWED, parameter_holder(finder, function, i));
}

static void follow_call(Finder *finder, const Node *node) {
  Builtin builtin = applied_builtin(node);
  const Scope *function = known_function(finder->generator, node);
  if (!builtin) follow(finder, node->callee, NOWHERE);
  for (uint32_t i = 0; i < node->count; i++) {
    bool is_dropped =
        builtin && (builtin_info[builtin].gives != GIVES_ANYTHING || builtin == BUILTIN_ELEMENT ||
                    (builtin == BUILTIN_APPEND && i == 0));
    uint32_t to = function ? parameter_holder(finder, function, i) : UNFOLLOWED;
    follow(finder, node->args[i], is_dropped ? NOWHERE : to);
  }
}

// Notes the moves inside a node, and that of its value to a holder.
static void follow(Finder *finder, const Node *node, uint32_t to) {
  if (node->is_malformed || is_literal(node)) return;
  if (is_choice(node)) {
    for (uint32_t i = 0; i < node->count; i++)
      follow(finder, node->args[i], i >= first_choice(node) ? to : NOWHERE);
    return;
  }
  add_move(finder, source_of(finder->generator, node), to);
  if (is_word(node)) {
    follow_word(finder, node);
  } else if (node->form == FORM_NONE) {
    follow_call(finder, node);
  } else if (node->form == FORM_FUN) {
    follow_function(finder, node->scope);
  } else if (node->form == FORM_DEFINE || node->form == FORM_SET) {
    follow_word(finder, node->args[0]);
    follow(finder, node->args[1], source_of(finder->generator, node));
  } else {
    for (uint32_t i = 0; i < node->count; i++)
      follow(finder, node->args[i], node->form == FORM_WHILE ? NOWHERE : UNFOLLOWED);
  }
}

static void spread_arrays(Holder *holders, const Move *moves) {
  holders[NEW_ARRAY].may_have_array = true;
  if (!moves) return;
  for (uint32_t from = NEW_ARRAY; from != NOWHERE; from = holders[from].next_to_visit) {
    for (uint32_t move = holders[from].last_move; move; move = moves[move - 1].earlier_move) {
      Holder *reached = &holders[moves[move - 1].to];
      if (reached->may_have_array) continue;
      reached->may_have_array = true;
      reached->next_to_visit = holders[from].next_to_visit;
      holders[from].next_to_visit = moves[move - 1].to;
    }
  }
}

void find_arrays(Generator *generator) {
  Program *program = generator->program;
  Memory *memory = program->input.memory;
  size_t count =
      FIRST_RESULT + program->function_count + program->variable_count + program->used_global_count;
  generator->holders = arena_allocate(memory, &program->input.arena, count * sizeof(Holder));
  if (!generator->holders) return;
  Finder finder = {.generator = generator};
  for (uint32_t i = 0; i < program->used_global_count; i++) {
    const Variable *global = program->used_globals[i];
    const VariableNotes *notes = notes_on(generator, global);
    if (global->is_host_binding || notes->is_shared) add_move(&finder, NEW_ARRAY, UNFOLLOWED);
    if (global->is_host_binding || (notes->is_shared && !notes->is_watched))
      add_move(&finder, NEW_ARRAY, variable_holder(generator, global));
  }
  follow(&finder, program->input.root, NOWHERE);
  if (!memory->failed) spread_arrays(generator->holders, finder.moves.items);
  VECTOR_FREE(memory, &finder.moves);
}

static bool is_reached(const Generator *generator, uint32_t holder) {
  return generator->holders ? generator->holders[holder].may_have_array : holder != NOWHERE;
}

bool may_hold_array(const Generator *generator, const Variable *variable) {
  return is_reached(generator, variable_holder(generator, variable));
}

bool may_be_array(const Generator *generator, const Node *node) {
  if (!is_choice(node)) return is_reached(generator, source_of(generator, node));
  for (uint32_t i = first_choice(node); i < node->count; i++) {
    if (may_be_array(generator, node->args[i])) return true;
  }
  return false;
}
