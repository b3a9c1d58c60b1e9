import { groupBy } from "../src/lists.js";

/** What a part is known by. A file that could not be read has no mark. */
export interface Named {
  /** Its file's place below the folder, without the extension. */
  readonly stem: string;
  readonly extension: string;
  readonly mark?: string;
  /** From the left, in a drawing that gives it no mark. */
  readonly position?: number;
}

export type Pair<T> = readonly [old: T | undefined, now: T | undefined];

/** Tekla's converter names the drawing of `P1.nc1` either `P1.dxf` or `P1.nc1.dxf`. */
export function getPlace({ stem }: Named): string {
  return stem.toLowerCase().replace(/\.nc1?$/, "");
}

/** The surest first. The mark comes before the file's name, which may only be a running number. */
const KEYS: readonly ((part: Named) => string | undefined)[] = [
  ({ stem, extension, mark }) => JSON.stringify([stem, extension, mark]),
  (part) => JSON.stringify([getPlace(part), part.mark]),
  ({ mark }) => mark || undefined,
  (part) => (part.position === undefined ? undefined : `${getPlace(part)}/${part.position}`),
  getPlace,
  (part) => getPlace(part).replace(/^.*\//, ""),
];

/** Each old part with its new one, and then the new ones that are left. A key that two parts share pairs neither. */
export function pairParts<T extends Named>(olds: readonly T[], news: readonly T[]): Pair<T>[] {
  const partners = new Map<T, T>();
  const free = new Set(news);
  for (const getKey of KEYS) {
    const candidates = groupBy(free, getKey);
    const unpaired = olds.filter((old) => !partners.has(old));
    for (const [key, [old, twin]] of groupBy(unpaired, getKey)) {
      const [now, rival] = candidates.get(key) ?? [];
      if (key === undefined || !now || twin || rival) continue;
      partners.set(old, now);
      free.delete(now);
    }
  }
  return [
    ...olds.map((old): Pair<T> => [old, partners.get(old)]),
    ...[...free].map((now): Pair<T> => [undefined, now]),
  ];
}
