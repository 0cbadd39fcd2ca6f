// Ordinary programs whose work is proportional to `n`. Each is a list of inputs: a session takes
// them one by one, and a run takes them in one `do`. They may use the extras.

const each = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const repeat = (count, body, i = "i") =>
  `do(define(${i}, 0), while(<(${i}, ${count}), do(${body}, set(${i}, +(${i}, 1)))))`;

const pairs = (n, end) => [`define(list, ${end})`, repeat(n, "set(list, array(i, list))")];
const walk = (isEnd) => `define(count, fun(list, do(define(total, 0),
  while(if(${isEnd}, false, true), do(set(total, +(total, 1)), set(list, element(list, 1)))),
  total)))`;
const walking = (end, isEnd, ...between) => {
  return (n) => [...pairs(n, end), walk(isEnd), ...between, "count(list)"];
};
const numbers = (n) => `define(items, array(${each(n, String)}))`;
const letters = (n) => ['define(text, "")', repeat(n, 'set(text, +(text, "a"))')];
const building = (n, step) => ['define(text, "")', repeat(n, step), "length(text)"];
const appending = (n, step) => ["define(items, array())", repeat(n, step), "length(items)"];

export const shapes = {
  // ---- Lists of pairs
  "pairs-to-false": walking("false", "==(list, false)"),
  "pairs-to-nil": walking('"nil"', '==(list, "nil")'),
  "pairs-to-empty-string": walking('""', '==("", list)'),
  "pairs-to-zero": walking("0", "not(!=(list, 0))"),
  "pairs-to-named-end": (n) => ['define(nil, "nil")', ...walking("nil", "==(list, nil)")(n)],
  "pairs-to-empty-array": walking("array()", "==(length(list), 0)"),
  "pairs-print-passed": walking("false", "==(list, false)", "define(say, print)"),
  "pairs-plus-rebound": walking("false", "==(list, false)", "define(plus, +)", "set(+, plus)"),
  "pairs-equal-passed": (n) => ["define(same, ==)", ...walking("false", "same(list, false)")(n)],
  "pairs-ordered": walking("0", "<(list, 1)"),
  "pairs-ordered-by-text": walking('"z"', '>(list, "y")'),
  "pairs-ordered-by-pairs": (n) => [...pairs(n, "false"), repeat(n, "<(list, array(i, list))")],
  "pairs-as-text": (n) => [...pairs(n, "false"), 'define(none, "")', "length(+(none, list))"],
  "pairs-printed": (n) => [...pairs(n, "false"), "print(list)", "0"],
  "pairs-as-index": (n) => [...pairs(n, "false"), repeat(n, 'element("ab", list)')],
  "pairs-reversed": (n) => [
    ...pairs(n, "false"),
    "define(back, false)",
    "while(list, do(set(back, array(element(list, 0), back)), set(list, element(list, 1))))",
  ],
  "pairs-of-closures": (n) => [
    "define(pair, fun(head, tail, fun(first, if(first, head, tail))))",
    "define(list, false)",
    repeat(n, "set(list, pair(i, list))"),
    "while(!=(list, false), set(list, list(false)))",
  ],
  "pairs-head-last": (n) => [
    'define(list, "nil")',
    repeat(n, "set(list, array(list, i))"),
    'while(!=(list, "nil"), set(list, element(list, 0)))',
  ],
  "association-list": (n) => [
    'define(list, "end")',
    repeat(n, 'set(list, array(array(+("key", i), i), list))'),
    `define(find, fun(key, do(define(rest, list),
      while(and(!=(rest, "end"), !=(element(element(rest, 0), 0), key)), set(rest, element(rest, 1))),
      rest)))`,
    repeat(5, 'find("key0")'),
  ],
  queue: (n) => [
    "do(define(front, false), define(back, false))",
    `define(take, fun(do(
      if(==(front, false), while(!=(back, false),
        do(set(front, array(element(back, 0), front)), set(back, element(back, 1)))), 0),
      set(front, element(front, 1)))))`,
    repeat(n, "set(back, array(i, array(i, back))), take()"),
  ],
  tree: (n) => [
    `define(grow, fun(size, if(<(size, 2), "leaf",
      array(grow(floor(/(size, 2))), grow(-(size, floor(/(size, 2))))))))`,
    `define(leaves, fun(tree, if(==(tree, "leaf"), 1,
      +(leaves(element(tree, 0)), leaves(element(tree, 1))))))`,
    `leaves(grow(${n}))`,
  ],

  // ---- Long arrays
  appends: (n) => appending(n, "set(items, append(items, i))"),
  "appends-in-a-function": (n) => [
    "define(push, fun(stack, item, append(stack, item)))",
    ...appending(n, "set(items, push(items, i))"),
  ],
  "appends-read-back": (n) =>
    appending(n, "set(items, append(items, element(items, -(length(items), 1))))"),
  "appends-tried-first": (n) => appending(n, "append(items, 0), set(items, append(items, i))"),
  "appends-then-read": (n) => [
    ...appending(n, "set(items, append(items, i))"),
    repeat(n, "element(items, i)"),
  ],
  "appends-compared": (n) => appending(n, 'set(items, append(items, i)), ==(items, "")'),
  "array-compared": (n) => [numbers(n), repeat(n, '==(items, "none"), <(items, 0), -(items, 1)')],
  "array-printed": (n) => [numbers(n), "print(items)", "0"],

  // ---- Long strings
  "text-at-the-end": (n) => building(n, 'set(text, +(text, "ab"))'),
  "text-at-the-start": (n) => building(n, 'set(text, +("ab", text))'),
  "text-at-both-ends": (n) => building(n, 'set(text, +("(", +(text, ")")))'),
  "text-tried-first": (n) => building(n, 'length(+(text, "?")), set(text, +(text, "ab"))'),
  "text-compared": (n) => building(n, 'set(text, +(text, "ab")), ==(text, "stop")'),
  "text-read-back": (n) => building(n, 'set(text, +(text, "a")), element(text, i)'),
  "text-reversed": (n) => [
    ...letters(n),
    'define(back, "")',
    repeat(n, "set(back, +(element(text, i), back))"),
  ],
  "text-against-itself": (n) => [...letters(n), repeat(n, "==(text, text)")],
  "text-as-number": (n) => [...letters(n), repeat(n, "==(text, false), ==(text, 0)")],

  // ---- Long programs and sessions
  definitions: (n) => each(n, (at) => `define(f${at}, fun(x, +(x, ${at})))`),
  "definitions-of-values": (n) => each(n, (at) => `define(v${at}, ${at})`),
  "definitions-that-call": (n) => [
    "define(f0, fun(x, x))",
    ...each(n, (at) => `do(define(f${at + 1}, fun(x, if(x, f${at}(false), 1))), f${at + 1}(0))`),
  ],
  redefinitions: (n) =>
    each(n, (at) => `define(${at % 2 ? `f${at}` : "again"}, fun(x, array(x, ${at})))`),
  "redefinitions-in-use": (n) =>
    each(n, (at) => [
      `do(define(f${at}, fun(x, x)), define(g${at}, fun(f${at}(1))))`,
      `define(f${at}, fun(x, 2))`,
    ]).flat(),
  "redefinitions-of-one-input": (n) => [
    `do(${each(n, (at) => `define(f${at}, fun(x, if(x, f${Math.max(at - 1, 0)}(false), 1)))`)})`,
    ...each(n, (at) => `define(f${at}, fun(x, 2))`),
  ],
  "inputs-that-print": (n) => [
    ...each(n, (at) => `define(f${at}, fun(print(${at})))`),
    ...each(n, (at) => `f${at}()`),
  ],
  "inputs-with-unbound-names": (n) => each(n, (at) => `define(f${at}, fun(missing${at}))`),
  "inputs-that-fail": (n) => each(n, (at) => (at % 2 ? `missing${at}` : `define(v${at}, ${at})`)),
  "inputs-that-grow-a-list": (n) => [
    "define(list, false)",
    ...each(n, (at) => `set(list, array(${at}, list))`),
  ],
  "inputs-that-append": (n) => [
    "define(items, array())",
    ...each(n, (at) => `set(items, append(items, ${at}))`),
  ],
  "inputs-without-names": (n) => each(n, (at) => `+(${at}, 1)`),
  "inputs-on-one-name": (n) => ["define(x, 0)", ...each(n, (at) => `set(x, +(x, ${at}))`)],
  "inputs-beside-a-list": (n) => [...pairs(10 * n, "false"), ...each(n, () => "fun(list)()")],
  locals: (n) => [`fun(do(${each(n, (at) => `define(v${at}, ${at})`)}, fun(v0)))()()`],
  "wide-call": (n) => [`length(fun(f, f(${each(n, String)}))(array))`],

  // ---- Calls and output
  closures: (n) => [
    "define(adder, fun(a, fun(b, +(a, b))))",
    "define(list, false)",
    repeat(n, "set(list, array(adder(i), list))"),
  ],
  recursion: (n) => [
    "define(sum, fun(n, if(==(n, 0), 0, +(n, sum(-(n, 1))))))",
    repeat(1000, `sum(${Math.ceil(n / 1000)})`),
  ],
  output: (n) => [repeat(n, "print(i)")],
  "output-of-arrays": (n) => [repeat(n, 'print(array(i, "a"))')],
};
