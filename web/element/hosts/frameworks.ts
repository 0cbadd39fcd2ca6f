/**
 * React and Vue take over the HTML that a server sent, and throw it away if it has changed. So in
 * their pages a cell waits until they have done so, and even then moves none of their nodes.
 */

const appRoots = "#__docusaurus,#__next,#___gatsby,#__nuxt,#app,#root,astro-island";

/** How long after the page has loaded a framework may still turn up. */
const patienceMilliseconds = 3000;

/** React marks an element once it has matched all that is inside; Vue marks the app's root. */
export function isInApp(node: Element): boolean {
  const parent = node.parentElement;
  if (!parent) return false;
  return Object.keys(parent).some((key) => /^__(reactFiber|vue_app)/.test(key)) || isInApp(parent);
}

/** Servers leave these comments for the framework to find its place by. */
function hasPlaceMarks(): boolean {
  const comments = document.createTreeWalker(document, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    if (/^[[$]$/.test(`${comments.currentNode.nodeValue}`)) return true;
  }
  return false;
}

export function awaitsApp(node: Element): boolean {
  const [page] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const loadedAt = document.readyState === "complete" && page?.loadEventStart;
  if (loadedAt && performance.now() > loadedAt + patienceMilliseconds) return false;
  return !isInApp(node) && (node.closest(appRoots) !== null || hasPlaceMarks());
}
