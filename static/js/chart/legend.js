// The chart's legend as HTML, which wraps and can be read aloud.

import { rich } from "../text.js";
import { strokeOf } from "./styles.js";

/** @import { Mark, Tree } from "../replies.js" */

/**
 * @param {Mark[]} marks
 * @returns {Tree[]}
 */
export function legendItems(marks) {
  const named = new Map(marks.flatMap((mark) => (mark.legend ? [[mark.legend, mark]] : [])));
  return [...named].map(([legend, mark]) => {
    const { width, dashes } = strokeOf(mark);
    const stroke = { stroke: "currentColor", "stroke-width": width, "stroke-dasharray": dashes.join(" ") || undefined };
    /** @type {Tree} */
    const sample =
      mark.role === "forbidden"
        ? ["rect", { x: 1, y: 1, width: 18, height: 10, rx: 2, fill: "var(--forbidden-fill)", ...stroke }]
        : ["path", { d: "M0 6H20", ...stroke }];
    return [
      "li",
      {},
      ["svg", { viewBox: "0 0 20 12", "data-part": mark.role, "aria-hidden": "true" }, sample],
      ["span", {}, ...rich(legend)],
    ];
  });
}
