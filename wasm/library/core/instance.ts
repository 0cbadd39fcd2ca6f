/** One instance of egg.wasm, and the copying of texts and words into and out of its memory. */

export type Pointer = number;

/** As wasm/exports.c defines them. A C bool comes back as 0 or 1. */
interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  lastLength(): number;
  allocate(size: number): Pointer;
  release(block: Pointer): void;
  stackPointer(): Pointer;
  setStackPointer(pointer: Pointer): void;

  create(purpose: number, extras: boolean, memory: number, depth: number, steps: number): Pointer;
  destroy(egg: Pointer): void;
  recover(egg: Pointer): void;
  failure(egg: Pointer): Pointer;

  parse(egg: Pointer, source: Pointer, length: number, offset: number): number;
  tree(egg: Pointer): Pointer;
  replaceTree(
    egg: Pointer,
    records: Pointer,
    count: number,
    texts: Pointer,
    length: number,
  ): number;
  declareForm(egg: Pointer, name: Pointer, length: number): number;
  outline(egg: Pointer): Pointer;
  check(egg: Pointer): Pointer;
  namesAt(egg: Pointer, source: Pointer, length: number, offset: number): Pointer;
  format(egg: Pointer): Pointer;

  typeOf(value: Pointer): number;
  numberOf(value: Pointer): number;
  lengthOf(value: Pointer): number;
  itemOf(array: Pointer, index: number): Pointer;
  stringOf(egg: Pointer, value: Pointer): Pointer;
  show(egg: Pointer, value: Pointer, maxLength: number): Pointer;
  make(egg: Pointer, type: number, number: number): number;
  makeString(egg: Pointer, text: Pointer, length: number): number;
  makeArray(egg: Pointer, handles: Pointer, count: number): number;
  take(egg: Pointer, handle: number): Pointer;
  bind(egg: Pointer, name: Pointer, length: number, handle: number): number;

  lend(egg: Pointer, value: Pointer): number;
  recall(egg: Pointer, ticket: number): number;
  evicted(egg: Pointer): Pointer;
  clearEvicted(egg: Pointer): void;
  rebuild(egg: Pointer, image: Pointer, count: number): number;
  relink(egg: Pointer, handle: number, links: Pointer, count: number): number;
  heldInput(egg: Pointer): Pointer;
  releaseInput(egg: Pointer, input: Pointer): void;

  start(egg: Pointer): number;
  run(egg: Pointer, fuel: number): number;
  timeOut(egg: Pointer, milliseconds: number): void;
  result(egg: Pointer): Pointer;
  output(egg: Pointer): Pointer;
  outputLines(egg: Pointer): Pointer;
  clearOutput(egg: Pointer): void;
  hostCall(egg: Pointer): Pointer;
  hostReturn(egg: Pointer, handle: number): void;
  hostThrow(egg: Pointer): void;
  disassemble(egg: Pointer): Pointer;

  stopAt(egg: Pointer, step: number): void;
  search(
    egg: Pointer,
    spans: Pointer,
    count: number,
    until: number,
    enter: boolean,
    leave: boolean,
    notableOnly: boolean,
    stopAtFirst: boolean,
    maxCallDepth: number,
    hasNode: boolean,
    atBreakpoints: boolean,
  ): void;
  steps(egg: Pointer): number;
  notableSteps(egg: Pointer): number;
  foundStep(egg: Pointer): number;
  inspect(egg: Pointer): Pointer;
  origin(egg: Pointer): number;
  parseInSteps(egg: Pointer, source: Pointer, length: number): Pointer;

  compile(egg: Pointer, messages: Pointer, length: number, isLinked: boolean): Pointer;
  compileHosted(egg: Pointer): Pointer;
  raiseFailure(
    egg: Pointer,
    places: Pointer,
    count: number,
    code: Pointer,
    length: number,
    detail: number,
    callDepth: number,
  ): void;
  place(egg: Pointer, place: number): Pointer;
}

/** Thrown when the instance has no room for an argument. */
export class NoRoom extends Error {}

/** Well under every engine's limit on the arguments of one call. */
const UNITS_PER_CALL = 8192;
/** Memory never shrinks, so an instance that has grown past this is let go once it is idle. */
const LARGEST_KEPT_MEMORY = 64 * 1024 * 1024;

const WASM_PAGE_BYTES = 64 * 1024;

export class Instance {
  readonly exports: Exports;
  /** The last exception that unwound a call of the core, as running out of JavaScript's stack does. */
  interruption: unknown;

  constructor(module: WebAssembly.Module) {
    const imports = { env: { emscripten_notify_memory_growth: () => this.growAhead() } };
    const exports = new WebAssembly.Instance(module, imports).exports as unknown as Exports;
    this.exports = this.survivingInterruptions(exports);
    this.exports._initialize();
  }

  /** Growing the memory detaches the old buffer, so views are made anew each time. */
  get buffer(): ArrayBuffer {
    return this.exports.memory.buffer;
  }

  get isWorthKeeping(): boolean {
    return this.buffer.byteLength <= LARGEST_KEPT_MEMORY;
  }

  /** Reads the text that the last call gave. Unlike TextDecoder, this keeps lone surrogates. */
  readText(pointer: Pointer): string {
    const units = new Uint16Array(this.buffer, pointer, this.exports.lastLength());
    let text = "";
    for (let at = 0; at < units.length; at += UNITS_PER_CALL) {
      text += Reflect.apply(String.fromCharCode, null, units.subarray(at, at + UNITS_PER_CALL));
    }
    return text;
  }

  /** A view of the words that the last call gave, good until the next call. */
  viewWords(pointer: Pointer): Int32Array {
    return new Int32Array(this.buffer, pointer, this.exports.lastLength());
  }

  withText<Result>(text: string, use: (pointer: Pointer, length: number) => Result): Result {
    return this.withBlock(text.length * 2, (pointer) => {
      const units = new Uint16Array(this.buffer, pointer, text.length);
      for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
      return use(pointer, text.length);
    });
  }

  withWords<Result>(words: number[], use: (pointer: Pointer, count: number) => Result): Result {
    return this.withBlock(words.length * 4, (pointer) => {
      new Int32Array(this.buffer, pointer, words.length).set(words);
      return use(pointer, words.length);
    });
  }

  /** See wasm/stack.c. The core never calls out, so every call starts at the same stack pointer. */
  private survivingInterruptions(exports: Exports): Exports {
    const start = exports.stackPointer();
    let isUnwound = false;
    const guard =
      (call: (...args: unknown[]) => unknown) =>
      (...args: unknown[]) => {
        try {
          if (isUnwound) exports.setStackPointer(start);
          isUnwound = false;
          return call(...args);
        } catch (error) {
          // There may be no stack left to call anything with, so the mending waits for the next call.
          isUnwound = true;
          this.interruption = error;
          throw error;
        }
      };
    return Object.fromEntries(
      Object.entries(exports).map(([name, it]) => [
        name,
        typeof it === "function" ? guard(it) : it,
      ]),
    ) as unknown as Exports;
  }

  /** The C library grows memory by just what it lacks, and V8 collects garbage at each growth. */
  private growAhead(): void {
    try {
      this.exports.memory.grow(Math.ceil(this.buffer.byteLength / WASM_PAGE_BYTES / 4));
    } catch {
      // What was asked for is there already.
    }
  }

  private withBlock<Result>(size: number, use: (pointer: Pointer) => Result): Result {
    const pointer = this.exports.allocate(size + 1);
    if (!pointer) throw new NoRoom();
    try {
      return use(pointer);
    } finally {
      this.exports.release(pointer);
    }
  }
}

/** Keeps one instance for reuse. A large one is kept only until the garbage collector wants it. */
export class InstanceKeeper {
  private held: Instance | undefined;
  private reference: WeakRef<Instance>;

  constructor(private readonly module: WebAssembly.Module) {
    this.held = new Instance(module);
    this.reference = new WeakRef(this.held);
  }

  get(): Instance {
    this.held = this.reference.deref() ?? new Instance(this.module);
    this.reference = new WeakRef(this.held);
    return this.held;
  }

  loosen(): void {
    if (!this.held?.isWorthKeeping) this.held = undefined;
  }
}
