import type { Course, Position } from "./course.js";

/** Finds the step to go to from a position, or none to stay. */
export type Route = (from: Position) => Promise<number | undefined>;

/** The position in one course. The course answers later, so moves wait their turn and none is lost. */
export class Playhead {
  position: Position | undefined;
  #queue = Promise.resolve();
  #waiting = 0;
  #sought: (() => Promise<number>) | undefined;
  #closed = false;

  constructor(
    readonly course: Course,
    private readonly onArrive: (position: Position) => void,
    private readonly onFailure: () => void,
  ) {}

  get busy(): boolean {
    return this.#waiting > 0;
  }

  /** A seek is waiting for its turn. */
  get seeking(): boolean {
    return this.#sought !== undefined;
  }

  get atEnd(): boolean {
    return (this.position?.index ?? 0) >= this.course.length - 1;
  }

  follow(route: Route): void {
    this.#enqueue(async () => this.position && route(this.position));
  }

  /** Of the seeks that come while the course is busy, as in a drag, only the latest is made. */
  seek(find: () => Promise<number>): void {
    const queued = this.#sought !== undefined;
    this.#sought = find;
    if (queued) return;
    this.#enqueue(async () => {
      const sought = this.#sought;
      this.#sought = undefined;
      return sought?.();
    });
  }

  /** Nothing is reported after this, whatever the course still answers. */
  close(): void {
    this.#closed = true;
  }

  #enqueue(find: () => Promise<number | undefined>): void {
    this.#waiting++;
    this.#queue = this.#queue.then(async () => {
      const position = await this.#fetch(find).catch(() => {
        if (!this.#closed) this.onFailure();
      });
      this.#waiting--;
      if (!position || this.#closed) return;
      this.position = position;
      this.onArrive(position);
    });
  }

  async #fetch(find: () => Promise<number | undefined>): Promise<Position | undefined> {
    const index = this.#closed ? undefined : await find();
    if (index === undefined || this.#closed) return undefined;
    return { index, step: await this.course.at(index) };
  }
}
