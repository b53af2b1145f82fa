/** A plot as a file: its data as CSV, and its picture as SVG or PNG, on white and with its title and legend. */

import { download, h, svg } from "../dom.js";
import { draw, hasDashes, styleOf, text } from "./draw.js";

const WIDTH = 640;
const HEIGHT = 420;
const TITLE = 32;
const PNG_SCALE = 3;
const STYLES = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-linejoin"];
const TEXT_STYLES = ["font-size", "font-weight", "text-anchor"];

/**
 * Curves on one grid get a column each. Otherwise each point has a row, which names its curve.
 * @param {Figure} figure
 */
export function saveCsv({ name, x, y, curves }) {
  const grid = curves[0]?.x ?? [];
  const rows = curves.every((curve) => String(curve.x) === String(grid))
    ? [
        [x.label, ...curves.map((curve) => `${curve.label}: ${y.label}`)],
        ...grid.map((value, i) => [value, ...curves.map((curve) => curve.y[i])]),
      ]
    : [
        ["curve", x.label, y.label],
        ...curves.flatMap((curve) => curve.x.map((value, i) => [curve.label, value, curve.y[i]])),
      ];
  const csv = d3.csvFormatRows(rows.map((row) => row.map(cell)));
  download(`${name}.csv`, new Blob([csv, "\n"], { type: "text/csv" }));
}

/** Text that a spreadsheet would run stays text. @param {string | number | undefined} value */
function cell(value) {
  if (typeof value === "string") {
    return /^\s*[=+\-@]/.test(value) ? `'${value}` : value;
  }
  return Number.isFinite(value) ? String(value) : "";
}

/**
 * @param {Figure} figure
 * @param {Zoom | undefined} zoom
 */
export function saveSvg(figure, zoom) {
  download(`${figure.name}.svg`, picture(figure, zoom));
}

/**
 * @param {Figure} figure
 * @param {Zoom | undefined} zoom
 */
export async function savePng(figure, zoom) {
  const image = h("img", { src: URL.createObjectURL(picture(figure, zoom)) });
  await image.decode();
  const canvas = h("canvas", { width: PNG_SCALE * image.naturalWidth, height: PNG_SCALE * image.naturalHeight });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  canvas.toBlob((png) => png && download(`${figure.name}.png`, png));
}

/**
 * @param {Figure} figure
 * @param {Zoom | undefined} zoom
 */
function picture(figure, zoom) {
  const { element, frame } = draw(figure, WIDTH, HEIGHT, zoom);
  const keys = figure.curves.map((curve) => ({ label: curve.label, style: styleOf(curve), line: "line" }));
  if (hasDashes(figure)) {
    keys.push({ label: "negative", style: "reference", line: "line negative" });
  }
  const width = Math.ceil(WIDTH + 48 + 7 * (d3.max(keys, (key) => key.label.length) ?? 0));
  const height = TITLE + 6 + Math.max(HEIGHT, 20 * keys.length + 20);
  const page = svg(
    "svg",
    {
      class: "drawing paper",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      "font-family": "Helvetica, Arial, sans-serif",
    },
    svg("rect", { class: "blank", width, height }),
    text(figure.title, { class: "title", x: frame.x, y: TITLE - 6 }),
    svg(
      "g",
      { transform: `translate(4 ${TITLE})` },
      ...element.children,
      ...keys.map(({ label, style, line }, row) =>
        svg(
          "g",
          { class: style, transform: `translate(${WIDTH} ${18 + 20 * row})` },
          svg("path", { class: line, d: "M0 0h24" }),
          svg("text", { class: "key", x: 30, y: 4 }, label),
        ),
      ),
    ),
  );
  document.body.append(page);
  inlineStyles(page);
  page.remove();
  return new Blob([new XMLSerializer().serializeToString(page)], { type: "image/svg+xml" });
}

/** The file must stand without the page's style sheets. @param {SVGElement} page */
function inlineStyles(page) {
  for (const element of page.querySelectorAll("path, rect, circle, text, tspan")) {
    const style = getComputedStyle(element);
    for (const name of element instanceof SVGTextContentElement ? ["fill", ...TEXT_STYLES] : STYLES) {
      element.setAttribute(name, style.getPropertyValue(name).replace("currentcolor", style.color));
    }
  }
}
