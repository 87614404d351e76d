// Connects to the app and shows what it sends. The messages are listed in docs/viewer.md.
import { setUpBoard, showScript } from "./board.js";
import { saveFile } from "./elements.js";
import { clearFigures, showFigures } from "./figures.js";
import { refreshInspector, setUpInspector, showTree } from "./inspector.js";
import { listenToKeys } from "./keys.js";
import { listenToPointer } from "./pointer.js";
import { setUpTabs } from "./tabs.js";
import { askForToken, protocols } from "./token.js";
import { setUpUpdates, showUpdates } from "./updates.js";
import { applyZoom } from "./zoom.js";

const firstRetryMs = 250;
const slowestRetryMs = 2000;
const patchHeaderBytes = 8;
const needsToken = 4401;

const glass = document.getElementById("glass");
const context = glass.getContext("2d", { alpha: false });
const finger = listenToPointer(glass, sendInput);
let socket;
let allowsControl = false;
let retryMs = firstRetryMs;

listenToKeys(glass, sendInput);
document.getElementById("screenshot").addEventListener("click", () => glass.toBlob((png) => saveFile("screen.png", png)));
applyZoom();
connect();
glass.focus({ preventScroll: true, focusVisible: false });

function send(message) {
  if (socket.readyState === WebSocket.OPEN) {
    socket.send(message);
  }
}

function sendInput(message) {
  if (allowsControl) {
    send(message);
  }
}

function connect() {
  socket = new WebSocket(`${location.origin.replace("http", "ws")}/board`, protocols());
  socket.binaryType = "arraybuffer";
  socket.onmessage = ({ data }) => (typeof data === "string" ? read(JSON.parse(data)) : draw(data));
  socket.onclose = ({ code, reason }) => {
    allowsControl = false;
    if (code === needsToken) {
      showState("waiting", "Locked", "");
      askForToken(reason, connect);
      return;
    }

    showState("waiting", "Reconnecting", reason || "Waiting for the app");
    setTimeout(connect, retryMs);
    retryMs = Math.min(retryMs * 2, slowestRetryMs);
  };
}

function read(message) {
  if (message.kind === "hello") {
    greet(message);
  } else if (message.kind === "figures") {
    retryMs = firstRetryMs;
    showFigures(message);
    refreshInspector();
    if (finger.isDown()) {
      send("hold");
    }
  } else if (message.kind === "tree") {
    showTree(message);
  } else if (message.kind === "updates") {
    showUpdates(message);
  } else if (message.kind === "script") {
    showScript(message.text);
  }
}

function greet(hello) {
  glass.width = hello.width;
  glass.height = hello.height;
  allowsControl = hello.control;
  Object.assign(document.body.dataset, { mirror: hello.mirror, control: hello.control });
  document.getElementById("marks").setAttribute("viewBox", `0 0 ${hello.width} ${hello.height}`);
  document.getElementById("description").textContent = hello.description;
  applyZoom();
  clearFigures();
  setUpTabs(hello);
  if (hello.tools) {
    setUpInspector(send);
    setUpUpdates(send);
    setUpBoard(hello.tools, sendInput);
  }
}

function draw(patch) {
  const header = new DataView(patch);
  const [x, y, width, height] = [0, 2, 4, 6].map((offset) => header.getUint16(offset, true));
  context.putImageData(new ImageData(new Uint8ClampedArray(patch, patchHeaderBytes), width, height), x, y);
  send("shown");
  if (document.body.dataset.state !== "live") {
    showState("live", allowsControl ? "Live" : "View only", "");
  }
}

function showState(state, status, notice) {
  document.body.dataset.state = state;
  document.getElementById("status").textContent = status;
  document.getElementById("notice").textContent = notice;
}
