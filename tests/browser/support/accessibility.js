import assert from "node:assert/strict";
import axe from "axe-core";

/** Fails with each violation that axe-core finds in the page as it now stands. */
export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const violations = await page.evaluate(async () => {
    const results = await globalThis.axe.run();
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 200)}\n${node.failureSummary}`),
    );
  });
  assert.deepEqual(violations, []);
}
