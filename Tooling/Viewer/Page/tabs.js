// Shows one pane of the side at a time.
import { byId } from "./elements.js";

const tabs = [...byId("tabs").children];
let chosen = byId("statusTab");

export const isOpen = (name) => chosen.id === `${name}Tab`;

export function whenTabChanges(action) {
  byId("tabs").addEventListener("change", action);
}

export function setUpTabs({ tools, control }) {
  byId("tabs").hidden = !tools;
  byId("boardTab").hidden = !control;
  open(tools && !chosen.hidden ? chosen : byId("statusTab"));
}

function open(tab) {
  chosen = tab;
  for (const each of tabs) {
    each.ariaSelected = each === tab;
    byId(each.getAttribute("aria-controls")).hidden = each !== tab;
  }
}

for (const tab of tabs) {
  tab.addEventListener("click", () => {
    open(tab);
    byId("tabs").parentElement.scrollTop = 0;
    byId("tabs").dispatchEvent(new Event("change"));
  });
}
