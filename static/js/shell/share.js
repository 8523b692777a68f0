// The Share menu: copies the link where the browser allows, and else leaves it selected.

import { byId, inputById, render, root } from "../dom.js";
import { currentLink } from "../history.js";
import { state } from "../state.js";
import { say } from "../text.js";

export function connectShare() {
  const menu = byId("share");
  // Not "toggle", which comes too late for some browsers to count the copy as the user's doing.
  menu.querySelector("summary")?.addEventListener("click", (event) => {
    if (menu.hasAttribute("open")) return;
    event.preventDefault();
    menu.setAttribute("open", "");
    share();
  });
}

async function share() {
  const box = inputById("share-link");
  box.value = currentLink();
  box.focus();
  box.select();
  const isCopied = navigator.clipboard
    ? await navigator.clipboard.writeText(box.value).then(
        () => true,
        () => false,
      )
    : document.execCommand("copy");
  const keys = [
    isCopied ? "share.copied" : "share.copy_by_hand",
    state.measured && "share.measured",
    root.dataset.edition === "file" && "share.local",
  ];
  render(
    byId("share-notes"),
    keys.map((key) => key && ["p", {}, say(key)]),
  );
}
