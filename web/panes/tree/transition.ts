const duration = 180;

/** A short animation, of which one runs at a time. */
export class Transition {
  #request = 0;

  /** Calls `frame` with a progress from 0 to 1; only with 1 if the user wants reduced motion. */
  run(frame: (progress: number) => void): void {
    this.stop();
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) {
      frame(1);
      return;
    }
    const start = performance.now();
    const tick = () => {
      const time = Math.min(1, (performance.now() - start) / duration);
      if (time < 1) this.#request = requestAnimationFrame(tick);
      frame(1 - (1 - time) ** 3);
    };
    tick();
  }

  stop(): void {
    cancelAnimationFrame(this.#request);
  }
}

export function between(from: number, to: number, progress: number): number {
  return from + (to - from) * progress;
}
