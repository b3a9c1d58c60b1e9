import { createWarning, type Diagnostic } from "../../src/diagnostic.js";
import { PLACED_FIELDS } from "./placed-fields.js";

/** The warnings for fields that had a value, but are not allowed, or have no columns. */
export function reportHeld(held: ReadonlySet<string>): Diagnostic[] {
  const [placed, inferred] = [true, false].map((isPlaced) =>
    [...held]
      .filter((name) => name in PLACED_FIELDS === isPlaced)
      .sort()
      .join(", "),
  );
  const warn = (cause: string, remedy: string): Diagnostic => createWarning("field-held", cause, remedy);
  return [
    inferred &&
      warn(
        `These fields are only inferred, so they keep the value that real files have: ${inferred}.`,
        "Name those that the plant confirms in precast.allow.",
      ),
    placed &&
      warn(
        `No source gives the Unitechnik columns of these fields, so they are left out: ${placed}.`,
        "Give the plant's in precast.unitechnik.columns.",
      ),
  ].filter((warning) => typeof warning === "object");
}
