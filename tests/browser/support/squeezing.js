// What must hold of any layout, in any state: nothing that matters is squeezed out or covered.

/**
 * Runs in the page, on the document or on a cell's element. Gives a sentence for each fault: under
 * three lines of code or no cursor in view, a control that cannot be clicked, or text over text.
 */
export function layoutFaults(holder) {
  const root = holder?.shadowRoot ?? document;
  const faults = [];
  const parentOf = (node) => node.parentElement ?? node.getRootNode().host;
  const ancestorsOf = (node) =>
    parentOf(node) ? [parentOf(node), ...ancestorsOf(parentOf(node))] : [];
  const isShown = (node) =>
    node.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
    [node, ...ancestorsOf(node)].every((it) => getComputedStyle(it).clipPath === "none");
  const nameOf = (node) => (node.ariaLabel ?? node.textContent).trim().slice(0, 30);
  const common = (a, b) => ({
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  });
  const isLarger = (box, size) => box.right - box.left > size && box.bottom - box.top > size;
  const isPage = (node) => node === document.body || node === document.documentElement;

  /** The part of a box inside `node` that neither it, what is around it, nor the window cuts off. */
  function inView(box, node) {
    return [node, ...ancestorsOf(node)]
      .filter((it) => !isPage(it) && getComputedStyle(it).overflow !== "visible")
      .map((it) => it.getBoundingClientRect())
      .reduce(common, common(box, { left: 0, top: 0, right: innerWidth, bottom: innerHeight }));
  }

  const scroller = root.querySelector(".editor .cm-scroller");
  const line = Number.parseFloat(getComputedStyle(scroller).lineHeight);
  const code = inView(scroller.getBoundingClientRect(), scroller);
  const lines = isShown(scroller) ? (code.bottom - code.top) / line : 0;
  if (lines < 3) faults.push(`${lines.toFixed(1)} lines of code are in view`);
  const cursor = root.querySelector(".editor .cm-focused .cm-cursor")?.getBoundingClientRect();
  if (cursor && (cursor.top < code.top - 2 || cursor.bottom > code.bottom + 2)) {
    faults.push("the cursor is out of view");
  }

  const texts = [];
  const walker = document.createTreeWalker(root.body ?? root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const parent = walker.currentNode.parentElement;
    if (!walker.currentNode.data.trim() || parent.closest(".cm-tooltip") || !isShown(parent))
      continue;
    const range = new Range();
    range.selectNode(walker.currentNode);
    for (const box of range.getClientRects()) {
      // A font's box is higher than its letters, and may reach into the next line.
      const letters = {
        ...box.toJSON(),
        top: box.top + box.height / 4,
        bottom: box.bottom - box.height / 4,
      };
      texts.push({ parent, box: inView(letters, parent) });
    }
  }
  for (const [at, one] of texts.entries()) {
    const other = texts.slice(at + 1).find(({ box }) => isLarger(common(one.box, box), 2));
    if (other) faults.push(`"${nameOf(one.parent)}" and "${nameOf(other.parent)}" overlap`);
  }

  /** Scrolls as a user can: only what has a scroll bar. Gives the way back. */
  function scrollTo(control) {
    const scrollers = ancestorsOf(control).filter((it) => !isPage(it));
    const before = [...scrollers, document.scrollingElement].map((it) => [
      it,
      it.scrollLeft,
      it.scrollTop,
    ]);
    for (const [node] of before) {
      const isWindow = node === document.scrollingElement;
      const { overflowX, overflowY } = getComputedStyle(node);
      const scrolls = (overflow) =>
        isWindow ? overflow !== "hidden" : /auto|scroll/.test(overflow);
      const port = isWindow
        ? new DOMRect(0, 0, innerWidth, innerHeight)
        : node.getBoundingClientRect();
      const box = control.getBoundingClientRect();
      if (scrolls(overflowY)) node.scrollTop += (box.top + box.bottom - port.top - port.bottom) / 2;
      if (scrolls(overflowX))
        node.scrollLeft += (box.left + box.right - port.left - port.right) / 2;
    }
    return () => {
      for (const [node, left, top] of before) node.scrollTo(left, top);
    };
  }

  for (const control of root.querySelectorAll("button, select, a[href], input, textarea")) {
    if (!isShown(control) || control.closest("[inert]")) continue;
    const scrollBack = scrollTo(control);
    const box = control.getClientRects()[0];
    const seen = inView(box, parentOf(control));
    const hit = root.elementFromPoint((seen.left + seen.right) / 2, (seen.top + seen.bottom) / 2);
    const isWhole = isLarger(seen, Math.min(box.width, box.height, 24) - 2);
    if (!isWhole || !control.contains(hit)) faults.push(`"${nameOf(control)}" cannot be clicked`);
    scrollBack();
  }
  return faults;
}
