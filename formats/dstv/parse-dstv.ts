import { createWarning, type Diagnostic, isError, locate, quote, ShopfileError } from "../../src/diagnostic.js";
import { formatPoint } from "../../src/geometry/point.js";
import { around } from "../../src/lists.js";
import { windContour } from "../../src/part/contour.js";
import {
  type Comment,
  type Contour,
  createFaces,
  type Extras,
  type Face,
  type FaceWork,
  type Mark,
  type Part,
} from "../../src/part/part.js";
import { splitKeyhole } from "../../src/part/split-keyhole.js";
import { type ValidateOptions, validatePart } from "../../src/part/validate-part.js";
import type { DecodedText } from "../text/unicode.js";
import { checkBlockCodes } from "./block-codes.js";
import { type ContourCode, type Dialect, isDialectComment, readDialect } from "./dialect.js";
import { type HeaderFieldName, type HeaderOrder, parseHeaderOrder } from "./header-fields.js";
import { findByLetter, MARK_CODES } from "./letters.js";
import { createNameComment, needsNameComment } from "./name-comment.js";
import { type Body, readBody } from "./read-body.js";
import { type ArcSigns, getArcSign, readClosedPath, readOpenPath } from "./read-contours.js";
import { type HeaderReading, readHeader } from "./read-header.js";
import { type Block, HEADER_LINES, type Records, readRecords } from "./records.js";

export interface DstvReadOptions {
  /** Named in messages. Where no comment tells which header line is the mark, the file's name can. */
  readonly file?: string;
  /** The header's lines by field number or name, such as `"1 2 4 3 5-24"`. Default: worked out from the header. */
  readonly headerOrder?: string | HeaderOrder;
  /** Default: `auto`. */
  readonly arcSigns?: ArcSigns;
  /** For AK alone. Default: `arcSigns`. */
  readonly outerArcSigns?: ArcSigns;
  /** For IK alone. Default: `arcSigns`. */
  readonly innerArcSigns?: ArcSigns;
}

type BlockSigns = Readonly<Record<ContourCode | "marks", ArcSigns>>;

export interface PartReading {
  readonly part: Part;
  /** Warnings. A file with an error throws `ShopfileError` instead. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Is shown a part as it was read, even one that is then refused, with the way to its lines. */
export type PartListener = (part: Part, lines: ValidateOptions) => void;

function readFace(body: Body, face: Face, signs: BlockSigns, diagnostics: Diagnostic[]): FaceWork {
  const { paths, holes, stamps } = body.faces[face];
  const outlineLines = paths.filter(({ code }) => code === "AK").map(({ lines }) => lines);
  const getSigns = (code: string): ArcSigns => (code === "AK" || code === "IK" ? signs[code] : signs.marks);
  const firstArc = paths
    .filter(({ code }) => getSigns(code) === "auto")
    // Two half arcs make the same circle under either sign.
    .flatMap(({ code, lines }) =>
      code === "IK" && lines.length === 3 && lines[0]?.radius === lines[1]?.radius ? [] : lines,
    )
    .find(({ radius }) => radius !== 0);
  const byWinding = getArcSign(face, outlineLines, "auto");
  if (firstArc && byWinding < 0 && outlineLines.length === 0) {
    const cause = `Face ${face} has no outline to show how its radii are signed, so they were read as seen from outside.`;
    const remedy = "Check the arcs, or state their signs with --arc-signs.";
    diagnostics.push(createWarning("arc-sign", cause, remedy, { line: firstArc.line }));
  }
  const [outlines, openings, marks]: [Contour[], Contour[], Mark[]] = [[], [], []];
  const known = new Set<string>();
  for (const { code, lines } of paths) {
    const trustsNotches = getSigns(code) === "auto";
    const sign = trustsNotches ? byWinding : getArcSign(face, outlineLines, getSigns(code));
    const context = { sign, trustsNotches, diagnostics };
    const method = findByLetter(MARK_CODES, code);
    if (method) {
      marks.push({ method, ...readOpenPath(lines, context) });
      continue;
    }
    const asWritten = readClosedPath(lines, context);
    const contour = { ...asWritten, vertices: windContour(asWritten.vertices, code === "AK" ? 1 : -1) };
    if (code === "AK" && outlineLines.length > 1) {
      const key = JSON.stringify(contour);
      if (known.has(key)) {
        const cause = `This outline of face ${face} repeats an earlier one exactly.`;
        diagnostics.push(createWarning("outline-repeated", cause, "It is read once.", { line: lines[0]?.line }));
        continue;
      }
      known.add(key);
    }
    const line = lines[0]?.line ?? 0;
    const keep = (list: Contour[], vertices: Contour["vertices"]): void => {
      const kept = { ...contour, vertices };
      body.lineOf.set(kept, line);
      list.push(kept);
    };
    const keyhole = code === "AK" ? splitKeyhole(contour.vertices) : undefined;
    keep(code === "AK" ? outlines : openings, keyhole?.outline ?? contour.vertices);
    for (const opening of keyhole?.openings ?? []) {
      const cause = `The outline of face ${face} runs round an opening at ${formatPoint(around(opening, 0))}, and back the way it came.`;
      const remedy = "That is read as an inner contour, and the way to it is not cut.";
      diagnostics.push(createWarning("contour-turns-back", cause, remedy, { line }));
      keep(openings, opening);
    }
  }
  return { outlines, openings, holes, marks, stamps };
}

function listHeaderComments(block: Block, { header, surplus }: HeaderReading): Comment[] {
  const comments = [block, ...block.rows].flatMap(({ comments = [] }, index) =>
    comments.map((text) => ({ text, block: "ST", row: index - 1 })),
  );
  const unplaced = surplus.map(({ text }) => ({ text: `** ${text.trim()}`, block: "ST", row: HEADER_LINES }));
  // The comment that the writer makes by itself is no extra.
  const own = comments.find(({ row }) => row === 0);
  const others = comments.filter((comment) => comment !== own);
  const isOwn = own?.text === createNameComment(header.mark).text && needsNameComment(header, others);
  return [...(isOwn ? others : comments), ...unplaced];
}

function createExtras(records: Records, reading: HeaderReading, body: Body, encoding: string | undefined): Extras {
  const comments = [
    ...listHeaderComments(records.header, reading),
    ...body.comments,
    ...records.commentsBeforeEnd.map((text) => ({ text, block: "EN", row: -1 })),
    ...records.commentsAfterEnd.map((text) => ({ text, block: "EN", row: 0 })),
  ].filter(({ text }) => !isDialectComment(text));
  return {
    ...(comments.length > 0 && { comments }),
    ...(body.rawBlocks.length > 0 && { blocks: body.rawBlocks }),
    ...(encoding && { encoding }),
  };
}

function warnOverruled(what: string): Diagnostic {
  const cause = `A comment in the file states ${what}, but the options say otherwise and were followed.`;
  return createWarning("comment-overruled", cause, "Read it without that option, unless the comment is wrong.");
}

function chooseOrder(
  stated: Dialect,
  { headerOrder }: DstvReadOptions,
  diagnostics: Diagnostic[],
): HeaderOrder | undefined {
  if (headerOrder === undefined) return stated.order;
  const order = parseHeaderOrder(headerOrder);
  if (stated.order && stated.order.join() !== order.join()) diagnostics.push(warnOverruled("the header's order"));
  return order;
}

function chooseSigns({ flipped }: Dialect, options: DstvReadOptions, diagnostics: Diagnostic[]): BlockSigns {
  const { arcSigns = "auto", outerArcSigns = arcSigns, innerArcSigns = arcSigns } = options;
  const choose = (code: ContourCode, asked: ArcSigns): ArcSigns => {
    if (!flipped.includes(code)) return asked;
    if (asked === "mirrored") diagnostics.push(warnOverruled(`that the radii of ${code} are flipped`));
    return asked === "auto" ? "plain" : asked;
  };
  return { AK: choose("AK", outerArcSigns), IK: choose("IK", innerArcSigns), marks: arcSigns };
}

function readPart(
  { text, encoding }: DecodedText,
  options: DstvReadOptions,
  diagnostics: Diagnostic[],
  onPart?: PartListener,
): Part {
  const stated = readDialect(text);
  const [order, signs] = [chooseOrder(stated, options, diagnostics), chooseSigns(stated, options, diagnostics)];
  const records = readRecords(text);
  diagnostics.push(...records.diagnostics);
  for (const found of checkBlockCodes(records, order?.length)) diagnostics.push(found);
  const hasOnlyFaceV = records.blocks.every(({ rows }) => rows.every((row) => !/^\s*[ou][\s\d.+-]/i.test(row.text)));
  const stem = options.file?.replace(/^.*[\\/]/, "").replace(/\.[^.]*$/, "");
  const hasOutline = records.blocks.some(({ code }) => code === "AK");
  const reading = readHeader(records.header, { order, code: stated.code, stem, hasOnlyFaceV, hasOutline }, diagnostics);
  const [surplus] = reading.surplus;
  if (surplus && !order) {
    const cause = `The header has more lines than fields, from ${quote(surplus.text)} on.`;
    diagnostics.push(createWarning("header-too-long", cause, "They are kept as comments.", { line: surplus.line }));
  }
  const body = readBody(records.blocks, reading.header.code === "B" ? "v" : undefined);
  const faces = createFaces((face) => readFace(body, face, signs, diagnostics));
  const extras = createExtras(records, reading, body, encoding);
  const part = {
    header: reading.header,
    faces,
    bends: body.bends,
    sawCuts: body.sawCuts,
    ...(Object.keys(extras).length > 0 && { extras }),
  };
  const findLine = (item: object | string): number | undefined =>
    typeof item === "string" ? reading.rows[item as HeaderFieldName]?.line : body.lineOf.get(item);
  for (const found of validatePart(part, { findLine })) diagnostics.push(found);
  onPart?.(part, { findLine });
  return part;
}

/** Reads and validates a decoded DSTV file. */
export function parseDstv(source: DecodedText, options: DstvReadOptions = {}, onPart?: PartListener): PartReading {
  const diagnostics = [...source.diagnostics];
  try {
    const part = readPart(source, options, diagnostics, onPart);
    if (!diagnostics.some(isError)) return { part, diagnostics: locate(diagnostics, { file: options.file }) };
  } catch (thrown) {
    if (!(thrown instanceof ShopfileError) || thrown.name === "UsageError") throw thrown;
    diagnostics.push(...thrown.diagnostics);
  }
  throw new ShopfileError(locate(diagnostics, { file: options.file }));
}
