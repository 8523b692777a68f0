// What the build had Python work out, so that the page can draw before Python has started.

/** @type {import("./replies.js").Opening} */
export const opening = JSON.parse(document.getElementById("opening")?.textContent ?? "");
