// The part of the chart that is in view: a square about (x, y), `reach` to each side. The rim has radius 1.

/** @import { Point } from "../replies.js" */
/** @typedef {{x: number, y: number, reach: number}} View */

/** @type {View} */
export const WHOLE = { x: 0, y: 0, reach: 1.23 };
export const CLOSEST = WHOLE.reach / 8;

/**
 * @param {View} view
 * @returns {View}
 */
export function withinChart({ x, y, reach }) {
  const slack = WHOLE.reach - reach;
  return { x: Math.min(Math.max(x, -slack), slack), y: Math.min(Math.max(y, -slack), slack), reach };
}

/**
 * @param {View} view
 * @param {number} factor Above 1 zooms in.
 * @param {Point} fixed Stays where it is on the screen.
 */
export function zoomed(view, factor, [x, y]) {
  const reach = Math.min(Math.max(view.reach / factor, CLOSEST), WHOLE.reach);
  const kept = reach / view.reach;
  return withinChart({ x: x + (view.x - x) * kept, y: y + (view.y - y) * kept, reach });
}
