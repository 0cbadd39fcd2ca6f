import { type Locale, locales } from "../../../wasm/locales/locale.js";
import { isSameProgram, type Program } from "../../shared/storage/program.js";

/** In the order in which to meet them. Each language has these files in its `examples` folder. */
const catalogue = {
  welcome: { file: "welcome", extras: false },
  firstPrint: { file: "first-print", extras: false },
  arithmetic: { file: "arithmetic", extras: false },
  countdown: { file: "countdown", extras: false },
  recursion: { file: "recursion", extras: false },
  closures: { file: "closures", extras: false },
  arrays: { file: "arrays", extras: false },
  sorting: { file: "sorting", extras: false },
  fractal: { file: "fractal", extras: false },
  evaluator: { file: "evaluator", extras: false },
  speed: { file: "speed", extras: false },
  primes: { file: "primes", extras: true },
};

export type ExampleName = keyof typeof catalogue;

export const exampleNames = Object.keys(catalogue) as ExampleName[];

/** The bundler takes in every file that matches. */
export function example(name: ExampleName, locale: Locale): Program {
  const { file, extras } = catalogue[name];
  return { source: require(`../../locales/${locale}/examples/${file}.egg`), extras };
}

/** The example that this program is, unedited, in any language. */
export function exampleNamed(program: Program): ExampleName | undefined {
  return exampleNames.find((name) =>
    locales.some((locale) => isSameProgram(example(name, locale), program)),
  );
}
