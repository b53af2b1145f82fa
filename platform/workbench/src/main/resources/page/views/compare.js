/** The pinned models and the one in the form, overlaid, and whether the detector tells them apart. */

import { catalog } from "../catalog.js";
import { button, h, replace, table } from "../dom.js";
import { removeButton } from "../form/field.js";
import { fileName, number, rounded, typed, typeset } from "../format.js";
import { Feed } from "../lane.js";
import { ask, feedOf, MAIN_OUTPUT, main, outputs } from "../results.js";
import { differences } from "../scenario.js";
import { changed, reshaped, state } from "../state.js";
import { Board } from "./board.js";
import { outputSwitches } from "./outputs.js";

const CURRENT = "current";
/** Δχ² of two standard deviations. */
const APART = 4;

const comparison = new Feed("compare");
const board = new Board();
const models = h("section", { class: "panel sheet", id: "models" });
const pairs = h("section", { class: "panel sheet", id: "pairs" });
const switches = h("div");

/** The cells that change as a slider moves, in each model's row. @type {HTMLElement[][]} */
let cells = [];
/** The pins that the Δχ² on show was computed for. */
let comparedPins = "";

/** @returns {{name: string, scenario: Values, pin?: Pin}[]} */
function entries() {
  return [...state.pins.map((pin) => ({ ...pin, pin })), { name: CURRENT, scenario: state.scenario }];
}

/** @param {number} index */
function stroke(index) {
  return h("span", { class: index < state.pins.length ? `stroke series-${index % 8}` : "stroke total" });
}

/** What sets a scenario apart from the others. @param {Values} scenario */
function describe(scenario) {
  const found = entries().flatMap((other) => differences(scenario, other.scenario));
  const text = (/** @type {Value} */ value) =>
    typeof value === "number" ? typed(value) : typeof value === "string" ? fileName(value) : JSON.stringify(value);
  return [...new Set(found.map(({ name, value }) => (value === undefined ? name : `${name} = ${text(value)}`)))].join(
    ", ",
  );
}

/**
 * Each model's main curve, and each curve of reference once.
 * @param {string} output
 * @returns {Figure[]}
 */
function overlays(output) {
  const all = entries().flatMap(({ name, pin }, index) =>
    (feedOf(output, pin).reply?.figures ?? []).map((figure) => ({ figure, name, colour: pin && index })),
  );
  return d3
    .groups(all, ({ figure }) => figure.name)
    .flatMap(([, group]) => {
      /** @type {Curve[]} */
      const curves = group.flatMap(({ figure, name, colour }) =>
        figure.curves
          .slice(0, 1)
          .map((curve) => ({ ...curve, label: name, role: colour === undefined ? "total" : "part", colour })),
      );
      /** @type {Curve[]} */
      const references = [];
      for (const { figure, name } of group) {
        for (const curve of figure.curves.filter(({ role }) => role === "reference")) {
          const twins = references.filter(({ label }) => label.startsWith(curve.label));
          if (!twins.some((twin) => isSame(twin, curve))) {
            references.push({ ...curve, label: twins.length ? `${curve.label}, ${name}` : curve.label });
          }
        }
      }
      return group.slice(0, 1).map(({ figure }) => {
        const [first, second] = figure.curves;
        const oneOfMany = first?.role === "part" && second?.role === "part";
        return {
          ...figure,
          title: oneOfMany ? `${figure.title}: ${first.label}` : figure.title,
          curves: [...curves, ...references],
        };
      });
    });
}

/**
 * Whether two curves end together and agree wherever they share a point, as one function on two grids does.
 * @param {Curve} one
 * @param {Curve} other
 */
function isSame(one, other) {
  const points = new Map(one.x.map((x, index) => [x, one.y[index]]));
  const agree = other.x.every((x, index) => (points.get(x) ?? other.y[index]) === other.y[index]);
  return String(one.y) === String(other.y) || (agree && one.x.at(-1) === other.x.at(-1));
}

/**
 * @param {Pin} pin
 * @param {number} index
 */
function pinControls(pin, index) {
  const name = h("input", { type: "text", id: `pin-${index}`, "aria-label": "Name", value: pin.name });
  name.addEventListener("change", () => {
    const taken = entries().some((entry) => entry.name === name.value.trim());
    pin.name = taken ? pin.name : name.value.trim() || pin.name;
    name.value = pin.name;
    changed();
  });
  const edit = () => {
    state.scenario = structuredClone(pin.scenario);
    reshaped();
  };
  const remove = () => {
    state.pins.splice(index, 1);
    reshaped();
  };
  const load = button("Load", edit, { id: `load-${index}`, class: "quiet", title: "Put a copy in the form" });
  return { name, actions: h("span", { class: "row" }, load, removeButton(pin.name, remove)) };
}

function showPairs() {
  const names = entries().map(({ name }) => name);
  const pins = JSON.stringify(state.pins.map((pin) => pin.scenario));
  comparedPins = comparison.pending || comparison.failure ? comparedPins : pins;
  const matrix = comparedPins === pins ? comparison.reply?.delta_chi2 : undefined;
  const verdict = (/** @type {number | null | undefined} */ chi2) =>
    typeof chi2 === "number"
      ? h(
          "span",
          { class: chi2 > APART ? "pair apart" : "pair" },
          number(chi2),
          h("small", {}, typeset(chi2 > APART ? `told apart, ${rounded(Math.sqrt(chi2), 2)}σ` : "not told apart")),
        )
      : h("small", { class: "help" }, chi2 === null ? "other detector" : "…");
  const heading = (/** @type {string} */ name, /** @type {number} */ index) =>
    h("span", { class: "row" }, stroke(index), name);
  const rows = names
    .slice(1)
    .map((name, i) => [
      heading(name, i + 1),
      ...names.slice(0, -1).map((_, j) => (j <= i ? verdict(matrix?.[i + 1]?.[j]) : "")),
    ]);
  const faults = main.failure ? [] : (comparison.failure?.faults ?? []);
  pairs.setAttribute("aria-busy", String(comparison.pending));
  pairs.classList.toggle("outdated", comparison.failure !== undefined && faults.length === 0);
  pairs.replaceChildren(
    h("h3", {}, "Does the detector tell them apart?"),
    faults.length
      ? h("p", { class: "fault" }, faults.map((fault) => fault.text).join("\n"))
      : table(["Δχ²", ...names.slice(0, -1).map(heading)], rows),
    h("p", { class: "help" }, `Nuisances are marginalised. Δχ² > ${APART} is 2σ.`),
  );
}

/** @type {View} */
export const compare = {
  id: "compare",
  label: "Compare",
  element: h("div", { class: "stack" }, h("div", { class: "sheets" }, models, pairs), board.element, switches),
  build() {
    cells = entries().map(() => [h("span", { class: "words" }), h("span"), h("span"), h("span")]);
    const rows = entries().map(({ pin }, index) => {
      const controls = pin && pinControls(pin, index);
      return [
        h("span", { class: "row" }, stroke(index), controls?.name ?? CURRENT),
        ...(cells[index] ?? []),
        controls?.actions,
      ];
    });
    const hint = "Pin this model, and then change it: the two are overlaid here, with the Δχ² between them.";
    replace(
      models,
      h("h3", {}, "Models"),
      table(["Name", "Differs in", "μ", "y", "S/N", ""], rows),
      state.pins.length === 0 && h("p", { class: "help" }, hint),
    );
    pairs.hidden = state.pins.length === 0;
    replace(switches, outputSwitches());
  },
  wants() {
    const scenarios = entries().map(({ scenario }) => ({ ...scenario, outputs: [MAIN_OUTPUT] }));
    const plots = outputs().flatMap((output) => entries().map(({ pin }) => ask(output, pin)));
    return state.pins.length ? [comparison.ask({ scenarios }, catalog.changes), ...plots] : plots;
  },
  show() {
    entries().forEach(({ scenario, pin }, index) => {
      const result = feedOf(MAIN_OUTPUT, pin).reply?.result;
      const values = [result?.amplitudes?.mu, result?.amplitudes?.y, result?.signal_to_noise].map((value) =>
        number(value),
      );
      [describe(scenario), ...values].forEach((content, column) => {
        cells[index]?.[column]?.replaceChildren(content);
      });
    });
    showPairs();
    board.show(
      outputs().map((output) => {
        const feeds = entries().map(({ pin }) => feedOf(output, pin));
        return {
          output,
          from: [...feeds.map((feed) => feed.reply), ...state.pins.map((pin) => pin.name)],
          figures: () => overlays(output),
          pending: feeds.some((feed) => feed.pending),
          failure: feeds.find((feed) => feed.failure)?.failure,
        };
      }),
    );
    return state.pins.flatMap((pin) =>
      (feedOf(MAIN_OUTPUT, pin).reply?.result.warnings ?? []).map((warning) => `${pin.name}: ${warning}`),
    );
  },
};
