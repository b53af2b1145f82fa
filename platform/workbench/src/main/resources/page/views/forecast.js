/** Fisher errors, and the ellipse of any two parameters. */

import { h, replace, select, table } from "../dom.js";
import { number, withUnit } from "../format.js";
import { Plot } from "../plot/plot.js";
import { state } from "../state.js";
import { analysisForm } from "./analysis.js";
import { Job } from "./job.js";

/** The Δχ² that holds a share p of a Gaussian in two dimensions is −2 ln(1 − p). */
const LEVELS = [0.683, 0.954];

const form = h("div", { class: "groups" });
const plot = new Plot();
const job = new Job("forecast", () => ({ scenario: state.scenario }), showForecast);

/** @param {Replies["forecast"]} reply */
function showForecast(reply) {
  const rows = reply.parameters.map(({ key, unit, role }) => {
    const [value, sigma] = [reply.best_fit[key], reply.sigma[key]];
    return [
      withUnit(key, unit),
      h("span", { class: "words" }, role),
      number(value, 4),
      sigma ? number(sigma) : "unconstrained",
    ];
  });
  const derived = Object.entries(reply.derived).map(([key, sigma]) => [
    key,
    h("span", { class: "words" }, "derived"),
    number(reply.derived_values[key], 4),
    number(sigma),
  ]);
  const errors = table(["Parameter", "Role", "Value", "1σ"], [...rows, ...derived], { id: "errors" });
  const keys = reply.parameters.map(({ key }) => key).filter((key) => reply.sigma[key]);
  const pair = keys.slice(0, 2);
  const draw = () => plot.show(ellipses(reply, pair));
  const axis = (/** @type {string} */ label, /** @type {number} */ index) => {
    const choose = (/** @type {string} */ key) => {
      pair[index] = key;
      draw();
    };
    return h("label", { class: "row" }, label, select(keys, pair[index] ?? "", choose, {}));
  };
  const contours =
    keys.length > 1 &&
    h("div", { class: "stack" }, plot.element, h("div", { class: "row" }, ...["Across", "Up"].map(axis)));
  replace(
    job.output,
    h(
      "div",
      { class: "sheets even" },
      h("section", { class: "panel sheet" }, h("h3", {}, "Fisher errors"), errors),
      contours,
    ),
  );
  if (contours) {
    draw();
  }
}

/**
 * @param {Replies["forecast"]} reply
 * @param {string[]} pair
 * @returns {Figure}
 */
function ellipses({ parameters, covariance, best_fit: centre }, [across = "", up = ""]) {
  const [i = 0, j = 0] = [across, up].map((wanted) => parameters.findIndex(({ key }) => key === wanted));
  const [sigmaX = 0, sigmaY = 0] = [i, j].map((k) => Math.sqrt(covariance[k]?.[k] ?? 0));
  const phase = Math.acos(Math.max(-1, Math.min(1, (covariance[i]?.[j] ?? 0) / (sigmaX * sigmaY))));
  const angles = d3.range(181).map((step) => (step * Math.PI) / 90);
  return {
    name: "ellipses",
    title: "With the other parameters marginalised",
    x: { label: withUnit(across, parameters[i]?.unit), log: false, padded: true },
    y: { label: withUnit(up, parameters[j]?.unit), log: false },
    curves: LEVELS.map((level, index) => {
      const radius = Math.sqrt(-2 * Math.log(1 - level));
      return {
        label: `${(100 * level).toFixed(1)}%`,
        role: "part",
        colour: index ? 5 : 0,
        shade: "inside",
        x: angles.map((angle) => (centre[across] ?? 0) + radius * sigmaX * Math.cos(angle)),
        y: angles.map((angle) => (centre[up] ?? 0) + radius * sigmaY * Math.cos(angle + phase)),
      };
    }),
  };
}

/** @type {View} */
export const forecast = {
  id: "forecast",
  label: "Forecast",
  element: h(
    "div",
    { class: "stack" },
    h("section", { class: "panel sheet" }, h("h3", {}, "How well would this model be measured?"), form, job.controls),
    job.output,
  ),
  build: () => replace(form, ...analysisForm("Free")),
  wants: () => [],
  show: () => job.show(),
};
