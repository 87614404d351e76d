// Finds and makes elements. Whatever comes from the app goes in as text, never as markup.

export const byId = (id) => document.getElementById(id);

export const glass = byId("glass");

// Keys then go to the panel.
export const focusGlass = () => glass.focus({ preventScroll: true, focusVisible: false });

export function element(tag, text = "") {
  const made = document.createElement(tag);
  made.textContent = text;
  return made;
}

export function shape(tag, attributes, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.textContent = text;
  return made;
}

// Draws rectangles, in the panel's pixels, in one layer over the glass.
export function mark(layer, areas) {
  byId(layer).replaceChildren(...areas.map(([x, y, width, height]) => shape("rect", { x, y, width, height })));
}

export function saveFile(name, blob) {
  const link = Object.assign(element("a"), { download: name, href: URL.createObjectURL(blob) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
