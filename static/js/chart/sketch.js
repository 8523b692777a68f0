// The chart's traces as plain SVG, for the moment before Plotly has arrived.

/** @import { Tree } from "../replies.js" */
/** @import { View } from "./window.js" */

/**
 * @param {any[]} traces As figure.js makes them.
 * @param {View} view
 * @param {number} size In pixels.
 * @returns {Tree}
 */
export function sketch(traces, view, size) {
  const pixelsPerUnit = size / (2 * view.reach);
  /** @type {(trace: any, index: number) => {x: number, y: number}} */
  const place = ({ x, y }, index) => ({
    x: Math.round(10 * (size / 2 + (x[index] - view.x) * pixelsPerUnit)) / 10,
    y: Math.round(10 * (size / 2 - (y[index] - view.y) * pixelsPerUnit)) / 10,
  });

  /** @type {Record<string, (trace: any, indices: number[]) => Tree[]>} */
  const shapes = {
    lines(trace, indices) {
      const moves = indices.map((index) => {
        const { x, y } = place(trace, index);
        return trace.x[index] === null ? "" : `${(trace.x[index - 1] ?? null) === null ? "M" : "L"}${x} ${y}`;
      });
      const { color, width, dash } = trace.line;
      const stroke = { stroke: color, "stroke-width": width, "stroke-dasharray": dash !== "solid" && dash };
      return [["path", { d: moves.join(""), fill: trace.fillcolor ?? "none", ...stroke }]];
    },
    markers: (trace, indices) =>
      indices
        .filter((index) => trace.marker.symbol[index] !== "arrow")
        .map((index) => {
          const { x, y } = place(trace, index);
          return ["circle", { cx: x, cy: y, r: trace.marker.size[index] / 2, fill: trace.marker.color[index] }];
        }),
    text: (trace, indices) =>
      indices.map((index) => {
        const { size, weight, color } = trace.textfont;
        const font = { "font-size": size, "font-weight": weight, fill: Array.isArray(color) ? color[index] : color };
        const [name, subscript] = trace.text[index].split(/<\/?sub>/);
        const lowered = subscript && ["tspan", { dy: "0.3em", "font-size": "70%" }, subscript];
        return ["text", { ...place(trace, index), dy: "0.25em", "text-anchor": "middle", ...font }, name, lowered];
      }),
  };
  const drawn = traces.flatMap((trace) => shapes[trace.mode](trace, [...trace.x.keys()]));
  return ["svg", { width: size, height: size }, ...drawn];
}
