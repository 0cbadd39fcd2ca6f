/**
 * Stands in for d3-transition and d3-interpolate, which d3-zoom imports for its animations. The
 * tree animates by itself and never starts one of those, so there is never one to interrupt.
 */

import { selection } from "d3-selection";

selection.prototype.interrupt = function () {
  return this;
};

export function interrupt() {}

export function interpolateZoom() {
  throw new Error("d3-zoom's transitions are left out of this build.");
}
