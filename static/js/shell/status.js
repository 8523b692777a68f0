// Starts Plotly, Python and the offline copy, and shows how each is doing.

import { loadPlotly } from "../chart/plotly.js";
import { byId, render, root, setAttribute } from "../dom.js";
import { startEngine } from "../engine/engine.js";
import { writeAddress } from "../history.js";
import { watchOffline } from "../offline.js";
import { dropStaleReply, restart } from "../solving.js";
import { say } from "../text.js";

/** @import { EngineStatus } from "../engine/messages.js" */
/** @import { OfflineStatus } from "../offline.js" */

let isWatchingOffline = false;

/**
 * Plotly comes first: it is small beside Python, and every reply of Python's needs it.
 * @param {() => void} redraw
 */
export async function startLibraries(redraw) {
  byId("download").hidden = root.dataset.edition === "file";
  showEngine({ state: "loading", progress: 0 });
  byId("retry").onclick = () => startLibraries(redraw);
  if (!(await loadPlotly())) return showEngine({ state: "failed", cause: "download", detail: "Plotly" });
  redraw();
  performance.mark("plotly-chart");
  byId("retry").onclick = restart;
  startEngine(showEngine);
}

/**
 * @param {string} id
 * @param {string} key
 */
function setText(id, key) {
  byId(id).dataset.text = key;
  render(byId(id), [say(key)]);
}

/** @param {EngineStatus} status */
function showEngine(status) {
  if (status.state === "loading") setAttribute(byId("loading-bar"), "value", status.progress);
  if (status.state === root.dataset.engine) return;
  root.dataset.engine = status.state;
  byId("engine-failure").hidden = status.state !== "failed";
  if (status.state === "failed") {
    setText("failure-cause", `engine.${status.cause}`);
    // The last line of a traceback is the one that says what happened.
    render(byId("failure-detail"), [`(${status.detail.trim().split("\n").at(-1)?.slice(0, 160)})`]);
  }
  if (status.state !== "ready") dropStaleReply();
  else if (!isWatchingOffline) {
    isWatchingOffline = true;
    watchOffline(showOffline);
  }
}

/** @param {OfflineStatus} status */
function showOffline(status) {
  root.dataset.offline = status.state;
  if (status.state === "ready") return setText("offline-ready", "offline.ready");
  byId("update").hidden = false;
  byId("update").onclick = () => {
    writeAddress();
    status.apply();
  };
}
