// The connection to the app. It comes back by itself after a restart or a switch of boards.
import { askForToken, protocols } from "./token.js";

const firstRetryMs = 250;
const slowestRetryMs = 2000;
const needsToken = 4401;

let socket;
let retryMs = firstRetryMs;

export function send(message) {
  if (socket.readyState === WebSocket.OPEN) {
    socket.send(message);
  }
}

export function connect(listener) {
  socket = new WebSocket(`${location.origin.replace("http", "ws")}/board`, protocols());
  socket.binaryType = "arraybuffer";
  socket.onmessage = ({ data }) => {
    if (typeof data !== "string") {
      listener.onPatch(data);
      return;
    }

    // The first figures take a second, so an app that fails just after its greeting is not asked again at full speed.
    const message = JSON.parse(data);
    retryMs = message.kind === "figures" ? firstRetryMs : retryMs;
    listener.onMessage(message);
  };
  socket.onclose = ({ code, reason }) => {
    if (code === needsToken) {
      listener.onClose("Locked", "");
      askForToken(reason, () => connect(listener));
      return;
    }

    listener.onClose("Reconnecting", reason || "Waiting for the app");
    setTimeout(connect, retryMs, listener);
    retryMs = Math.min(retryMs * 2, slowestRetryMs);
  };
}
