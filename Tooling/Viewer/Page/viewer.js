// Connects to the app and shows what it sends. The messages are listed in docs/viewer.md.
import { clearFigures, showFigures } from "./figures.js";
import { listenToKeys } from "./keys.js";
import { listenToPointer } from "./pointer.js";
import { applyZoom } from "./zoom.js";

const firstRetryMs = 250;
const slowestRetryMs = 2000;
const patchHeaderBytes = 8;

const glass = document.getElementById("glass");
const context = glass.getContext("2d", { alpha: false });
const finger = listenToPointer(glass, send);
let socket;
let retryMs = firstRetryMs;

listenToKeys(glass, send);
applyZoom();
connect();
glass.focus({ preventScroll: true, focusVisible: false });

function send(message) {
  if (socket.readyState === WebSocket.OPEN) {
    socket.send(message);
  }
}

function connect() {
  socket = new WebSocket(`ws://${location.host}/board`);
  socket.binaryType = "arraybuffer";
  socket.onmessage = ({ data }) => (typeof data === "string" ? read(JSON.parse(data)) : draw(data));
  socket.onclose = ({ reason }) => {
    showState("waiting", "Reconnecting", reason || "Waiting for the app");
    setTimeout(connect, retryMs);
    retryMs = Math.min(retryMs * 2, slowestRetryMs);
  };
}

function read(message) {
  if (message.kind === "hello") {
    glass.width = message.width;
    glass.height = message.height;
    document.getElementById("description").textContent = message.description;
    applyZoom();
    clearFigures();
  } else if (message.kind === "figures") {
    retryMs = firstRetryMs;
    showFigures(message);
    if (finger.isDown()) {
      send("hold");
    }
  }
}

function draw(patch) {
  const header = new DataView(patch);
  const [x, y, width, height] = [0, 2, 4, 6].map((offset) => header.getUint16(offset, true));
  context.putImageData(new ImageData(new Uint8ClampedArray(patch, patchHeaderBytes), width, height), x, y);
  send("shown");
  if (document.body.dataset.state !== "live") {
    showState("live", "Live", "");
  }
}

function showState(state, status, notice) {
  document.body.dataset.state = state;
  document.getElementById("status").textContent = status;
  document.getElementById("notice").textContent = notice;
}
