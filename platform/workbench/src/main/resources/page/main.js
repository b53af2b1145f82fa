/** Starts the page, and joins the state, the results and the views. */

import { Failure, hasToken } from "./api.js";
import { catalog, followCatalog, loadCatalog } from "./catalog.js";
import { byId, h } from "./dom.js";
import { openScenario, restoreTables } from "./files.js";
import { annotateForm, buildForm } from "./form/form.js";
import { buildHeader, restoreTheme, stem } from "./header.js";
import { reportMishap, showNotices, showReadout } from "./readout.js";
import { main, onResult, refresh } from "./results.js";
import { withoutDefaults } from "./scenario.js";
import { onChange, reshaped, restore, state } from "./state.js";
import { compare } from "./views/compare.js";
import { explore } from "./views/explore.js";
import { forecast } from "./views/forecast.js";
import { graph } from "./views/graph.js";
import { limit } from "./views/limit.js";

const FIRST_EXAMPLE = "decaying-dark-matter";
const views = [explore, compare, forecast, limit, graph];

let view = explore;

/** @param {boolean} anew */
function update(anew) {
  if (anew) {
    view = views.find(({ id }) => id === state.view) ?? explore;
    buildHeader(views, view);
    buildForm();
    if (!view.element.isConnected) {
      byId("view").replaceChildren(view.element);
    }
    view.build();
  }
  refresh(view.wants());
  show();
}

function show() {
  const settled = !main.pending && !main.failure;
  const unplaced = annotateForm(settled ? main.reply?.result.scenario : undefined, main.failure?.faults ?? []);
  showReadout();
  showNotices(unplaced, [...(main.reply?.result.warnings ?? []), ...view.show()]);
}

/** Opens the scenarios that the command line named, or else an example. */
async function openFirst() {
  const [first = catalog.examples.find((path) => stem(path) === FIRST_EXAMPLE), ...rest] = catalog.scenarios;
  state.scenario = withoutDefaults(catalog.defaults);
  state.scenario = first ? await openScenario(first) : state.scenario;
  for (const path of rest) {
    state.pins.push({ name: stem(path), scenario: await openScenario(path) });
  }
  state.view = rest.length ? compare.id : explore.id;
}

/** In place of the workbench, asks for the token, and keeps the state that came with the address. @param {string} why */
function askForToken(why) {
  const box = h("input", { type: "text", id: "token", required: true, autocomplete: "off", spellcheck: "false" });
  const enter = (/** @type {Event} */ event) => {
    event.preventDefault();
    location.search = `?token=${encodeURIComponent(box.value.trim().replace(/^.*token=|#.*$/g, ""))}`;
  };
  document.body.classList.add("locked");
  byId("view").replaceChildren(
    h(
      "form",
      { class: "panel gate", onsubmit: enter },
      h("h3", {}, why),
      h("label", { for: "token" }, "Paste the address that heatprint serve printed, or its token."),
      h("div", { class: "picker" }, box, h("button", { class: "primary" }, "Open")),
    ),
  );
  box.focus();
}

async function start() {
  restoreTheme();
  byId("skip").addEventListener("click", (event) => {
    event.preventDefault();
    byId("results").focus();
  });
  addEventListener("hashchange", () => location.reload());
  if (!hasToken) {
    return askForToken("This workbench needs its token.");
  }
  try {
    await loadCatalog();
  } catch (thrown) {
    return askForToken(Failure.of(thrown).message);
  }
  try {
    if (restore()) {
      await restoreTables();
    } else {
      if (location.hash.length > 1) {
        reportMishap("The end of this address is cut short or damaged, so the first scenario is shown.");
      }
      await openFirst();
    }
  } catch (thrown) {
    reportMishap(Failure.of(thrown).message);
  }
  onChange(update);
  onResult(show);
  reshaped();
  await followCatalog(reshaped);
}

await start();
