// The Tune tab: a slider and a box for each length, and the standing wave that they give.

import { screenColour } from "../chart/styles.js";
import { all, byId, inputById, render, setAttribute } from "../dom.js";
import { fillForm } from "../form.js";
import { change, state } from "../state.js";
import { say } from "../text.js";
import { actionsTree, noteText, noteTrees, schematicTree } from "./parts.js";
import { plotIn, rule } from "./plot.js";

/** @import { Panels, Reply, Shown } from "../replies.js" */

const NAMES = all(".tuner").map((tuner) => tuner.dataset.part ?? "");
const showWave = plotIn("wave");

export function connectTune() {
  for (const name of NAMES) {
    const slider = inputById(`slider-${name}`);
    slider.addEventListener("input", () => change({ [`tune_${name}`]: slider.value }));
  }
}

/**
 * @param {Reply<Panels["tune"]> | null} reply
 * @returns {Shown}
 */
export function showTune(reply) {
  const { sliders = [], notes, actions, wave } = reply?.panel ?? {};
  for (const name of NAMES)
    showSlider(
      name,
      sliders.find((slider) => slider.name === name),
    );
  fillForm();
  render(byId("tune-notes"), noteTrees(notes));
  render(byId("tune-body"), [actionsTree(actions), schematicTree(reply?.schematic)]);
  showWave(wave ? waveFigure(wave) : null);
  return { announcement: noteText(notes) };
}

/**
 * @param {string} name
 * @param {Panels["tune"]["sliders"][0] | undefined} setting
 */
function showSlider(name, setting) {
  const slider = inputById(`slider-${name}`);
  setAttribute(slider, "aria-label", say("tune.slider", { name: say(`field.tune_${name}`) }));
  setAttribute(byId(`tune_${name}`), "data-blank", setting?.text);
  // A slider that is being moved is ahead of the reply, and must keep its range.
  if (!setting || state.fields[`tune_${name}`] === slider.value) return;
  slider.max = `${setting.most}`;
  slider.value = `${setting.value}`;
}

/** @param {NonNullable<Panels["tune"]["wave"]>} wave */
function waveFigure({ lines, stubs, description }) {
  const top = 1.1 * Math.max(1.8, ...lines.flatMap(({ y }) => y));
  return {
    data: [
      ...lines.map(({ role, x, y }) => ({ x, y, mode: "lines", line: { color: screenColour(role), width: 2.5 } })),
      {
        x: stubs.map(({ x }) => x),
        y: stubs.map(() => top),
        text: stubs.map(({ text }) => text),
        mode: "text",
        textposition: "top center",
        textfont: { color: stubs.map(({ role }) => screenColour(role)), weight: 600, size: 13 },
        cliponaxis: false,
      },
    ],
    // The load is on the right, as in the schematic.
    x: { title: say("tune.wave_x"), range: [lines.at(-1)?.x.at(-1), 0] },
    y: { title: say("tune.wave_y"), range: [0, top] },
    layout: { shapes: stubs.map(({ x, role }) => rule("x", x, role)), hovermode: false },
    description,
  };
}
