import type { Step, StepQuery } from "../../wasm/library/types.js";
import type { Connection } from "./connection.js";
import type { Output, TraceSummary } from "./protocol.js";

/** A Trace that lives in a worker. Once it is disposed or lost, its promises never settle. */
export interface RemoteTrace extends TraceSummary {
  at(step: number): Promise<Step>;
  find(step: number, query: StepQuery): Promise<number | undefined>;
  findNotable(count: number): Promise<number | undefined>;
  findOrigin(of: { step: number } | { line: number }): Promise<number | undefined>;
  /** The printed lines from `start` up to `end`: as many of the last as a console keeps. */
  output(start: number, end: number): Promise<Output>;
  dispose(): void;
}

export function remoteTrace(connection: Connection, summary: TraceSummary): RemoteTrace {
  let disposed = false;
  const ask = <Answer>(question: () => Promise<Answer>) =>
    new Promise<Answer>((resolve) => {
      if (!disposed) question().then((answer) => disposed || resolve(answer));
    });
  return {
    ...summary,
    at: (step) => ask(() => connection.call("stepAt", step)),
    find: (step, query) => ask(() => connection.call("findStep", step, query)),
    findNotable: (count) => ask(() => connection.call("findNotableStep", count)),
    findOrigin: (of) => ask(() => connection.call("findOrigin", of)),
    output: (start, end) => ask(() => connection.call("traceOutput", start, end)),
    dispose() {
      if (!disposed) connection.call("closeTrace");
      disposed = true;
    },
  };
}
