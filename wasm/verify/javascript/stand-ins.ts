/** What a reader's code may expect around it: a page, and a file that holds the program. */

type Names = Record<string | symbol, unknown>;

/** How often the code has used the page. */
export const page = { uses: 0 };

const plainProperties: Names = {
  __proto__: null,
  [Symbol.toPrimitive]: () => "",
  [Symbol.iterator]: () => [].values(),
  // biome-ignore lint/suspicious/noThenProperty: it must not pass for a promise.
  then: undefined,
  length: 0,
  value: "",
  textContent: "",
  innerText: "",
  firstChild: null,
  lastChild: null,
  hasChildNodes: () => false,
  getItem: () => null,
};

const used = <Result>(result: Result) => {
  page.uses++;
  return result;
};

/** Any part of a page. It has every property and method, and does nothing. */
export const anyElement: object = new Proxy(function element() {}, {
  get: (_, key) => (key in plainProperties ? plainProperties[key] : anyElement),
  set: () => used(true),
  apply: () => used(anyElement),
  construct: () => used(anyElement),
});

/** A script tests for a name to see where it is running, and must get the true answer. */
export const testedNames = (text: string) =>
  Array.from(text.matchAll(/\btypeof[\s(]+(\w+)/g), ([, name = ""]) => name);

export function browserNames(tested: string[], globals: Names): Names {
  const window = new Proxy(globals, {
    get(_, key) {
      const found = [globals, names, globalThis as Names].find((holder) => key in holder);
      return found ? found[key] : anyElement;
    },
  });
  const names: Names = { __proto__: null, window, prompt: () => null, confirm: () => false };
  for (const name of ["document", "localStorage", "location", "alert", "addEventListener", "$"]) {
    names[name] = anyElement;
  }
  for (const name of tested) delete names[name];
  return names;
}

/** For a `run` that takes a path. The file is on no disk. */
export const programFile = { name: "program.egg", text: "" };

/** Node's `fs` or `fs/promises`, in which the program's file exists too. */
export function withProgramFile(files: object): object {
  const answers: Names = {
    __proto__: null,
    existsSync: () => true,
    readFileSync: () => programFile.text,
    async readFile(...args: unknown[]) {
      const callback = args.at(-1);
      if (typeof callback === "function") callback(null, programFile.text);
      return programFile.text;
    },
  };
  return new Proxy(files, {
    get(_, key) {
      const real = Reflect.get(files, key);
      if (key === "promises" || key === "default") return withProgramFile(real ?? files);
      if (!answers[key]) return real;
      return (...args: unknown[]) =>
        (String(args[0]).endsWith(programFile.name) ? answers[key] : real)(...args);
    },
  });
}
