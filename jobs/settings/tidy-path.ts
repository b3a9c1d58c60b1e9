import type * as z from "zod";
import { reject } from "../../formats/document/values.js";
import { quote } from "../../src/diagnostic.js";

/** A path within the output folder, with `/`. Windows users type `.\plates\`. */
export function tidyPath(path: string, context: z.RefinementCtx): string {
  const steps = path.split(/[\\/]+/).filter((step) => step !== "" && step !== ".");
  if (/^([\\/]|[A-Za-z]:)/.test(path) || steps.includes("..")) {
    const remedy = "Give a path within it, and the folder itself with -o.";
    reject(context, `is ${quote(path)}, which leads out of the output folder.`, { code: "bad-value", remedy });
  } else if (/[<>:"|?*\p{Cc}]/u.test(path.replace(/<<[\w.]+>>|:\d+\}/g, ""))) {
    reject(context, `is ${quote(path)}, which Windows does not allow.`, {
      code: "bad-value",
      remedy: 'Leave out < > : " | ? and *.',
    });
  }
  return steps.join("/");
}
