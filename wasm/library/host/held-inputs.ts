/** A session's inputs whose functions live on this side, where the core's collector cannot see. */

import type { Core } from "../core/core.js";
import type { Pointer } from "../core/instance.js";

export class HeldInputs {
  private readonly tokens = new Map<Pointer, WeakRef<object>>();
  private registry: FinalizationRegistry<Pointer> | undefined;

  /** `catchUp` is the last chance to hold an input again before it is released. */
  constructor(
    private readonly core: Core,
    private readonly catchUp: () => void = () => {},
  ) {}

  /** The core keeps the input until JavaScript has collected the token. */
  hold(input: Pointer): object {
    let token = this.tokens.get(input)?.deref();
    if (!token) {
      token = {};
      this.tokens.set(input, new WeakRef(token));
      this.registry ??= new FinalizationRegistry((unheld) => this.release(unheld));
      this.registry.register(token, input);
    }
    return token;
  }

  private release(input: Pointer): void {
    if (this.core.isDisposed) return;
    this.catchUp();
    if (this.tokens.get(input)?.deref() || !this.tokens.delete(input)) return;
    this.core.exports.releaseInput(this.core.egg, input);
  }
}
