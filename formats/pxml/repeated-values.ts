import { round } from "../../src/numbers.js";
import type { Panel } from "../../src/precast/panel.js";

function padCode(code: string | undefined, width: number): string {
  return /^\d*$/.test(code ?? "") ? (code ?? "").padStart(width, "0") : (code ?? "");
}

/** Codes keep the zeros that they have in Unitechnik. */
export function listProductCodes({
  transport,
  addition,
}: Pick<Panel, "transport" | "addition">): Record<string, string> {
  return {
    StackNo: padCode(transport.unit, 5),
    StackingSequence: padCode(transport.sequence, 3),
    StackingLevel: padCode(transport.level, 3),
    AdditionInfo: padCode(addition, 2),
    UnloadingInfo: padCode(transport.unloading, 2),
    TransportInfo: padCode(transport.means, 2),
  };
}

/** What a Slab of real files says again after its Product, or always has. */
export function listRepeatedValues(
  panel: Pick<Panel, "name" | "transport" | "addition" | "location">,
): Record<string, string> {
  const codes = listProductCodes(panel);
  const coordinates = panel.location
    .flat()
    .map((value) => round(value, 0))
    .map((value) => (value < 0 ? "-" : "") + String(Math.abs(value)).padStart(6, "0"));
  return {
    SlabNo: panel.name,
    ProductAddition: codes.AdditionInfo as string,
    ProductionWay: "00",
    NumberOfMeansOfTransport: codes.StackNo as string,
    TransportSequence: codes.StackingSequence as string,
    PileLevel: codes.StackingLevel as string,
    TypeOfUnloading: codes.UnloadingInfo as string,
    MeansOfTransport: codes.TransportInfo as string,
    SlabType: "00",
    ProjectCoordinates: coordinates.join(" "),
  };
}
