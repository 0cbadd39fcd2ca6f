/**
 * The programs, by section and by the rule at stake, the most basic rule first. Their results come
 * from our engine. A list is several programs for one copy of the interpreter; the last is judged.
 *
 * None may rest on what docs/your-interpreter.md lists as open, and one that fails may print only
 * numbers. An interpreter without a parser of its own runs the syntax cases that print or fail.
 */

import type { Outcome, Place } from "./outcome.js";
import type { ChapterSection, Section } from "./sections.js";
import type { Subject } from "./subject.js";

const counting = (limit: number, body: string) =>
  `do(define(i, 0), while(<(i, ${limit}), do(${body}define(i, +(i, 1)))), i)`;

const programs = {
  parsing: {
    numbers: ["7", "0", "120", "print(120)", "print(010)", "print(9007199254740)"],
    strings: [
      '"hi"',
      '""',
      '"12"',
      'f("a", "b")',
      'print("")',
      'print(" a  B ")',
      'print("f(a, b)")',
      'print("two\nlines")',
      'print("a\\")',
      'print("a\\nb")',
      'print("it\'s ñ")',
      'do(print("a"), print("b"))',
    ],
    words: [
      "x",
      "Total",
      "x1",
      "+",
      "==",
      "true",
      "a-b?",
      "año",
      "'a'",
      "_$.:;!@%&|~^\\`[]{}",
      "do(define(a-b?, 1), print(a-b?))",
    ],
    digits: ["2nd", "12b", "1e3", "0x1f", "1_0", "do(define(2nd, 1), print(2nd))"],
    signs: ["-1", "12.25", "print(12.25)"],
    applications: [
      "f()",
      "f(1)",
      "f(a,b)",
      "f(a, b, c, d, e, f, g, h, i, j, k, l)",
      "f(g(1), h(2, i()), 3)",
      "1(2)",
      '"f"(x)',
      "if(a)",
      `${"f(".repeat(40)}1${")".repeat(40)}`,
    ],
    chains: ["f(1)(2)", "f()()()", "f(g(1)(2), 3)", "do(print)(1)"],
    space: [
      " x",
      "x ",
      "f( )",
      "f(1) (2)",
      "f(a, b)",
      "f(a , b)",
      "f(a\n,\tb\t)",
      "print (1)",
      "print(  1  )",
      "print(1) ",
      "\n\nprint(\n1\n)\n",
      "\tprint\t(\t1)",
      "print(\r\n1)\r\n",
      "print(\u00a01)",
    ],
    commas: [
      "f(a b)",
      "f(,)",
      "f(1,,2)",
      "f(abc, )",
      "print(1,)",
      "print(1 2)",
      'print("a" "b")',
      "print(,1)",
      "print(1,,)",
    ],
    unfinished: ["f(", "f(1,", '"a', "print(1", 'print("a)', "print((1))", ")", ",", "", " "],
    oneExpression: ["a b", 'a"b"', "1 2", "print(1))", "print(1),", "print(1)\nprint(2)"],
    freshParse: [
      ["f(1, g(", "h(2)"],
      ['f("a", 1)', 'f("a", 1)'],
      ["f(a, b)", "g()"],
      ["f(1)", "f(2)"],
    ],
  },

  evaluation: {
    literals: ["7", "0", '"hi"', '""', '"12"', '"true"'],
    lookup: [
      "true",
      "false",
      "nope",
      "TRUE",
      "nope(1)",
      "+(1, nope)",
      "toString(1)",
      "constructor()",
    ],
    calls: ["+(2, 3)", "-(9, 4)", "-(2, 2)", "<(2, 1)", "print(7)", "-(+(5, 4), -(3, 1))"],
    nonFunctions: ["1(2)", '"a"()', "true(1)", '"+"(1, 2)', '"if"(1, 2, 3)', "+(1, 2)(3)"],
    order: [
      "+(print(1), print(2))",
      "+(print(1), nope)",
      "1(nope)",
      "1(print(2))",
      "nope(print(1))",
      "print(1)(2)",
      "nope()()",
      "do(print(1), +)(print(2), 3)",
    ],
  },

  forms: {
    if: [
      "if(true, 1, 2)",
      "if(false, 1, 2)",
      "if(true, false, 2)",
      "if(true, 1, nope)",
      "if(false, nope, 2)",
      "if(print(true), print(1), print(2))",
      "if(print(false), print(1), print(2))",
      "if(true, +, -)(5, 3)",
    ],
    do: [
      "do(1)",
      "do(1, 2, 3)",
      "do()",
      "do(1, 0)",
      'do(1, "")',
      "do(1, false)",
      "do(false, 2)",
      "do(nope, 1)",
      "do(print(1), print(2), print(3))",
    ],
    define: [
      "define(x, 7)",
      "define(x, x)",
      "do(define(x, 7), x)",
      "do(define(x, 0), x)",
      'do(define(x, ""), x)',
      "do(define(x, false), x)",
      "do(define(x, 1), define(x, 2), x)",
      "do(define(x, 1), define(x, false), x)",
      "do(define(x, 1), define(X, 2), x)",
      "do(define(x, print(1)), x, x)",
      "do(define(x, 1), define(y, x), define(x, 2), y)",
      "do(define(x, 1), define(x, +(x, 1)), x)",
    ],
    while: [
      "while(false, 1)",
      "while(false, nope)",
      "do(define(go, true), while(go, do(define(go, false), 7)))",
      "do(define(go, true), while(print(go), define(go, false)))",
      counting(3, "print(i), "),
      counting(2, "define(j, 0), while(<(j, 2), print(define(j, +(j, 1)))), "),
      counting(20000, ""),
    ],
    truth: [
      "if(0, 1, 2)",
      'if("", 1, 2)',
      "if(7, 1, 2)",
      'if("0", 1, 2)',
      'if("false", 1, 2)',
      "do(define(go, 0), while(go, define(go, false)), go)",
      'do(define(go, ""), while(go, define(go, false)), go)',
      "do(define(go, 7), while(go, define(go, false)), go)",
    ],
    sameScope: [
      "do(do(define(x, 1)), x)",
      "do(if(1, define(x, 1), 2), x)",
      "do(if(define(x, 1), 2, 3), x)",
      "do(if(false, 1, define(x, 2)), x)",
      "do(if(false, define(x, 1), 2), x)",
      "do(while(define(x, false), 1), x)",
      "do(+(define(x, 1), 2), x)",
    ],
    formShapes: [
      "if(1, 2)",
      "if(1, 2, 3, 4)",
      "if()",
      "while(false)",
      "while(false, 1, 2)",
      "define(x)",
      "define(x, 1, 2)",
      "define(1, 2)",
      'define("x", 2)',
      "define(f(), 2)",
    ],
    formWords: ["if", "do(define(if, 1), if(if, 2, 3))", "do(define(do, 5), do(1, do))"],
  },

  environment: {
    booleans: ["true", "false", "if(false, 1, 2)"],
    print: ["print(7)", 'print("hi")', "print(0)", "print(false)", "print(print(1))"],
    arithmetic: [
      "+(2, 3)",
      "+(0, 0)",
      "-(9, 4)",
      "-(3, 5)",
      "-(3, 0)",
      "*(6, 7)",
      "*(6, 0)",
      "*(65536, 65536)",
      "/(8, 2)",
      "/(7, 2)",
      "/(1, 0)",
      "+(/(1, 2), /(1, 4))",
    ],
    comparisons: [
      ...["==", "<", ">"].flatMap((test) =>
        ["1, 2", "2, 2", "10, 9", '"a", "b"', '"a", "a"', '"b", "a"'].map(
          (operands) => `${test}(${operands})`,
        ),
      ),
      "if(==(1, 2), 1, 2)",
    ],
    conversions: [
      '+("a", "b")',
      '+("a", 1)',
      '+(1, "2")',
      '-("5", 2)',
      '==(1, "1")',
      "==(0, false)",
      '<("10", "9")',
    ],
    builtinsAreBindings: [
      "do(define(add, +), add(1, 2))",
      "do(define(say, print), say(1))",
      "do(define(+, -), +(5, 3))",
      "do(define(true, 0), true)",
    ],
    nothingInherited: [
      "constructor",
      "toString",
      "__proto__",
      "globalThis",
      "do(define(__proto__, 7), __proto__)",
    ],
    freshRun: [
      ["define(kept, 1)", "kept"],
      ["define(+, -)", "+(5, 3)"],
      ["define(true, false)", "true"],
      ["do(define(kept, 1), nope)", "kept"],
      ["do(define(x, 1), x)", "do(define(x, 2), x)"],
      ["print(1)", "print(1)"],
      ["do(1, print(2), 3)", "do(1, print(2), 3)"],
    ],
  },

  functions: {
    parameters: [
      "fun(7)()",
      "fun(a, a)(7)",
      "fun(a, a)(0)",
      "fun(a, a)(false)",
      "fun(a, b, -(a, b))(9, 4)",
      "fun(a, b, c, d, e, -(*(a, b), *(c, -(d, e))))(7, 5, 3, 2, 1)",
      "fun(a, 1)(print(2))",
      "fun(a, +(a, a))(print(1))",
      "fun(a, b, c, 0)(print(1), print(2), print(3))",
      "do(define(a, 1), fun(a, b, b)(2, a))",
      "do(define(a, 1), fun(a, a)(false))",
    ],
    bodies: [
      "do(fun(nope), 1)",
      "do(define(f, fun(print(1))), f(), f())",
      "do(define(f, fun(a, print(a))), f(1), f(1), f(2))",
      "do(define(make, fun(fun(a, a))), make()(1), make()(2))",
      ["fun(a, a)(1)", "fun(a, a)(1)"],
    ],
    arity: ["fun(a, 1)()", "fun(1)(2)", "fun(a, a)(1, 2)", "fun(a, b, a)(1)", "fun(1)(print(2))"],
    funShape: ["fun()", "fun(1, 2)", 'fun("a", 2)', "fun(f(), 2)", "fun(a, 1, 2)"],
    localScope: [
      "do(fun(p, p)(1), p)",
      "do(fun(define(p, 1))(), p)",
      "do(define(x, 1), fun(x, x)(2), x)",
      "do(define(x, 1), fun(define(x, 2))(), x)",
      "do(define(x, 1), fun(a, define(x, a))(2), x)",
      "fun(a, do(define(a, 2), a))(1)",
      "do(define(x, 1), fun(do(print(x), define(x, 2), x))())",
      "do(define(f, fun(first, if(first, define(p, 1), p))), f(true), f(false))",
      "fun(+, +(5, 3))(-)",
      ["fun(p, nope)(1)", "p"],
    ],
    closures: [
      "do(define(x, 1), fun(x)())",
      "fun(a, fun(a))(1)()",
      "fun(a, fun(b, fun(c, -(a, -(b, c)))))(9)(4)(1)",
      "do(define(x, 1), define(f, fun(x)), fun(x, f())(2))",
      "do(define(f, fun(p)), fun(p, f())(1))",
      "do(define(x, 1), define(f, fun(x)), define(x, 2), f())",
      "do(define(make, fun(a, fun(a))), define(one, make(1)), make(2), one())",
      "fun(a, do(define(f, fun(a)), define(a, 2), f()))(1)",
    ],
    recursion: [
      "do(define(f, fun(n, if(<(n, 1), 0, +(f(-(n, 1)), n)))), f(3))",
      "do(define(f, fun(g())), define(g, fun(1)), f())",
      "do(define(f, fun(n, if(<(n, 2), n, +(f(-(n, 1)), f(-(n, 2)))))), f(12))",
      "do(define(f, fun(n, if(<(n, 1), 0, +(1, f(-(n, 1)))))), f(150))",
      counting(2000, "fun(1)(), "),
    ],
    functionValues: [
      "fun(f, f(f(3)))(fun(n, *(n, 2)))",
      "fun(f, f(6, 2))(/)",
      "fun(-)()(5, 3)",
      "if(fun(false), 1, 2)",
    ],
  },

  arrays: {
    array: [
      "length(array())",
      "length(array(4, 5, 6))",
      "length(array(3))",
      'length(array("abc"))',
      'length(array(0, false, ""))',
      "length(array(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1))",
      "length(array(print(1), print(2)))",
    ],
    element: [
      "element(array(4, 5, 6), 0)",
      "element(array(4, 5, 6), 1)",
      "element(array(6, 4, 5), 2)",
      "element(array(3), 0)",
      "element(array(0), 0)",
      "element(array(false), 0)",
      'element(array("", 1), 0)',
      'element(array("7"), 0)',
      "element(array(+(1, 2)), -(1, 1))",
    ],
    nesting: [
      "length(array(array(1, 2, 3)))",
      "length(array(array(), array(1, 2, 3)))",
      "element(element(array(1, array(2, 3)), 1), 0)",
      "element(array(fun(7)), 0)()",
    ],
    arrayValues: [
      "do(define(a, array(1)), array(2, 3), length(a))",
      "do(define(a, array(4, 5)), element(a, 0), length(a), element(a, 0))",
      "do(define(a, array(4, 5)), element(a, 1), length(a))",
      ["array(1, 2)", "length(array(3))"],
      "fun(a, length(a))(array(4, 5))",
      "if(array(), 1, 2)",
      "fun(array, length(array))(array(1, 2))",
      "fun(a, l, e, +(l(a(4, 5)), e(a(4, 5), 0)))(array, length, element)",
    ],
  },

  comments: {
    commentExtent: [
      "# a\nx",
      "#a\nprint(1)",
      "#\nprint(1)",
      "# a b, c\nprint(1)",
      '# (")\nprint(1)',
      "# a # b\nprint(1)",
      "# a\r\nprint(1)",
      "print(1) # a\n",
      "print(1) # a",
      "print(1)#",
      "# a",
    ],
    commentRuns: [
      "# a\n# b\nprint(1)",
      "  # a\n\n  # b\n  # c\n  print(1)",
      `${"# a\n".repeat(8)}print(1)`,
      "# a\n  print(1)",
      "# a\nprint(1) # b\n# c\n",
    ],
    commentPlaces: [
      "f(# a\n)",
      "f(1, # a\n2)",
      "f(1 # a\n, 2)",
      "f(1) # a\n(2)",
      "a # b\nc",
      "print # a\n(1)",
      "print(# a\n1)",
      "print(1 # a\n)",
      "print(1, # a\n)",
      'print("a"# b\n)',
      "print(1 # )",
    ],
    hashInString: ['print("#")', 'print("a # b")', 'print("a\n# b\n")', '# a\nprint(" # b") # c'],
  },

  set: {
    setUpdates: [
      "do(define(x, 1), set(x, 2), x)",
      "do(define(x, 1), set(x, 2))",
      "do(define(x, 1), set(x, +(x, 1)), x)",
      "do(define(x, 1), set(x, print(2)), x)",
      "do(define(x, 0), set(x, 2), x)",
      "do(define(x, false), set(x, 2), x)",
      "do(define(x, 1), set(x, false), x)",
    ],
    setReaches: [
      "do(define(x, 1), fun(set(x, 2))(), x)",
      "do(define(x, 0), fun(set(x, 2))(), x)",
      "do(define(x, 1), fun(set(x, 2))())",
      "do(define(x, 1), fun(a, set(x, a))(2), x)",
      "do(define(x, 1), fun(a, set(x, a))(0), x)",
      "do(define(x, 1), fun(set(x, false))(), x)",
      "do(define(x, 1), fun(set(x, print(0)))(), x)",
      "do(define(x, 1), fun(fun(set(x, 2))())(), x)",
      "do(define(x, 1), fun(fun(fun(set(x, 2))())())(), x)",
      "do(define(x, 1), fun(x, do(set(x, 3), print(x)))(2), x)",
      "do(define(x, 1), fun(x, do(fun(set(x, 3))(), print(x)))(2), x)",
      "do(define(x, 1), fun(do(set(x, 2), fun(set(x, 3))()))(), x)",
      "do(define(x, 1), define(f, fun(set(x, 2))), fun(x, f())(3), x)",
      "do(define(f, fun(n, fun(set(n, +(n, 1))))), define(a, f(0)), a(), f(5)(), a())",
      "do(define(hasOwnProperty, 1), define(x, 1), set(x, 2), x)",
      "do(set(*, -), *(5, 3))",
    ],
    setUnbound: [
      "set(nope, 1)",
      "fun(set(nope, 1))()",
      "set(toString, 1)",
      "do(fun(p, p)(1), set(p, 2))",
      ["set(nope, 1)", "nope"],
    ],
    setShape: ["set(1, 2)", "do(define(x, 1), set(x))"],
  },
} satisfies Record<ChapterSection, Record<string, (string | string[])[]>>;

/** `random` is the rule of a difference that a random program found. */
export type Rule =
  { [S in ChapterSection]: keyof (typeof programs)[S] }[ChapterSection] | "random" | "own";

export interface Question {
  program: string;
  expected: Outcome;
  /** The part of an outcome that the case is about. */
  seenIn(outcome: Outcome): Outcome;
}

export interface Case {
  rule: Rule;
  programs: string[];
  /** An own case brings its result, as our engine may lack its words. */
  own?: { origin: Place; putTo(subject: Subject): Question };
}

export function casesOf(section: Section): Case[] {
  if (section === "own") return [];
  return Object.entries<(string | string[])[]>(programs[section]).flatMap(([rule, list]) =>
    list.map((item) => ({ rule: rule as Rule, programs: [item].flat() })),
  );
}
