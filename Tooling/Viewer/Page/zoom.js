// Sizes the canvas so that each pixel of the panel covers a whole number of the screen's own pixels.
import { byId, focusGlass, glass } from "./elements.js";

const maxZoom = 12;
const maxFittedCssZoom = 3;

const [stage, bezel, zoomOut, zoomFit, zoomIn] = ["stage", "bezel", "zoomOut", "zoomFit", "zoomIn"].map(byId);

// Null follows the window.
let chosenZoom = null;

export function applyZoom() {
  const zoom = currentZoom();
  glass.style.width = `${(glass.width * zoom) / devicePixelRatio}px`;
  glass.style.height = `${(glass.height * zoom) / devicePixelRatio}px`;
  zoomFit.textContent = chosenZoom === null ? `Fit ${zoom}×` : `${zoom}×`;
  zoomOut.disabled = zoom <= 1;
  zoomIn.disabled = zoom >= maxZoom;
}

function currentZoom() {
  const padding = (element) => 2 * parseFloat(getComputedStyle(element).paddingTop);
  const frame = padding(stage) + padding(bezel);
  const room = Math.min((stage.offsetWidth - frame) / glass.width, (stage.offsetHeight - frame) / glass.height, maxFittedCssZoom);
  return chosenZoom ?? Math.max(1, Math.floor(room * devicePixelRatio));
}

function choose(zoom, event) {
  chosenZoom = zoom;
  applyZoom();

  // After a click the keys go back to the panel. Someone who came by keyboard stays on the button.
  if (event.detail > 0) {
    focusGlass();
  }
}

// Moving the window to another monitor changes the ratio without a resize.
function followPixelRatio() {
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", followPixelRatio, { once: true });
  applyZoom();
}

zoomOut.addEventListener("click", (event) => choose(currentZoom() - 1, event));
zoomIn.addEventListener("click", (event) => choose(currentZoom() + 1, event));
zoomFit.addEventListener("click", (event) => choose(null, event));
window.addEventListener("resize", applyZoom);
followPixelRatio();
