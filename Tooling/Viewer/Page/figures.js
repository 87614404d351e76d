// Shows the live figures, and charts the last minute of the two rates.
import { byId } from "./elements.js";

const chartSeconds = 60;
const troubles = ["tornRefreshes", "oversizedUpdates", "lateUpdates", "violations"];

// The charts' tops, unless the figures go higher.
const usualUpdatesPerSecond = 60;
const fullBus = 1;

const percent = new Intl.NumberFormat("en", { style: "percent", minimumFractionDigits: 1, maximumFractionDigits: 1 });
const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
let history = [];

export function clearFigures() {
  history = [];
}

export function showFigures(figures) {
  history = [...history.slice(-chartSeconds), figures];
  byId("busLoad").textContent = percent.format(figures.busLoad);
  for (const name of ["updatesPerSecond", "refreshes", ...troubles]) {
    const cell = byId(name);
    cell.textContent = whole.format(figures[name]);
    cell.classList.toggle("warning", troubles.includes(name) && figures[name] > 0);
  }

  chart("updatesChart", history.map((each) => each.updatesPerSecond), usualUpdatesPerSecond);
  chart("busChart", history.map((each) => each.busLoad), fullBus);
}

function chart(id, values, usualTop) {
  const top = Math.max(usualTop, ...values);
  const left = chartSeconds + 1 - values.length;
  const points = values.map((value, index) => `${left + index},${1 - value / top}`).join(" ");
  const svg = byId(id);
  svg.setAttribute("viewBox", `0 0 ${chartSeconds} 1`);
  svg.setAttribute("preserveAspectRatio", "none");
  svg.querySelector("polyline").setAttribute("points", points);
  svg.querySelector("polygon").setAttribute("points", `${left},1 ${points} ${chartSeconds},1`);
}
