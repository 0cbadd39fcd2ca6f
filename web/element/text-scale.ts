/** How large the text of a page's cells is, as a factor. */

import { Store } from "../shared/storage/store.js";

const store = new Store();
const key = () => `text-scale:${location.pathname}`;

export const scaleRange = [0.5, 4] as const;

/** Undefined for anything but a number in the range. */
export function scaleOf(value: unknown): number | undefined {
  const scale = Number(value);
  return scale >= scaleRange[0] && scale <= scaleRange[1] ? scale : undefined;
}

export function chosenScale(): number | undefined {
  return scaleOf(store.read(key())?.scale);
}

export function chooseScale(scale: number): void {
  store.write(key(), { scale });
}
