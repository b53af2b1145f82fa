/** The switches for the outputs to plot. A plugin's output gets one too. */

import { providers } from "../catalog.js";
import { checkbox, h } from "../dom.js";
import { MAIN_OUTPUT } from "../results.js";
import { changed, state } from "../state.js";

export function outputSwitches() {
  const others = providers("node").filter(({ id, output }) => output && id !== MAIN_OUTPUT);
  return h(
    "fieldset",
    { class: "chips" },
    h("legend", {}, "Outputs"),
    ...others.map(({ id, summary }) => {
      const toggle = (/** @type {boolean} */ on) => {
        state.outputs = [...state.outputs.filter((other) => other !== id), ...(on ? [id] : [])];
        changed();
      };
      return checkbox(h("span", { title: summary }, id), state.outputs.includes(id), toggle, { id: `output-${id}` });
    }),
  );
}
