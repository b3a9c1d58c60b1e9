/** The lines of Unitechnik 6.0, as real files have them. See docs/unitechnik.md. */
import type { InferredField } from "../../src/precast/inferred-fields.js";

/** A text; an unsigned, signed or decimal number; a code of digits, kept as text; hexadecimal digits. */
export type Form = "A" | "U" | "S" | "F" | "C" | "X";

export interface Field {
  /** A field whose meaning is unknown has none, and is kept as it was read. */
  readonly name?: string;
  readonly form: Form;
  /** Counted from 0. */
  readonly start: number;
  readonly width: number;
  readonly decimals: number;
  /** The name by which the settings allow a field that is only inferred. */
  readonly inferred?: InferredField;
  /** What real files have there. */
  readonly usual: string;
  /** Whether a blank there can pass for the usual value. */
  readonly isOptional: boolean;
}

export interface Layout {
  readonly key: string;
  /** For messages. */
  readonly title: string;
  readonly fields: readonly Field[];
  readonly width: number;
}

const SPEC = /^(?:(\w+):)?([AUSFCX])(\d+)(?:\.(\d))?(?:=(\w+))?(?:(\?)(\w+)?)?$/;

function getZero(form: Form, width: number, decimals: number): string {
  if (form === "A") return "";
  return form === "S" ? "+".padEnd(width, "0") : (0).toFixed(decimals).padStart(width, "0");
}

/**
 * Each field is `name:form`, then `=usual` unless that is zero, then `?` if it may be blank, or `?name` if it is
 * inferred.
 */
function define(key: string, title: string, specs: string): Layout {
  let start = 0;
  const fields = specs.split(/\s+/).map((spec): Field => {
    const [, name, letter, digits, places = "0", usual, optional, inferred] = SPEC.exec(spec) as RegExpExecArray;
    const [form, width, decimals] = [letter as Form, Number(digits), Number(places)];
    start += width + 1;
    return {
      name,
      form,
      start: start - width - 1,
      width,
      decimals,
      inferred: inferred as InferredField | undefined,
      usual: usual ?? getZero(form, width, decimals),
      isOptional: !name || Boolean(optional),
    };
  });
  return { key, title, fields, width: start - 1 };
}

function defineTexts(title: string, specs: string): Layout[] {
  return specs.split(/\s+/).map((spec) => define(spec, title, spec));
}

function defineAddress(who: string): string {
  return ["Name:A25", "Street:A25", "PostCode:A8", "Town:A25"].map((spec) => `${who}${spec}?${who}`).join(" ");
}

export const VERSION = "600";

export const ORDER = define("order", "HEADER's first line", "order:A20 A19 productCode:C2? A2");
export const ORDER_TEXTS = defineTexts(
  "HEADER's texts",
  `text1:A20?projectTexts text2:A20?projectTexts text3:A20?projectTexts text4:A20
  ${defineAddress("site")} ${defineAddress("owner")} date:A10 author:A40`,
);
export const ORDER_END = define("orderEnd", "HEADER's last line", "U1 slabCount:U2=01?slabCount U3");

export const IDENTITY = define(
  "identity",
  "SLABDATE's first line",
  `name:A15 U1 U2 U2 U2 U3 unit:C5?transportUnit sequence:C3?transportSequence level:C3?pileLevel
  unloading:C2?unloading means:C2?transportMeans exposure:A40?exposure`,
);
export const QUANTITIES = define(
  "quantities",
  "SLABDATE's line of quantities",
  "area:F6.3? U3 U2 A8=00000000 F5.3 weight:F7.1? thickness:U4 U3 U3 U3 U3 U3 productionThickness:U4?",
);
export const LAYER = define(
  "layer",
  "a layer",
  "number:U2? kind:C2?layerKind thickness:U3 grade:A20 density:F5.3? volume:F7.1 name:A20",
);
export const SIZE = define(
  "size",
  "SLABDATE's line of sizes",
  "length:U5? width:U5? left:S5? right:S5? bottom:S5?projectionBottom top:S5? U1 U5 U1 U5 U6 U6 S3 S3",
);
export const PIECES = define("pieces", "SLABDATE's line of pieces", "A13 quantity:U4=0001?quantity U4 U2 A30");
export const LOCATION = define(
  "location",
  "SLABDATE's place in the building",
  "x1:S7? y1:S7? z1:S7? x2:S7? y2:S7? z2:S7? x3:S7? y3:S7? z3:S7?",
);
export const PILE = define("pile", "SLABDATE's place in the pile", "S6 S6 S6 U3");
export const SLAB_TEXTS = defineTexts(
  "SLABDATE's texts",
  "text1:A20?slabTexts text2:A20?slabTexts text3:A20?slabTexts text4:A20?slabTexts",
);

export const CONTOUR = define("contour", "a contour's first line", "number:U2? U2 lines:U2?");
export const CUTOUT = define("cutout", "a cutout's first line", "number:U2? area:F6.3? name:A40 lines:U2?");
export const MOST_POINTS = 5;
/** By the number of its points. */
export const POLYLINES = new Map(
  [2, 3, 4, 5].map((count) => {
    const points = [2, 3, 4, 5].slice(0, count - 1).map((at) => `x${at}:S6 y${at}:S6 attribute${at}:X4`);
    return [count, define("P", `a line of ${count} points`, `letter:A1 points:U1 x1:S6 y1:S6 ${points.join(" ")}`)];
  }),
);
export const STROKE = define("S", "a stroke", "letter:A1 x1:S6 y1:S6 x2:S6 y2:S6 attribute2:X4");
export const CIRCLE = define("K", "a circle", "letter:A1 x:S6 y:S6 radius:U5 attribute:X4");

export const MOUNT = define("mount", "a mount part's first line", "number:U3? U3 U3 article:A10?mountArticle name:A40");
export const MOUNT_TEXTS = defineTexts("a mount part's texts", "text1:A20 text2:A20?mountText2");
export const MOUNT_PLACE = define(
  "mountPlace",
  "a mount part's place",
  "area:F6.3? height:U3 x:S6 y:S6 z:S6 U4 direction:U3?mountDirection length:U5? width:U5? lines:U2?",
);

export const BAR = define(
  "bar",
  "a bar's first line",
  `number:U3? U3 type:U1 grade:A10 count:U5 diameter:U3 length:U5 x:S6 y:S6 spacing:S6 angle:S4
  article:A10?barArticle isManual:U1?barManual`,
);
export const BAR_DETAIL = define(
  "barDetail",
  "a bar's second line",
  "spacerType:U3?spacers mandrel:U3 isHooked:C3? spacerStart:U5?spacers spacerPitch:U5?spacers z:U5 shape:C3",
);
export const HOOKS = define(
  "hooks",
  "a bar's hooks",
  "startForm:U3 startA:U5 startB:U5 U5 U5 U3 endForm:U3 endA:U5 endB:U5 U5 U5 U3 S4",
);

export const GIRDER = define(
  "girder",
  "a girder's first line",
  `number:U3? U3 count:U5=00001?girderCount name:A10 length:U5 x:S6 y:S6 spacing:S6?girderCount angle:S4
  isManual:U1=1?girderManual`,
);
export const GIRDER_DETAIL = define(
  "girderDetail",
  "a girder's second line",
  "U3 U3 height:U3 weight:F6.3? topChord:U2 code:U3 z:U5 U3",
);

export const REINFORCEMENT = define("reinforcement", "REFORCEM's line", "A24 U1=1");
export const MESH = define(
  "mesh",
  "a mesh's first line",
  "number:U2? x:S6 y:S6 z:S6 U1 U1 name:A20 length:U5? width:U5? U1",
);
export const MESH_TEXTS = defineTexts("a mesh's texts", "text1:A20?meshTexts text2:A20?meshTexts");

/** The key of an unknown field in a value's extras. */
export function getSpareKey({ key }: Layout, { start }: Field): string {
  return `${key}.${start + 1}`;
}
