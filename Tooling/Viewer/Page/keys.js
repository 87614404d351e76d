// Sends keys, typed or pasted text, and the wheel as the encoder.
import { glass } from "./elements.js";

const keyNames = new Map([
  ["Enter", "enter"], ["Escape", "escape"], ["Tab", "tab"], [" ", "space"], ["Backspace", "backspace"], ["Delete", "delete"],
  ["ArrowUp", "up"], ["ArrowDown", "down"], ["ArrowLeft", "left"], ["ArrowRight", "right"],
  ["Home", "home"], ["End", "end"], ["PageUp", "page-up"], ["PageDown", "page-down"],
]);

// At four bytes a character, this fits in one message.
const maxPastedCharacters = 1000;

// A wheel's notch is at least this far in every browser. A touchpad gets there in many small events.
const wheelPixelsPerStep = 40;

export function listenToKeys(send) {
  let wheelPixels = 0;

  glass.addEventListener("keydown", (event) => {
    const message = messageFor(event);
    if (message) {
      event.preventDefault();
      send(message);
    }
  });

  document.addEventListener("paste", (event) => {
    // What is pasted into a field of the page, such as the token, is not for the app.
    if (event.target instanceof HTMLInputElement) {
      return;
    }

    const characters = [...event.clipboardData.getData("text").replace(/\p{Cc}+/gu, " ")];
    for (let start = 0; start < characters.length; start += maxPastedCharacters) {
      send(`type ${characters.slice(start, start + maxPastedCharacters).join("")}`);
    }
  });

  glass.addEventListener("wheel", (event) => {
    if (event.ctrlKey) {
      return;
    }

    event.preventDefault();
    wheelPixels += event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : wheelPixelsPerStep);
    if (Math.abs(wheelPixels) >= wheelPixelsPerStep) {
      send(`turn ${Math.sign(wheelPixels)}`);
      wheelPixels = 0;
    }
  }, { passive: false });
}

function messageFor(event) {
  // Shortcuts stay with the browser. AltGr, and Option on a Mac, are how many layouts type @ and µ.
  const typesSymbol = event.getModifierState("AltGraph") || (event.altKey && navigator.platform.startsWith("Mac"));
  if (event.metaKey || ((event.ctrlKey || event.altKey) && !typesSymbol)) {
    return null;
  }

  if (keyNames.has(event.key)) {
    return `key ${event.key === "Tab" && event.shiftKey ? "back-tab" : keyNames.get(event.key)}`;
  }

  return /^\P{Cc}$/u.test(event.key) ? `type ${event.key}` : null;
}
