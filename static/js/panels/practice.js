// The Practice tab: a problem, an attempt with its verdict, and hints and the key on request.

import { all, byId, enable, onClick, render } from "../dom.js";
import { leap } from "../history.js";
import { atDefaults, change, state } from "../state.js";
import { rich, say } from "../text.js";
import { actionsTree, noteText, noteTrees, stepTree } from "./parts.js";

/** @import { Panels, Reply, Shown } from "../replies.js" */

const ATTEMPT = all("#attempt input").map((input) => input.id);
// Short enough to read out to a class.
const HIGHEST_NEW_SEED = 9999;

let hintsGiven = 0;
/** Selects what a button has asked for, until it has come and is in view. */
let awaited = "";

/**
 * @param {import("../replies.js").Fields} fields
 * @param {string} selector
 */
function askFor(fields, selector) {
  awaited = selector;
  change(fields);
}

export function connectPractice() {
  byId("attempt").addEventListener("keydown", ({ key }) => key === "Enter" && byId("check").click());
  onClick("#check", () => askFor({ checked: "1" }, "#verdict"));
  onClick("#hint", () => askFor({ hints: `${hintsGiven + 1}` }, ".step"));
  onClick("#reveal", () => askFor({ reveal: "1" }, "#key"));
  onClick("#new-problem", () => {
    const other = 1 + Math.floor(Math.random() * (HIGHEST_NEW_SEED - 1));
    const seed = other === Number(state.fields.seed) ? HIGHEST_NEW_SEED : other;
    leap({ seed: `${seed}`, ...atDefaults(["checked", "hints", "reveal", ...ATTEMPT]) });
  });
}

/**
 * @param {Reply<Panels["practice"]> | null} reply
 * @returns {Shown}
 */
export function showPractice(reply) {
  const { statement = "", names = ["a", "b"], hints = [], hints_left = 0, verdict, key, actions } = reply?.panel ?? {};
  hintsGiven = hints.length;
  for (const id of ATTEMPT) byId(id).parentElement?.toggleAttribute("hidden", !names.includes(id.replace("try_", "")));
  enable("check", statement !== "");
  enable("hint", hints_left > 0);
  enable("reveal", statement !== "" && !key);
  render(byId("statement"), rich(statement));
  const keyNotes = key?.map((text) => ({ text, tone: "plain" }));
  render(byId("practice-body"), [
    verdict && ["div", { id: "verdict" }, ...noteTrees(verdict)],
    key && ["div", { id: "key" }, ["h2", {}, say("practice.key")], ...noteTrees(keyNotes), actionsTree(actions)],
    // The newest hint goes next to the button that asked for it.
    ...hints.map(stepTree).reverse(),
  ]);
  if (awaited) all(awaited, byId("practice-body"))[0]?.scrollIntoView({ block: "nearest" });
  awaited = "";
  const isBlank = reply?.chart?.marks.length === 0;
  return {
    drawing: reply?.chart && (isBlank ? { ...reply.chart, caption: say("practice.chart_empty") } : reply.chart),
    announcement: [noteText(verdict), noteText(keyNotes), hints.at(-1)?.text].filter(Boolean).join(" ") || statement,
  };
}
