// The widget tree, the selected widget's properties, and picking one on the panel.
import { byId, element, mark } from "./elements.js";
import { placeOf } from "./pointer.js";
import { send } from "./socket.js";
import { isOpen, whenTabChanges } from "./tabs.js";

const indentPixels = 12;
const deepestIndent = 12;

let last = null;

export function setUpInspector() {
  showTree({ above: 0, below: 0, rows: [] });
  refreshInspector();
}

export function refreshInspector() {
  if (isOpen("inspect")) {
    send("inspect");
  }
}

export function showTree(tree) {
  const [before, { rows, selected }] = [last, tree];
  last = tree;
  for (const side of ["above", "below"]) {
    Object.assign(byId(side), { hidden: tree[side] === 0, textContent: `${tree[side].toLocaleString("en")} more` });
  }

  showRows(rows, selected?.id);
  if (selected?.id !== before?.selected?.id) {
    byId("tree").querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  }

  // Left alone while it is the same, so that a value can be selected and copied.
  if (JSON.stringify(selected) !== JSON.stringify(before?.selected)) {
    byId("selectedType").textContent = selected?.type ?? "Properties";
    byId("selectHint").hidden = Boolean(selected);
    byId("parent").disabled = !selected?.parent;
    byId("properties").replaceChildren(...(selected?.properties ?? []).map(propertyLine));
  }

  markSelected();
}

// The rows are reused, since they are refreshed each second under the pointer and the focus.
function showRows(rows, selectedId) {
  const list = byId("tree");
  [...list.children].slice(rows.length).forEach((surplus) => surplus.remove());
  const outermost = Math.min(...rows.map((row) => row.depth));
  rows.forEach((row, index) => {
    const line = list.children[index] ?? list.appendChild(newRow(index));
    line.firstChild.textContent = row.type;
    line.lastChild.textContent = row.label;
    line.ariaCurrent = row.id === selectedId;
    line.classList.toggle("unseen", row.shown[2] <= 0 || row.shown[3] <= 0);
    line.style.paddingLeft = `${8 + Math.min(row.depth - outermost, deepestIndent) * indentPixels}px`;
  });
}

function newRow(index) {
  const line = element("button");
  line.append(element("b"), element("span"));
  line.addEventListener("click", () => send(`select ${last.rows[index].id}`));
  line.addEventListener("pointerenter", () => mark("hoveredMark", [last.rows[index].shown]));
  line.addEventListener("pointerleave", () => mark("hoveredMark", []));
  return line;
}

function propertyLine({ name, value }) {
  const line = element("div");
  line.append(element("dt", name), element("dd", value));
  return line;
}

function markSelected() {
  mark("selectedMark", isOpen("inspect") && last?.selected ? [last.selected.shown] : []);
}

function setPicking(isPicking) {
  byId("pick").ariaPressed = isPicking;
  byId("picker").hidden = !isPicking;
}

byId("pick").addEventListener("click", () => setPicking(byId("picker").hidden));
byId("picker").addEventListener("click", (event) => {
  send(`pick ${placeOf(event)}`);
  setPicking(false);
});
byId("parent").addEventListener("click", () => send(`select ${last.selected.parent}`));
byId("above").addEventListener("click", () => send(`select ${last.rows[0].id}`));
byId("below").addEventListener("click", () => send(`select ${last.rows.at(-1).id}`));
whenTabChanges(() => {
  setPicking(false);
  markSelected();
  refreshInspector();
});
