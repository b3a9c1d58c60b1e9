import { dot } from "../../geometry/vector.js";
import { groupBy } from "../../lists.js";
import { round } from "../../numbers.js";
import { getDirection, splitRow } from "../bar.js";
import type { Bar } from "../panel.js";

/** In mm. */
const EVEN = 0.05;

function describe(bar: Bar): string {
  const { at, spacing: _spacing, extras: _extras, ...rest } = bar;
  const place = [dot(at, getDirection(bar.angle)), at[2]];
  return JSON.stringify([rest, place], (_, value) => (typeof value === "number" ? round(value, 1) : value));
}

/** Equal bars at an even spacing as rows, in the order of their first pieces. */
export function groupBars(bars: readonly Bar[]): Bar[] {
  const pieces = bars
    .flatMap(splitRow)
    .map((bar, index) => ({ bar, index, across: dot(bar.at, getDirection(bar.angle + 90)) }));
  const rows: (typeof pieces)[] = [];
  for (const equal of groupBy(pieces, (piece) => (piece.bar.count === 1 ? describe(piece.bar) : piece)).values()) {
    // Rows run towards +x or +y.
    const [x, y] = getDirection(equal[0].bar.angle + 90);
    const side = x + y < 0 ? -1 : 1;
    let row: typeof pieces = [];
    for (const piece of equal.sort((a, b) => side * (a.across - b.across))) {
      const [first, second] = row;
      const step = piece.across - (row.at(-1)?.across ?? 0);
      if (first && side * step > EVEN && (!second || Math.abs(step - second.across + first.across) <= EVEN))
        row.push(piece);
      else {
        row = [piece];
        rows.push(row);
      }
    }
  }
  const getFirst = (row: typeof pieces): number => row.reduce((least, { index }) => Math.min(least, index), Infinity);
  return rows
    .sort((a, b) => getFirst(a) - getFirst(b))
    .flatMap(([first, ...others]) => {
      const last = others.at(-1);
      if (!first || !last) return first?.bar ?? [];
      return {
        ...first.bar,
        count: others.length + 1,
        spacing: round((last.across - first.across) / others.length, 6),
      };
    });
}
