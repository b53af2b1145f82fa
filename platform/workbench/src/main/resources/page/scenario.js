/** A scenario as the page holds it: every provider is a map, with only the values that differ from its defaults. */

import { catalog, provider, sections } from "./catalog.js";

/**
 * @param {unknown} value
 * @returns {value is Values}
 */
export function isMap(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * A provider as a map, even if it was given by its id alone.
 * @param {Value | undefined} chosen
 * @returns {Values}
 */
export function spelledOut(chosen) {
  return isMap(chosen) ? chosen : typeof chosen === "string" ? { model: chosen } : {};
}

/** @param {Values} scenario */
export function sources(scenario) {
  return Array.isArray(scenario.sources) ? scenario.sources.map(spelledOut) : [];
}

/** @param {Values} source */
export function nameOf(source) {
  return String(source.name ?? source.model);
}

/**
 * The prior of each free parameter, or null for one that is only named.
 * @param {Values} scenario
 * @returns {Values}
 */
export function freeOf(scenario) {
  const entries = [spelledOut(scenario.analysis).free ?? []]
    .flat()
    .flatMap((entry) => Object.entries(isMap(entry) ? entry : { [String(entry)]: null }));
  return Object.fromEntries(entries.filter(([, prior]) => prior !== undefined));
}

/**
 * Takes a source out, and its parameters out of the analysis.
 * @param {Values} scenario
 * @param {Values} gone
 */
export function removeSource(scenario, gone) {
  scenario.sources = sources(scenario).filter((source) => source !== gone);
  if (isMap(scenario.analysis)) {
    const free = Object.entries(freeOf(scenario)).filter(([key]) => !key.startsWith(`${nameOf(gone)}.`));
    scenario.analysis.free = free.length ? Object.fromEntries(free) : undefined;
  }
}

/**
 * Leaves the defaults out of a complete scenario, so that it follows a plugin whose defaults are edited.
 * @param {Values} complete
 */
export function withoutDefaults(complete) {
  const scenario = structuredClone(complete);
  scenario.sources = sources(scenario);
  for (const slot of catalog.slots.filter((name) => name in scenario)) {
    scenario[slot] = spelledOut(scenario[slot]);
  }
  for (const { values, parameters } of parts(scenario)) {
    for (const parameter of parameters) {
      if (JSON.stringify(values[parameter.name]) === JSON.stringify(parameter.default)) {
        delete values[parameter.name];
      }
    }
  }
  return scenario;
}

/**
 * A section's parameters, with the defaults that this installation gives them.
 * @param {Provider} node
 * @returns {Parameter[]}
 */
export function sectionParameters(node) {
  const installed = spelledOut(catalog.defaults[node.id]);
  return node.parameters.map((parameter) => ({
    ...parameter,
    default: installed[parameter.name] ?? parameter.default,
  }));
}

/**
 * Each source, chosen provider and section, under the name by which `--set` addresses it.
 * @param {Values} scenario
 * @returns {{name: string, values: Values, parameters: Parameter[]}[]}
 */
export function parts(scenario) {
  const chosen = (/** @type {string} */ name, /** @type {string} */ namespace, /** @type {Values} */ values) => ({
    name,
    values,
    parameters: provider(namespace, values.model)?.parameters ?? [],
  });
  return [
    ...sources(scenario).map((source) => chosen(nameOf(source), "source", source)),
    ...catalog.slots.map((slot) => chosen(slot, slot, spelledOut(scenario[slot]))),
    ...sections().map((node) => ({
      name: node.id,
      values: spelledOut(scenario[node.id]),
      parameters: sectionParameters(node),
    })),
  ];
}

/**
 * The value that a parameter has: its own, or else its default unless another stands in its place.
 * @param {Parameter} parameter
 * @param {Values} values
 */
export function valueIn(parameter, values) {
  const replaced = parameter.excludes.some((other) => other in values);
  return values[parameter.name] ?? (replaced ? undefined : (parameter.default ?? undefined));
}

/**
 * The real parameters that have a value.
 * @param {Values} scenario
 * @returns {Key[]}
 */
export function realKeys(scenario) {
  return parts(scenario).flatMap(({ name, values, parameters }) =>
    parameters
      .map((parameter) => ({
        key: `${name}.${parameter.name}`,
        owner: name,
        parameter,
        value: valueIn(parameter, values),
      }))
      .filter(({ parameter, value }) => parameter.type === "real" && value !== undefined),
  );
}

/**
 * The parameters in which a scenario differs from another, as `name = value`.
 * @param {Values} scenario
 * @param {Values} other
 */
export function differences(scenario, other) {
  const theirs = parts(other);
  const ours = parts(scenario);
  const lacking = theirs.filter((part) => !ours.some(({ name }) => name === part.name));
  return ours
    .flatMap(({ name, values, parameters }) => {
      const twin = theirs.find((part) => part.name === name)?.values;
      if (!twin || twin.model !== values.model) {
        return [{ name: `${twin ? "" : "with "}${name}`, value: twin && values.model }];
      }
      return parameters
        .filter((parameter) => JSON.stringify(valueIn(parameter, values)) !== JSON.stringify(valueIn(parameter, twin)))
        .map((parameter) => ({ name: `${name}.${parameter.name}`, value: valueIn(parameter, values) }));
    })
    .concat(lacking.map(({ name }) => ({ name: `without ${name}`, value: undefined })));
}
