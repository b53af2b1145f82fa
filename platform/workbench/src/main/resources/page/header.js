/** The tabs, and the actions on the whole scenario. */

import { Failure } from "./api.js";
import { catalog } from "./catalog.js";
import { button, byId, h, replace } from "./dom.js";
import { exportScenario, openScenario } from "./files.js";
import { fileName } from "./format.js";
import { reportMishap } from "./readout.js";
import { fragment, reshaped, state } from "./state.js";

const THEME = "heatprint-theme";

/**
 * @param {View[]} views
 * @param {View} current
 */
export function buildHeader(views, current) {
  replace(byId("tabs"), ...views.map((view, index) => tab(views, index, view === current)));
  byId("view").setAttribute("aria-labelledby", `tab-${current.id}`);
  const copy = button("Copy link", () => attempt(() => copyLink(copy)), {
    id: "copy-link",
    title: "Without the token: a colleague opens it in a workbench of their own",
  });
  replace(
    byId("actions"),
    scenarioMenu(),
    button("Export YAML", () => attempt(exportScenario), { id: "export" }),
    copy,
    button("◐", switchTheme, { id: "theme", "aria-label": "Light or dark", title: "Light or dark" }),
  );
}

/**
 * @param {View[]} views
 * @param {number} index
 * @param {boolean} selected
 */
function tab(views, index, selected) {
  const go = (/** @type {number} */ step) => {
    state.view = views.at((index + step) % views.length)?.id ?? state.view;
    reshaped();
    byId(`tab-${state.view}`).focus();
  };
  const { id, label } = /** @type {View} */ (views[index]);
  const element = button(label, () => go(0), {
    id: `tab-${id}`,
    role: "tab",
    "aria-selected": String(selected),
    "aria-controls": "view",
    tabindex: selected ? 0 : -1,
  });
  if (id === "compare" && state.pins.length) {
    element.append(h("span", { class: "count" }, String(state.pins.length)));
  }
  element.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) {
      go(step);
    }
  });
  return element;
}

/** @param {string} path */
export function stem(path) {
  return fileName(path).replace(/\.\w+$/, "");
}

function scenarioMenu() {
  const groups = d3.groups([...catalog.scenarios, ...catalog.examples], (path) =>
    catalog.scenarios.includes(path) ? "yours" : (path.split(/[/\\]/).at(-2) ?? ""),
  );
  const open = (/** @type {string} */ path) =>
    attempt(async () => {
      menu.hidePopover();
      state.scenario = await openScenario(path);
      reshaped();
    });
  const menu = h(
    "div",
    { id: "scenarios", class: "panel menu", popover: "auto" },
    ...d3
      .sort(groups, ([, paths]) => paths.length)
      .map(([name, paths]) =>
        h(
          "section",
          {},
          h("h2", {}, name),
          ...paths.map((path) => button(stem(path), () => open(path), { class: "quiet" })),
        ),
      ),
  );
  return h("div", {}, h("button", { type: "button", id: "open", popovertarget: "scenarios" }, "Open…"), menu);
}

/** @param {() => Promise<void>} action */
async function attempt(action) {
  try {
    await action();
  } catch (thrown) {
    reportMishap(
      Failure.of(thrown)
        .faults.map((fault) => fault.text)
        .join("\n"),
    );
  }
}

/** @param {HTMLElement} pressed */
async function copyLink(pressed) {
  await navigator.clipboard.writeText(`${location.origin}/${fragment()}`);
  pressed.textContent = "Copied";
  setTimeout(() => pressed.replaceChildren("Copy link"), 1500);
}

/** The theme is the reader's and not the scenario's, so it stays out of the address. */
export function restoreTheme() {
  document.documentElement.style.colorScheme = localStorage.getItem(THEME) ?? "";
}

function switchTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  if ((localStorage.getItem(THEME) ?? system) === system) {
    localStorage.setItem(THEME, system === "dark" ? "light" : "dark");
  } else {
    localStorage.removeItem(THEME);
  }
  restoreTheme();
}
