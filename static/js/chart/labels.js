// Puts each point's name beside it, where it covers least.

/** @import { Curve, Mark } from "../replies.js" */
/** @import { View } from "./window.js" */

// Above and to the right first: the first of equally good places wins.
const DIRECTIONS = [2, 1, 3, 4, 5, 0, 6, 10, 11, 9, 8, 7].map((twelfth) => (twelfth * Math.PI) / 6);
const GAPS_PX = [9, 18];
const COST = { outside: 200, label: 100, point: 60, printed: 14, curve: 3, pixel: 0.45 };
// Half the size of a point, or of one of the grid's numbers.
const SPOT_PX = 8;

/**
 * @param {Mark[]} marks
 * @param {Curve[]} curves
 * @param {{x: number, y: number}[]} printed The grid's own numbers.
 * @param {{view: View, pixelsPerUnit: number, fontSize: number}} scale
 */
export function placeLabels(marks, curves, printed, { view, pixelsPerUnit, fontSize }) {
  const pixel = 1 / pixelsPerUnit;
  const points = marks.flatMap(({ at, label, role }) =>
    at && label ? [{ x: at[0], y: at[1], text: label, role }] : [],
  );
  /** @type {(typeof points[0] & {halfWidth: number})[]} */
  const placed = [];
  const halfHeight = 0.6 * fontSize * pixel;

  for (const point of points) {
    const isHidden = Math.max(Math.abs(point.x - view.x), Math.abs(point.y - view.y)) > view.reach;
    const isRepeat = points.find(({ text, x }) => text === point.text && x === point.x) !== point;
    if (isHidden || isRepeat) continue;
    const halfWidth = 0.27 * fontSize * point.text.replace("_", "").length * pixel;

    /** @param {{x: number, y: number}} centre */
    const costAt = ({ x, y }) => {
      /** @type {(other: {x: number, y: number}, width: number, height: number) => number} */
      const hits = (other, width, height) =>
        Number(Math.abs(other.x - x) < halfWidth + width && Math.abs(other.y - y) < halfHeight + height);
      let cost =
        COST.outside *
        Number(Math.abs(x - view.x) + halfWidth > view.reach || Math.abs(y - view.y) + halfHeight > view.reach);
      for (const other of placed) cost += COST.label * hits(other, other.halfWidth + 2 * pixel, halfHeight);
      for (const other of points)
        if (other !== point) cost += COST.point * hits(other, SPOT_PX * pixel, SPOT_PX * pixel);
      for (const other of printed) cost += COST.printed * hits(other, SPOT_PX * pixel, 0.7 * SPOT_PX * pixel);
      for (const [xs, ys] of curves) {
        const isCrossed = xs.some(
          (along, index) => Math.abs(along - x) < halfWidth && Math.abs(ys[index] - y) < halfHeight,
        );
        cost += COST.curve * Number(isCrossed) * (xs.length < 100 ? 3 : 1);
      }
      return cost;
    };

    const places = GAPS_PX.flatMap((gap) =>
      DIRECTIONS.map((angle) => {
        const x = point.x + Math.cos(angle) * (halfWidth + gap * pixel);
        const y = point.y + Math.sin(angle) * (halfHeight + gap * pixel);
        return { x, y, cost: costAt({ x, y }) + COST.pixel * gap };
      }),
    );
    const { x, y } = places.reduce((best, place) => (place.cost < best.cost ? place : best));
    placed.push({ ...point, x, y, halfWidth });
  }
  return placed;
}
