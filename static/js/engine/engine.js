// The page's way to Python: a queue in which the newest request wins, in front of a worker that is replaced if it dies.

import { Interpreter } from "./interpreter.js";

/** @import { Question } from "./messages.js" */
/** @typedef {import("./messages.js").EngineStatus} EngineStatus */
/** @typedef {Question & {resolve: (reply: any) => void, retried: boolean}} Job */

/** At most one for each channel, the longest waiting channel first. @type {Map<string, Job>} */
const waiting = new Map();
/** @type {Job | null} */
let running = null;
/** @type {Interpreter | null} */
let interpreter = null;
let ready = false;
/** @type {(status: EngineStatus) => void} */
let listener = () => {};

/**
 * Starts Python. Call it once.
 * @param {(status: EngineStatus) => void} onStatus
 */
export function startEngine(onStatus) {
  listener = onStatus;
  launch();
}

/**
 * Sends a request to `stubmatch.bridge.handle`, now or as soon as Python is free.
 * @param {string} channel A request replaces the one still waiting in its channel.
 * @param {object} request
 * @param {Uint8Array} [data] A file's bytes.
 * @returns {Promise<any>} The reply; null if the request was replaced or cancelled, or killed the worker twice.
 */
export function ask(channel, request, data) {
  return new Promise((resolve) => {
    waiting.get(channel)?.resolve(null);
    waiting.set(channel, { request: JSON.stringify(request), data, resolve, retried: false });
    sendNext();
  });
}

/** Cancels the running request and starts Python afresh. Waiting requests are kept. */
export function restartEngine() {
  finish(null);
  launch();
}

function launch() {
  interpreter?.stop();
  interpreter = new Interpreter(handleStatus, (reply) => {
    finish(reply);
    sendNext();
  });
  handleStatus({ state: "loading", progress: 0 });
  interpreter.start();
}

/** @param {EngineStatus} status */
function handleStatus(status) {
  if (status.state === "failed" && status.cause === "crash" && !running?.retried) {
    if (running) running.retried = true;
    launch();
    return;
  }
  ready = status.state === "ready";
  if (status.state === "failed") finish(null);
  else if (ready && running) interpreter?.send(running);
  else sendNext();
  listener(status);
}

function sendNext() {
  const [next] = waiting;
  if (!ready || running || !next) return;
  const [channel, job] = next;
  waiting.delete(channel);
  running = job;
  interpreter?.send(job);
}

/** @param {unknown} reply */
function finish(reply) {
  running?.resolve(reply);
  running = null;
}
