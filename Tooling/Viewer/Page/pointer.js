// Turns the mouse, a pen or the first finger into the panel's one finger.
import { focusGlass, glass } from "./elements.js";

// A tap on a touchpad presses and releases at the same instant, which the touch driver would rightly take for contact bounce.
// So whatever follows a press or a release is held back for as long as a quick real finger would take.
const settleMs = 60;

export function placeOf(event) {
  const box = glass.getBoundingClientRect();
  const x = Math.floor(((event.clientX - box.left) * glass.width) / box.width);
  const y = Math.floor(((event.clientY - box.top) * glass.height) / box.height);
  return `${x} ${y}`;
}

export function listenToPointer(send) {
  const queue = [];
  let settling = false;
  let pointerId = null;
  let lastPlace = "";

  function enqueue(message) {
    queue.push(message);
    drain();
  }

  function drain() {
    while (!settling && queue.length > 0) {
      const message = queue.shift();
      send(message);
      if (!message.startsWith("move")) {
        settling = true;
        setTimeout(() => {
          settling = false;
          drain();
        }, settleMs);
      }
    }
  }

  function lift() {
    if (pointerId !== null) {
      pointerId = null;
      enqueue("up");
    }
  }

  glass.addEventListener("pointerdown", (event) => {
    if (pointerId === null && event.button === 0) {
      pointerId = event.pointerId;
      glass.setPointerCapture(pointerId);
      focusGlass();
      lastPlace = placeOf(event);
      enqueue(`down ${lastPlace}`);
    }
  });

  glass.addEventListener("pointermove", (event) => {
    if (event.pointerId === pointerId && placeOf(event) !== lastPlace) {
      lastPlace = placeOf(event);
      enqueue(`move ${lastPlace}`);
    }
  });

  for (const ending of ["pointerup", "pointercancel", "lostpointercapture"]) {
    glass.addEventListener(ending, (event) => event.pointerId === pointerId && lift());
  }

  window.addEventListener("blur", lift);

  // A long press belongs to the app.
  glass.addEventListener("contextmenu", (event) => pointerId !== null && event.preventDefault());

  return { isDown: () => pointerId !== null };
}
