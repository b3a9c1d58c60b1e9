import { findSection } from "../catalog/find-section.js";
import type { Section } from "../catalog/section.js";
import type { SectionDefinition } from "../catalog/section-definition.js";
import { createPlane, type Frame, toLocalFrame, toLocalPlane } from "../geometry/vector.js";
import { groupBy } from "../lists.js";
import type { Model, ModelPart } from "../model/model.js";
import { sum } from "../numbers.js";
import { listBoltSolids } from "./model-bolts.js";
import { buildEnvelope, buildStock, readPolygon } from "./model-stock.js";
import type { Solid, Workshop } from "./workshop.js";

export interface ModelSolidOptions {
  readonly holeClearance?: number;
  readonly sections?: readonly SectionDefinition[];
}

export interface ModelSolid {
  readonly solid: Solid;
  /** Its fillets, junctions and tube corners, which DSTV does not place. */
  readonly mask: Solid;
}

/** Builds one object of a model, as seen from a frame in the world. */
export type BuildModelSolid = (shop: Workshop, source: ModelPart, view: Frame) => ModelSolid;

/** What a part cut leaves loose is scrap, if it is at most a quarter of the rest. */
function dropScrap(shop: Workshop, solid: Solid): Solid {
  const [main, ...loose] = shop.split(solid);
  return main && sum(loose.map((piece) => piece.volume())) <= main.volume() / 4 ? main : solid;
}

/** The model's objects as solids, by plain booleans. Nothing here knows of faces or contours. */
export function createModelBuilder(model: Model, options: ModelSolidOptions = {}): BuildModelSolid {
  const sections = [...(model.sections ?? []), ...(options.sections ?? [])];
  const getSection = ({ profile }: ModelPart): Section => findSection(profile, model.units, sections);
  const byId = new Map(model.parts.map((part) => [part.id, part]));
  const boltsOf = groupBy(
    (model.bolts ?? []).flatMap((group) => group.parts.map((id) => ({ id, group }))),
    ({ id }) => id,
  );
  return (shop, source, view) => {
    const { id, cuts = [] } = source;
    const stock = buildStock(shop, source, getSection(source), view);
    const lines = cuts.flatMap((cut) =>
      cut.type === "line" ? toLocalPlane(view, createPlane(cut.point, cut.normal)) : [],
    );
    const cutters = cuts.flatMap((cut) => {
      if (cut.type === "polygon") {
        const { frame, loop } = readPolygon(cut.points);
        return shop.prism(shop.area([loop]), -cut.depth / 2, cut.depth / 2, toLocalFrame(view, frame));
      }
      if (cut.type !== "part") return [];
      const other = byId.get(cut.part) as ModelPart;
      // The hair parts steel that would hang on by a face that lies flush.
      return buildEnvelope(shop, other, getSection(other), (cut.clearance ?? 0) + 0.001, view);
    });
    const cut = shop.subtract(shop.trim(stock.solid, lines), cutters);
    const kept = cuts.some(({ type }) => type === "part") ? dropScrap(shop, cut) : cut;
    const holes = (boltsOf.get(id) ?? []).flatMap(({ group }) =>
      listBoltSolids(shop, { solid: kept, walls: stock.walls }, id, group, options.holeClearance ?? 0, view),
    );
    return { solid: shop.subtract(kept, holes), mask: stock.mask };
  };
}
