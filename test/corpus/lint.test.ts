import { expect, test } from "vitest";
import { lint } from "../../jobs/node/index.js";
import { NC_FILES, NC_FOLDER } from "./corpus.js";

test("real files do not drown in findings", async () => {
  const { checked, refused, diagnostics } = await lint(NC_FOLDER, { off: "stock-length" });
  expect([checked.length, refused]).toEqual([NC_FILES.length, []]);
  expect(new Set(diagnostics.map(({ file }) => file)).size).toBeLessThan(NC_FILES.length / 20);
});
