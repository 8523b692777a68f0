// Keeps the address and the browser's history in step with the state, in both directions.

import { readFragment, writeFragment } from "./link.js";
import { showNotice } from "./shell/notice.js";
import { change, state } from "./state.js";
import { recallFile } from "./stored-files.js";

/** @import { Fields } from "./replies.js" */

// Safari throws if the history is written much more often than this.
const PAUSE_MS = 350;

let pause = 0;
let isOverdue = false;
/** A link cannot hold a measured file, so it holds the file's load at the design frequency. */
let measuredLoad = "";

export function currentLink() {
  const fields = state.measured ? { ...state.fields, load: measuredLoad } : state.fields;
  const fragment = writeFragment(fields, state.language);
  return location.href.split("#")[0] + (fragment && `#${fragment}`);
}

/** @param {string} load */
export function setMeasuredLoad(load) {
  if (load === measuredLoad) return;
  measuredLoad = load;
  followState();
}

/** Writes the address now, or as soon as the browser allows. */
export function followState() {
  isOverdue = pause !== 0;
  if (isOverdue) return;
  writeAddress();
  pause = setTimeout(() => {
    pause = 0;
    if (isOverdue) followState();
  }, PAUSE_MS);
}

/** @param {"replaceState" | "pushState"} method */
export function writeAddress(method = "replaceState") {
  const kept = state.measured && { token: state.measured.token, load: state.fields.load };
  history[method](kept, "", currentLink());
}

/** Lets the browser's Back button return to the state as it is now. */
export function remember() {
  writeAddress();
  writeAddress("pushState");
}

/**
 * Changes fields that the user may have typed, in a way that Back undoes.
 * @param {Fields} fields
 * @param {import("./state.js").Measured | null} measured
 */
export function leap(fields, measured = state.measured) {
  remember();
  change(fields, { isLeap: true, measured });
}

export async function followAddress() {
  isOverdue = false;
  const address = location.href;
  const { fields, language } = readFragment(location.hash.slice(1));
  /** @type {{token: string, load: string} | null} */
  const kept = history.state;
  const measured = fields.file && kept ? await recallFile(kept.token) : null;
  if (address !== location.href) return;
  measuredLoad = fields.load;
  change(measured && kept ? { ...fields, load: kept.load } : { ...fields, file: "" }, {
    isLeap: true,
    language,
    measured,
  });
  if (fields.file && !measured) showNotice("file.not_in_link", { name: fields.file });
}
