/** The default engine: bytecode on the core's virtual machine. */

import type { Core } from "../core/core.js";
import { forEachLine, type Listener, Machine } from "./machine.js";
import type { Runner } from "./session.js";

export function interpreter(core: Core, afterCallback: () => void): Runner {
  const machine = new Machine(core);
  const result = () => core.exports.result(core.egg);
  return (source, offset, onLine) => {
    machine.start(source, offset);
    const listener: Listener = {
      onOutput: (output) => forEachLine(output, onLine),
      onHostCall(call) {
        const value = call();
        afterCallback();
        return value;
      },
    };
    return {
      advance: (milliseconds) => machine.advance(milliseconds, listener),
      value: () => machine.values.read(result()),
      show: (maxLength) => machine.values.show(result(), maxLength),
    };
  };
}
