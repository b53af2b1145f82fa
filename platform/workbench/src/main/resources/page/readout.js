/** The figures at the top, the button that pins them, and the notices under them. */

import { catalog, outage } from "./catalog.js";
import { button, byId, h, replace } from "./dom.js";
import { fileName, number } from "./format.js";
import { main } from "./results.js";
import { reshaped, state } from "./state.js";

/** As many as the palette has colours. */
const PIN_NAMES = [..."ABCDEFGH"];

const figures = h("dl");
const context = h("p", { class: "help context" });
const pinButton = button("Pin this model", pin, { id: "pin", class: "primary", title: "Keep it for the view Compare" });
let shownNotices = "";

/** Something that went wrong outside the scenario, until the user dismisses it. */
let mishap = "";

function pin() {
  const name = PIN_NAMES.find((letter) => state.pins.every((other) => other.name !== letter));
  if (name) {
    state.pins.push({ name, scenario: structuredClone(state.scenario) });
    reshaped();
  }
}

export function showReadout() {
  const readout = byId("readout");
  if (!pinButton.isConnected) {
    readout.append(figures, context, pinButton);
  }
  const result = main.reply?.result;
  const amplitudes = result?.amplitudes;
  const figure = (/** @type {string} */ id, /** @type {string} */ label, /** @type {number | undefined} */ value) =>
    h("div", {}, h("dt", {}, label), h("dd", { id }, number(value)));
  figures.replaceChildren(
    figure("mu", "μ", amplitudes?.mu),
    figure("y", "y", amplitudes?.y),
    figure("energy", "Δρ/ρ", amplitudes?.delta_rho_over_rho),
    figure("signal-to-noise", "Signal-to-noise", result?.signal_to_noise),
  );
  const verdicts = Object.entries(result?.exclusion ?? {}).map(([id, { excluded, verdict }]) =>
    h(
      "span",
      { class: excluded ? "verdict excluded" : "verdict", title: verdict },
      `${excluded ? "Excluded" : "Allowed"} by ${id}`,
    ),
  );
  replace(
    context,
    ...verdicts,
    amplitudes && h("span", {}, `${amplitudes.detector}, ${amplitudes.branching} branching, no foregrounds`),
  );
  pinButton.disabled = state.pins.length >= PIN_NAMES.length || !main.reply || main.failure !== undefined;
  readout.setAttribute("aria-busy", String(main.pending));
  readout.classList.toggle("outdated", main.failure !== undefined);
}

/** @param {string} message */
export function reportMishap(message) {
  mishap = message;
  reshaped();
}

/**
 * @param {Fault[]} unplaced the scenario's faults that have no field
 * @param {string[]} warnings
 */
export function showNotices(unplaced, warnings) {
  const kept = main.reply ? " The last good result is shown." : "";
  const faulty = main.failure && !main.failure.unreachable && !outage;
  const notices = [
    { kind: "error", title: "No connection.", text: outage?.message },
    { kind: "error mishap", title: "That did not work.", text: mishap },
    {
      kind: "error",
      title: "The scenario has a fault.",
      text: faulty && (unplaced.map((fault) => fault.text).join("\n") || "It is explained in the form.") + kept,
    },
    ...catalog.problems.map(({ file, message }) => ({
      kind: "error",
      title: `Plugin ${fileName(file)}`,
      text: message.replaceAll(file, fileName(file)).replace(/\n */g, " "),
    })),
    ...[...new Set(warnings)].map((text) => ({ kind: "warning", title: "Warning.", text })),
  ].filter((notice) => notice.text);
  if (JSON.stringify(notices) !== shownNotices) {
    shownNotices = JSON.stringify(notices);
    const dismiss = button("Dismiss", () => reportMishap(""), { class: "quiet" });
    byId("notices").replaceChildren(
      ...notices.map(({ kind, title, text }) =>
        h("p", { class: `notice ${kind}` }, h("strong", {}, title), ` ${text} `, kind.includes("mishap") && dismiss),
      ),
    );
  }
}
