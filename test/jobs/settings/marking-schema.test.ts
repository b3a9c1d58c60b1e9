import { expect, test } from "vitest";
import { checkDocument } from "../../../formats/document/check-document.js";
import { readDocument } from "../../../formats/document/read-document.js";
import { createKeys } from "../../../formats/document/values.js";
import { createMarkingShape } from "../../../jobs/settings/marking-schema.js";

const read = (text, unit = "mm") => checkDocument(readDocument(text), createKeys(createMarkingShape(unit)));

test("names and codes are one, a text with commas, or a list", () => {
  const { popMarks } = read(
    `popMarks:
  - { main: { name: "COLUMN*, HE[A,B]*", profiles: r }, secondary: { name: [FIN, 12], profiles: [B, CC, C] } }
  - { main: { profiles: "I, U" }, at: both-holes, edgeDistance: 1 }`,
    "in",
  );
  expect(popMarks).toEqual([
    {
      main: { name: ["COLUMN*", "HE[A,B]*"], profiles: ["RO", "RU"] },
      secondary: { name: ["FIN", "12"], profiles: ["B", "C"] },
    },
    { main: { profiles: ["I", "U"] }, at: "both-holes", edgeDistance: 25.4 },
  ]);
});

test.each([
  ["contourMarks: [{ stampHeight: 0.4 }]", /from 1 to 999/],
  ["popMarks: [{ at: centre }]", /"center"/],
  ["popMarks: [{ main: { profiles: 'I, Q' } }]", /"Q"/],
  ["popMarks: [{ main: { name: '' } }]", /a name/],
  ["contourMarks: [{ edgeDistance: -1 }]", /0 or more/],
])("%s is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
