/** Puts the host's bindings in the built-ins' scope. */

import type { Core } from "../core/core.js";
import { placelessError } from "../error.js";
import type { Binding } from "../types.js";
import { Unfit, wordHostFailure } from "./host-failure.js";
import { Values } from "./values.js";

/** Runs `convert` on each binding, and names the one that Egg cannot hold. */
export function forEachBinding(core: Core, convert: (name: string, value: Binding) => void): void {
  for (const [name, value] of core.settings.bindings) {
    try {
      convert(name, value);
    } catch (cause) {
      if (!(cause instanceof Unfit)) throw cause;
      const { message } = wordHostFailure({ name, cause }, core.settings.locale);
      throw placelessError("TypeError", message);
    }
  }
}

function bind(core: Core, name: string, handle: number): void {
  core.require(core.withText(name, (...text) => core.exports.bind(core.egg, ...text, handle)));
}

export function bindValues(core: Core, values: Values): void {
  core.declareForms();
  forEachBinding(core, (name, value) => bind(core, name, values.write(value, name)));
}

/** For a core that will not run the program, and needs only the names. */
export function bindNames(core: Core): void {
  const values = new Values(core);
  core.declareForms();
  forEachBinding(core, (name) => bind(core, name, values.write(undefined, name)));
}
