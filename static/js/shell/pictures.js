// The chart and the schematic as pictures that stand alone, dark on white.

import { wholeFigure } from "../chart/figure.js";
import { FONT, paperColour } from "../chart/styles.js";
import { all, render } from "../dom.js";

/** @import { Drawing, Tree } from "../replies.js" */

const CHART_SIZE = 720;
const LEGEND_HEIGHT = 96;
const SCHEMATIC_SCALE = 2;
const PNG_SCALE = 2;

/** @param {Drawing} drawing */
export async function chartSvg(drawing) {
  const { data, layout } = wholeFigure(drawing, CHART_SIZE);
  const size = { width: CHART_SIZE, height: CHART_SIZE + LEGEND_HEIGHT };
  const caption = {
    text: drawing.caption,
    xref: "paper",
    yref: "paper",
    x: 0.5,
    y: 0,
    yanchor: "top",
    showarrow: false,
  };
  const framed = {
    ...layout,
    ...size,
    margin: { ...layout.margin, b: LEGEND_HEIGHT, autoexpand: false },
    paper_bgcolor: paperColour("surface"),
    annotations: [caption],
    showlegend: true,
    legend: { orientation: "h", x: 0.5, xanchor: "center", y: -0.035, yanchor: "top" },
  };
  const url = await Plotly.toImage({ data, layout: framed }, { format: "svg", ...size });
  return decodeURIComponent(url.slice(url.indexOf(",") + 1));
}

/** @param {Tree} schematic */
export function schematicSvg([tag, attributes, ...parts]) {
  const [, , width, height] = String(attributes.viewBox).split(" ").map(Number);
  const size = { width: SCHEMATIC_SCALE * width, height: SCHEMATIC_SCALE * height };
  const holder = document.createElement("div");
  /** @type {Tree} */
  const background = ["rect", { width, height, fill: paperColour("surface") }];
  render(holder, [[tag, { ...attributes, ...size, "font-family": FONT }, background, ...parts]]);
  for (const part of all("[data-part]", holder)) part.setAttribute("color", paperColour(part.dataset.part ?? ""));
  return new XMLSerializer().serializeToString(holder.children[0]);
}

/**
 * @param {Blob} svg
 * @returns {Promise<Blob>}
 */
export async function svgToPng(svg) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const size = { width: PNG_SCALE * image.width, height: PNG_SCALE * image.height };
  const canvas = Object.assign(document.createElement("canvas"), size);
  canvas.getContext("2d")?.drawImage(image, 0, 0, size.width, size.height);
  return new Promise((resolve, reject) => canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("no PNG")))));
}
