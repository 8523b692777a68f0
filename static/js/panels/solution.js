// The Solution tab: the schematic, what to know before building it, the cut list and the ways out.

import { byId, onClick, render } from "../dom.js";
import { rich, say } from "../text.js";
import { actionsTree, noteText, noteTrees, schematicTree, tableTree } from "./parts.js";

/** @import { Child, Panels, Reply, Tree } from "../replies.js" */

export function connectSolution() {
  onClick("[data-solution]", (row) =>
    /** @type {HTMLElement | null} */ (row.querySelector("input:not(:checked)"))?.click(),
  );
}

/** @param {Reply<Panels["solution"]> | null} reply */
export function showSolution(reply) {
  const { notes = [], cuts, shorter, ways } = reply?.panel ?? {};
  /** @type {Child} */
  const cutList = cuts && [
    "div",
    { id: "cut-list" },
    ["h2", {}, say("cut.title")],
    tableTree(cuts),
    actionsTree(shorter),
    ["div", { class: "actions" }, ["button", { type: "button", "data-export": "cuts" }, say("cut.download")]],
  ];
  /** @type {Tree[]} */
  const facts = ways?.facts.map((fact) => ["p", {}, ...rich(fact)]) ?? [];
  render(byId("solution-body"), [
    schematicTree(reply?.schematic),
    ...noteTrees(notes.filter(({ tone }) => tone !== "aside")),
    cutList,
    ways && ["div", { id: "ways" }, ["h2", {}, ways.title], actionsTree(ways.actions), ...facts],
    ...noteTrees(notes.filter(({ tone }) => tone === "aside")),
  ]);
  return { warnings: noteText(notes.filter(({ tone }) => tone === "warning")) };
}
