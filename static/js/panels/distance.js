// The Distance tab.

import { byId, render } from "../dom.js";
import { actionsTree, noteText, noteTrees, tableTree } from "./parts.js";

/** @param {import("../replies.js").Reply<import("../replies.js").Panels["distance"]> | null} reply */
export function showDistance(reply) {
  const { notes, table = null, actions } = reply?.panel ?? {};
  render(byId("distance-body"), [...noteTrees(notes), tableTree(table), actionsTree(actions)]);
  return { announcement: noteText(notes) };
}
