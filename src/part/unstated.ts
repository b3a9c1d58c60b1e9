import type { Header } from "./part.js";

/** Work that an NC file holds, and a drawing may have no way to show. `faces` are all but v. */
export type UnstatedWork =
  | "faces"
  | "bevels"
  | "notches"
  | "holeDetails"
  | "popMarks"
  | "marks"
  | "stamps"
  | "stampModes"
  | "bends"
  | "sawCuts"
  | "blocks"
  | "references";

/** What a part's file does not say, so that the part has only a default for it. `origin` is where its zero lies. */
export type Unstated = keyof Header | UnstatedWork | "origin";
