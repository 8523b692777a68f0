// Measured loads and saved designs, chosen, dropped or pasted. One that is refused changes nothing.

import { byId, inputById, onClick, render } from "../dom.js";
import { leap } from "../history.js";
import { opening } from "../opening.js";
import { request } from "../python.js";
import { cancelWork, currentReply } from "../solving.js";
import { state } from "../state.js";
import { keepFile, newToken } from "../stored-files.js";
import { say } from "../text.js";
import { hideNotice, refusalIn, showAlert, showNotice } from "./notice.js";

/** @import { Fields, Reply, Summary } from "../replies.js" */

/** The token of the file being read. */
let reading = "";

export function connectFiles() {
  const picker = inputById("file-input");
  onClick("[data-choose-file]", () => picker.click());
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) open(picker.files[0]);
    // Lets the same file be chosen again after it has been measured anew.
    picker.value = "";
  });
  onClick("#use-pasted", () => open(new File([`${inputById("pasted").value}\n`], say("file.pasted"))));
  onClick("#measured-remove", () => {
    // A load that was typed comes back; the opening example's would be a stranger.
    const typed = state.fields.load;
    leap({ file: "", load: (typed === opening.defaults.load && currentReply()?.measured_load) || typed });
    byId("load").focus();
  });

  const target = byId("drop-target");
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    target.hidden = false;
  });
  target.addEventListener("dragleave", () => {
    target.hidden = true;
  });
  addEventListener("drop", (event) => {
    target.hidden = true;
    const [file, another] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    if (another) refuse(say("file.one_at_a_time"));
    else open(file);
  });
}

/** @param {string} reason */
const refuse = (reason) => showAlert(`${reason.replace(/\.?$/, ".")} ${say("file.kept")}`);

function cancel() {
  reading = "";
  cancelWork();
}

/** @param {File} file */
async function open(file) {
  const [name, token] = [file.name, newToken()];
  reading = token;
  if (file.size > opening.max_bytes) return refuse(`${say("field.file")}: ${say("error.file.too_large")}`);
  showNotice("file.reading", { name }, cancel);
  const bytes = await file.arrayBuffer().then(
    (buffer) => new Uint8Array(buffer),
    () => null,
  );
  /** @type {(Reply & {fields?: Fields | null, measured?: Summary}) | null} */
  const reply = bytes && (await request("open", { op: "open", name, token }, bytes));
  if (reading !== token) return;
  if (!bytes || !reply) return refuse(say("file.not_readable", { name }));
  if (!reply.fields && !reply.measured) return refuse(refusalIn(reply));

  hideNotice();
  const measured = reply.measured ? { token, name, bytes, summary: reply.measured } : null;
  if (measured) keepFile(measured);
  if (reply.fields) {
    leap({ ...opening.defaults, ...reply.fields, file: measured ? reply.fields.file || name : "" }, measured);
  } else if (measured) {
    const { frequency, tab } = state.fields;
    const chosen = frequency.trim() ? frequency : measured.summary.best;
    leap({ file: name, frequency: chosen, tab: tab === "practice" ? "solution" : tab }, measured);
    if (chosen !== frequency) showNotice("file.chose_frequency", { frequency: chosen });
  }
}

export function showMeasured() {
  const summary = state.measured?.summary;
  byId("load").hidden = summary !== undefined;
  byId("measured").hidden = !summary;
  render(byId("measured-name"), [state.fields.file]);
  byId("measured-two-port").hidden = !summary?.two_port;
  render(byId("measured-summary"), [
    summary && say("file.summary", { points: summary.points, low: summary.low, high: summary.high }),
  ]);
}
