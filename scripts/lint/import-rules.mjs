import { ENGINE_ONLY, FRONT_ENDS, LAYERS, TASKS } from './layers.mjs';

/**
 * Paths are relative to src.
 * @typedef {{ from: string, to: string, isType: boolean }} Import
 */

/** @param {Import[]} imports */
function targetsOf(imports) {
  /** @type {Map<string, Set<string>>} */
  const targets = new Map();
  for (const { from, to } of imports) targets.set(from, (targets.get(from) ?? new Set()).add(to));
  return targets;
}

/** One circle for each import that closes one. @param {Import[]} imports */
function circles(imports) {
  const [targets, done] = [targetsOf(imports), new Set()];
  /** @type {(node: string, path: string[]) => string[]} */
  const visit = (node, path) => {
    if (path.includes(node)) return [[...path.slice(path.indexOf(node)), node].join(' → ')];
    if (done.has(node)) return [];
    const found = [...(targets.get(node) ?? [])].flatMap((next) => visit(next, [...path, node]));
    done.add(node);
    return found;
  };
  return [...targets.keys()].flatMap((node) => visit(node, []));
}

/** The same import between two folders of one parent, if it is one. @param {Import} one */
function betweenFolders(one) {
  const [from, to] = [one.from, one.to].map((path) => path.split('/').slice(0, -1));
  const depth = from.findIndex((name, i) => name !== to[i]) + 1;
  if (depth === 0 || depth > to.length) return [];
  return { ...one, from: from.slice(0, depth).join('/'), to: to.slice(0, depth).join('/') };
}

/** @param {Import} one */
function breaksOrder({ from, to }) {
  const [[layer, task], [other, otherTask]] = [from.split('/'), to.split('/')];
  if (FRONT_ENDS.includes(layer)) return other !== layer && FRONT_ENDS.includes(other);
  if (layer !== other) return !LAYERS[layer]?.includes(other);
  return layer === 'analysis' && (!TASKS.includes(task) || TASKS.indexOf(otherTask) > TASKS.indexOf(task));
}

/** A front end may call wording and other pure code directly. @param {Import[]} imports */
function pastTheEngine(imports) {
  const values = imports.filter(({ isType }) => !isType);
  const targets = targetsOf(values);
  return values
    .filter(({ from, to }) => FRONT_ENDS.includes(from.split('/')[0]) && !/^(app|cli|engine)\//.test(to))
    .flatMap(({ from, to }) => {
      const reached = new Set([to]);
      for (const file of reached) for (const next of targets.get(file) ?? []) reached.add(next);
      const part = [...reached].find((file) => ENGINE_ONLY.test(file));
      return part ? `${from} imports ${to}, which runs ${part}. Ask the engine instead.` : [];
    });
}

/** Every breach of the rules, in a sentence. Type imports count toward circles and order. @param {Import[]} imports */
export function importFaults(imports) {
  return [
    ...circles(imports).map((path) => `Files import each other: ${path}`),
    ...circles(imports.flatMap(betweenFolders)).map((path) => `Folders import each other: ${path}`),
    ...imports.filter(breaksOrder).map(({ from, to }) => `${from} may not import ${to}. See scripts/lint/layers.mjs.`),
    ...pastTheEngine(imports),
  ];
}
