// Draws an update with time across and the panel's rows down. Each pass of the scan is a slanted line, and each transfer a
// box over its rows and its time. A clean update lies wholly between two passes.
import { shape } from "./elements.js";

const plot = { left: 28, top: 6, width: 246, height: 174 };
const mostTicks = 5;
const mostPasses = 60;

// So that the briefest transfer can still be seen.
const leastSize = 1.5;

export function drawTimeline(svg, { rows, scan, writes }) {
  const from = Math.min(0, writes[0]?.start ?? 0);
  const until = Math.max(scan ? 2 * scan.period : 1, writes.at(-1)?.end ?? 0);
  const x = (time) => plot.left + ((time - from) / (until - from)) * plot.width;
  const y = (row) => plot.top + (row / rows) * plot.height;
  const parts = [shape("rect", { class: "plot", x: plot.left, y: plot.top, width: plot.width, height: plot.height })];

  if (scan) {
    const [first, second] = [scan.top, scan.top + scan.period];
    const corners = [[first, 0], [second, 0], [second + scan.length, rows], [first + scan.length, rows]];
    parts.push(shape("polygon", { class: "clear", points: corners.map(([time, row]) => `${x(time)},${y(row)}`).join(" ") }));
    for (let pass = 0, start = first; start < until && pass < mostPasses; pass++, start += scan.period) {
      const end = Math.min(start + scan.length, until);
      const lastRow = (rows * (end - start)) / scan.length;
      parts.push(shape("line", { class: "scan", x1: x(start), y1: y(0), x2: x(end), y2: y(lastRow) }));
    }
  }

  for (const { start, end, top, bottom, caught } of writes) {
    const [width, height] = [x(end) - x(start), y(bottom) - y(top)].map((size) => Math.max(leastSize, size));
    parts.push(shape("rect", { class: caught ? "caught" : "write", x: x(start), y: y(top), width, height }));
  }

  const step = tickStep(until - from);
  for (let time = 0; x(time) < plot.left + plot.width - 8; time += step) {
    parts.push(shape("text", { x: x(time), y: y(rows) + 14, "text-anchor": "middle" }, time === 0 ? "0 ms" : time));
  }

  for (const [label, level] of [["0", y(0) + 8], ["row", y(rows / 2) + 4], [rows, y(rows)]]) {
    parts.push(shape("text", { x: plot.left - 5, y: level, "text-anchor": "end" }, label));
  }

  svg.replaceChildren(...parts);
}

function tickStep(span) {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / mostTicks)));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => span / step <= mostTicks);
}
