// The overlays for repainted areas and sent windows, and the choice of an update for the timeline.
import { byId, mark } from "./elements.js";
import { send } from "./socket.js";
import { isOpen, whenTabChanges } from "./tabs.js";
import { drawTimeline } from "./timeline.js";

let seen = {};
let isDrawDue = false;

export function setUpUpdates() {
  seen = {};
  watch();
}

export function showUpdates({ painted, windows, latest, troubled }) {
  // An update follows its painting, so either may come without the other.
  Object.assign(seen, painted.length > 0 && { painted }, latest && { latest, windows }, troubled && { troubled });
  if (!isDrawDue) {
    isDrawDue = true;
    requestAnimationFrame(draw);
  }
}

// The app times and copies its updates only while something here shows them.
function watch() {
  const isWanted = isOpen("updates") || byId("showPainted").checked || byId("showWindows").checked;
  seen = isWanted ? seen : {};
  send(`watch ${isWanted ? "on" : "off"}`);
  draw();
}

function draw() {
  isDrawDue = false;
  mark("paintedMarks", (byId("showPainted").checked && seen.painted) || []);
  mark("windowMarks", (byId("showWindows").checked && seen.windows) || []);

  const update = seen[byId("whichUpdate").value];
  byId("noUpdate").hidden = Boolean(update);
  byId("update").hidden = !update;
  if (update) {
    const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
    byId("outcome").textContent = update.outcome;
    byId("outcome").classList.toggle("warning", update.outcome !== "Clean");
    byId("sent").textContent =
      `${count(update.pixels, "pixel")}, ${count(update.windows, "window")}${update.scrolls ? ", scroll" : ""}`;
    byId("busTime").textContent = `${update.busMs.toFixed(1)} ms`;
    byId("explanation").textContent = update.explanation;
    drawTimeline(byId("timeline"), update);
  }
}

whenTabChanges(watch);
byId("updatesPane").addEventListener("change", watch);
