/** Files that come in and go out: scenarios on the server, uploaded tables, and the exported scenario. */

import { call, Failure, uploadedPaths } from "./api.js";
import { download } from "./dom.js";
import { withoutDefaults } from "./scenario.js";
import { fromBase64, state, tablesOf, toBase64 } from "./state.js";

/** A table travels in the address, which browsers limit to a megabyte or two. */
const MOST_BYTES = 500_000;

/** @param {string} path a scenario file on the server */
export async function openScenario(path) {
  return withoutDefaults((await call("convert", { scenario: path })).scenario);
}

/**
 * Sends a table to the server, and returns the name by which a scenario can use it.
 * @param {File} file
 */
export async function uploadTable(file) {
  if (file.size > MOST_BYTES) {
    throw new Failure(`${file.name} is over 500 kB. Give its path instead, in a folder that --allow names.`);
  }
  const table = { name: file.name, base64: toBase64(new Uint8Array(await file.arrayBuffer())) };
  const name = await send(table);
  state.tables[name] = table;
  return name;
}

/** Sends the tables that came with the address. */
export async function restoreTables() {
  for (const table of Object.values(state.tables)) {
    await send(table);
  }
}

/** @param {UploadedTable} table */
async function send(table) {
  const { name, path } = await call("upload", table);
  uploadedPaths.set(name, path);
  return name;
}

/** Saves the scenario with every default filled in, and beside it the uploaded tables that it names. */
export async function exportScenario() {
  let { yaml } = await call("export", { scenario: state.scenario });
  for (const [name, table] of tablesOf(state.scenario)) {
    yaml = yaml.replaceAll(uploadedPaths.get(name) ?? name, name);
    download(name, new Blob([fromBase64(table.base64)]));
  }
  download("scenario.yaml", new Blob([yaml], { type: "application/yaml" }));
}
