import type { Panel } from "./panel.js";

/** Neighbours that agree in `getKey`. */
export function listRuns<T>(items: readonly T[], getKey: (item: T, index: number) => unknown): [T, ...T[]][] {
  const runs: [T, ...T[]][] = [];
  const keys = items.map((item, index) => JSON.stringify(getKey(item, index)));
  for (const [index, item] of items.entries()) {
    if (index > 0 && keys[index] === keys[index - 1]) runs.at(-1)?.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** The panels of each HEADER or Order of a file. A HEADER has one product code, and an Order any. */
export function groupByHeader(panels: readonly Panel[], hasOneCode: boolean): [Panel, ...Panel[]][] {
  return listRuns(panels, ({ order, leaf, productCode, extras }) => [
    order,
    leaf,
    extras?.source?.header,
    hasOneCode && productCode,
  ]);
}
