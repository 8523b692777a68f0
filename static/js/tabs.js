// The tabs, which follow the ARIA pattern: arrow keys move between them, and Tab leaves them.

import { all, byId, onClick, root, setAttribute } from "./dom.js";
import { change, state } from "./state.js";

const TABS = all("[role=tab]").map((tab) => tab.id.replace("tab-", ""));

/** A link may name a tab that there is not; Python then says so. */
export const openTab = () => (TABS.includes(state.fields.tab) ? state.fields.tab : TABS[0]);

export function connectTabs() {
  onClick("[role=tab]", (tab) => change({ tab: tab.id.replace("tab-", "") }));
  all("[role=tablist]")[0].addEventListener("keydown", (event) => {
    const index = TABS.indexOf(openTab());
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined || event.altKey) return;
    event.preventDefault();
    change({ tab: TABS[(next + TABS.length) % TABS.length] });
    byId(`tab-${openTab()}`).focus();
  });
}

export function showTabs() {
  setAttribute(root, "data-tab", openTab());
  for (const name of TABS) {
    const isOpen = name === openTab();
    setAttribute(byId(`tab-${name}`), "aria-selected", `${isOpen}`);
    setAttribute(byId(`tab-${name}`), "tabindex", isOpen ? 0 : -1);
    setAttribute(byId(`panel-${name}`), "hidden", !isOpen);
  }
}
