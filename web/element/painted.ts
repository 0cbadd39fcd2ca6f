/** The cells whose plain text the reader saw before this script came. They keep its size. */
export const painted = new WeakSet<Element>();

/** A page that has been on show for less is still seen as appearing. */
const noticedMilliseconds = 150;

export function isPageOnShow(): boolean {
  const [paint] = performance.getEntriesByName("first-contentful-paint");
  return paint !== undefined && performance.now() - paint.startTime > noticedMilliseconds;
}
