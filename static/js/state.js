// Everything that the user has chosen. The form, the link and the requests to Python all follow from this.

import { opening } from "./opening.js";

/** @import { Fields, Summary } from "./replies.js" */
/** @typedef {{token: string, name: string, bytes: Uint8Array, summary: Summary}} Measured */

export const state = {
  /** Replaced at each change and never altered, so a kept reference tells what was asked. */
  fields: opening.defaults,
  /** Empty until one is chosen. */
  language: "",
  /** The file that the field `file` names. @type {Measured | null} */
  measured: null,
};

/** @type {((isLeap: boolean) => void)[]} */
const listeners = [];

/** @param {(isLeap: boolean) => void} listener A leap is a change that did not come from one control. */
export function onChange(listener) {
  listeners.push(listener);
}

/**
 * @param {Fields} fields
 * @param {{isLeap?: boolean, language?: string, measured?: Measured | null}} more
 */
export function change(fields, { isLeap = false, ...others } = {}) {
  Object.assign(state, others, { fields: { ...state.fields, ...fields } });
  if (!state.fields.file) state.measured = null;
  for (const listener of listeners) listener(isLeap);
}

/**
 * Equal for two states just when they are equal but for the ignored fields.
 * @param {string[]} ignored
 */
export function fingerprint(ignored, fields = state.fields) {
  const kept = Object.entries(fields).filter(([name]) => !ignored.includes(name));
  return JSON.stringify([kept, state.language, state.measured?.token]);
}

export const changedFields = (fields = state.fields) =>
  Object.keys(opening.defaults).filter((name) => fields[name] !== opening.defaults[name]);

/** @param {string[]} names */
export const atDefaults = (names) => Object.fromEntries(names.map((name) => [name, opening.defaults[name]]));
