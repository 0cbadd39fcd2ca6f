/**
 * Turns a script, a CommonJS file or an ES module into a function that can be called again for a
 * fresh copy, that shows its top-level names, and whose example calls cannot stop it. Every line
 * keeps its number.
 */

import { type AnyNode, type Identifier, type Literal, parse } from "acorn";
import { simple } from "acorn-walk";
import { awaits, declaredNames, isFunction, type Role, rolesOf, unexported } from "./statements.js";

/** What the rewritten code calls, as `$egg`. */
export interface Hooks {
  /** The names that `import` binds. They are getters, so that modules can form a cycle. */
  imported: object;
  /** The top-level names of the files that were given with this one. */
  globals: object;
  browser: object;
  meta: object;
  expose(declared: Record<string, unknown>): void;
  export(name: string, get: () => unknown): void;
  exportAll(specifier: string): void;
  import(specifier: string, names: [local: string, exported: string][]): void;
  namespace(specifier: string): Record<string, unknown>;
  namespaceLater(specifier: string): Promise<unknown>;
  /** The file's end counts as one more statement. */
  enter(statement: number): void;
  /** Says whether to run it. */
  enterExample(statement: number): boolean;
  forgive(error: unknown): undefined;
}

export interface Rewritten {
  /** Gives a function of `$egg`, `module`, `exports`, `require`, `__filename` and `__dirname`. */
  code: string;
  statements: (Role & { line: number })[];
  /** It exports, or imports a file of the reader's, so it does not replace other files' names. */
  isModule: boolean;
}

const nameOf = (node: Identifier | Literal) => ("name" in node ? node.name : String(node.value));
const quote = (value: unknown) => JSON.stringify(value);

/** Throws acorn's SyntaxError, which has a `loc`. Other scripts may declare its constants again. */
export function rewrite(source: string, isAmongOthers: boolean): Rewritten {
  // As a script, since the exercises declare `skipSpace` a second time, which a module may not.
  const program = parse(source, {
    ecmaVersion: "latest",
    locations: true,
    allowImportExportEverywhere: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
  });
  const roles = rolesOf(program);
  const edits: { from: number; to: number; text: string }[] = [];
  const replace = (from: number, to: number, text: string) => {
    const lineEnds = source.slice(from, to).replace(/[^\n\u2028\u2029]/g, "");
    edits.push({ from, to, text: text + lineEnds });
  };
  const insert = (at: number, text: string) => replace(at, at, text);
  /** Exports come first, then imports, then the file's own statements. */
  const exports: string[] = [];
  const imports: string[] = [];
  const exportAs = (name: string, code: string) =>
    exports.push(`$egg.export(${quote(name)}, () => ${code});`);

  /** Gives false if nothing of the statement is left in its place. */
  function link(node: AnyNode, enter: string): boolean {
    const from = "source" in node && node.source && quote((node.source as Literal).value);
    const inner = unexported(node);
    if (node.type === "ImportDeclaration") {
      const names = node.specifiers.map((it) => [
        it.local.name,
        "imported" in it ? nameOf(it.imported) : it.type.includes("Default") ? "default" : "*",
      ]);
      imports.push(`${enter}$egg.import(${from}, ${quote(names)});`);
    } else if (node.type === "ExportAllDeclaration") {
      if (node.exported) exportAs(nameOf(node.exported), `$egg.namespace(${from})`);
      else imports.push(`${enter}$egg.exportAll(${from});`);
    } else if (node.type === "ExportNamedDeclaration" && inner === node) {
      if (from) imports.push(`${enter}$egg.namespace(${from});`);
      for (const { local, exported } of node.specifiers) {
        const name = nameOf(local);
        exportAs(nameOf(exported), from ? `$egg.namespace(${from})[${quote(name)}]` : name);
      }
    } else if (node.type === "ExportDefaultDeclaration") {
      const [name] = declaredNames(inner);
      const keywords = source.slice(node.start, inner.start).replace(/\([\s(]*$/, "");
      exportAs("default", name ?? "$default");
      replace(
        node.start,
        node.start + keywords.length,
        `${enter}${name ? "" : "const $default ="}`,
      );
      insert(node.end, ";");
      return false;
    } else {
      for (const name of inner === node ? [] : declaredNames(inner)) exportAs(name, name);
      replace(node.start, inner.start, enter);
      return true;
    }
    replace(node.start, node.end, ";");
    return false;
  }

  function guard(node: AnyNode, at: number): void {
    const open = `if ($egg.enterExample(${at})) try {`;
    const close = `} catch ($error) { $egg.forgive($error); }`;
    if (node.type === "VariableDeclaration") {
      for (const { init } of node.declarations) {
        if (!init || isFunction(init) || awaits(init)) continue;
        insert(init.start, `(() => { ${open} return (`);
        insert(init.end, `); ${close} })()`);
      }
    } else if (!node.type.endsWith("Declaration")) {
      insert(node.start, open);
      insert(node.end, close);
    }
  }

  if (source.startsWith("#!")) replace(0, 2, "//");
  program.body.forEach((node, at) => {
    if (link(node, `;$egg.enter(${at});`) && roles[at]?.isExample) guard(unexported(node), at);
    const { start, ...declaration } = unexported(node);
    if (isAmongOthers && "kind" in declaration && declaration.kind === "const") {
      replace(start, start + "const".length, "let");
    }
  });
  let isModule = program.body.some(({ type }) => /^(Im|Ex)port/.test(type));
  const isStrict =
    isModule || program.body.some((node) => "directive" in node && node.directive === "use strict");
  simple(program, {
    Identifier({ name }) {
      isModule ||= name === "module" || name === "exports";
    },
    CallExpression({ callee, arguments: [first] }) {
      const isRequire = callee.type === "Identifier" && callee.name === "require";
      isModule ||= isRequire && first?.type === "Literal" && String(first.value).startsWith(".");
    },
    MetaProperty({ meta, start, end }) {
      if (meta.name === "import") replace(start, end, "$egg.meta");
    },
    ImportExpression({ start }) {
      replace(start, start + "import".length, "$egg.namespaceLater");
    },
  });

  let body = "";
  let copied = 0;
  for (const { from, to, text } of edits.sort((a, b) => a.from - b.from)) {
    body += source.slice(copied, from) + text;
    copied = to;
  }
  const accessors = [...new Set(program.body.map(unexported).flatMap(declaredNames))].map(
    (name) => `get ${name}() { return ${name}; }, set ${name}($value) { ${name} = $value; }`,
  );
  const opening = [
    "(function ($egg, module, exports, require, __filename, __dirname) {",
    "with ($egg.browser) with ($egg.globals) with ($egg.imported)",
    `return (${awaits(program) ? "async " : ""}() => {`,
    isStrict ? '"use strict";' : "",
    `$egg.expose({ ${accessors} });`,
    ...exports,
    ...imports,
  ];
  return {
    code: `${opening.join(" ")}${body}${source.slice(copied)}\n;$egg.enter(${roles.length}); })(); })`,
    statements: roles.map((role, at) => ({
      ...role,
      line: program.body[at]?.loc?.start.line ?? 1,
    })),
    isModule,
  };
}
