// The Frequency tab: the sweep, bandwidths, tolerance, and one, two and three stubs compared.

import { legendItems } from "../chart/legend.js";
import { lineOf, screenColour } from "../chart/styles.js";
import { byId, render } from "../dom.js";
import { actionsTree, noteText, noteTrees, tableTree } from "./parts.js";
import { plotIn, rule } from "./plot.js";
import { showWidest } from "./widest.js";

/** @import { Panels, Reply, Shown } from "../replies.js" */

const showSweep = plotIn("sweep");

/**
 * @param {Reply<Panels["frequency"]> | null} reply
 * @returns {Shown}
 */
export function showFrequency(reply) {
  const { plot, bands = null, notes, tolerance, comparison } = reply?.panel ?? {};
  const legend = legendItems(plot?.curves.map(({ role, name }) => ({ role, legend: name })) ?? []);
  render(byId("frequency-notes"), noteTrees(notes));
  showSweep(plot ? sweepFigure(plot) : null);
  render(byId("frequency-bands"), [plot && ["ul", { class: "legend" }, ...legend], tableTree(bands)]);
  render(byId("tolerance"), noteTrees(tolerance));
  render(byId("comparison"), comparison ? [tableTree(comparison.table), actionsTree(comparison.actions)] : []);
  showWidest(Boolean(plot));
  return { announcement: noteText(notes) };
}

/** @param {Panels["frequency"]["plot"]} plot */
function sweepFigure({ curves, limit, centre, range, x_title, y_title, description }) {
  return {
    data: curves.map(({ role, name, x, y, selected }) => {
      const line = lineOf({ role }, screenColour);
      return { x, y, name, mode: "lines", line: selected ? { ...line, width: 3 } : line };
    }),
    x: { title: x_title, hoverformat: ".6~g" },
    y: { title: y_title, range, hoverformat: ".2f" },
    layout: {
      margin: { l: 44, r: 8, t: 6, b: 40 },
      shapes: [rule("y", limit, "muted"), rule("x", centre, "muted")],
      hovermode: "x unified",
    },
    description,
  };
}
