import { normalizeAngle } from "../../src/precast/bar.js";

/** A hook's form, by the number of its legs: none, L and U. */
export const HOOK_FORMS = [0, 1, 5];

/** Whether a line of hooks follows a bar's second line. */
export const STRAIGHT = "000";
export const HOOKED = "001";

/** Repeats step to +y for the direction 0 and to +x for 90: 1 is to the left. No file shows any other direction. */
export function findStepSide(angle: number): 1 | -1 | undefined {
  return ({ 0: 1, 90: -1 } as const)[normalizeAngle(angle)];
}
