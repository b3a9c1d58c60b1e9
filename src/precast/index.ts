/** Precast elements: plain values and pure functions, which also run in a browser. See docs/library.md. */
export type { CastUnit } from "../model/cast-unit.js";
export { derivePanels } from "./cast/create-caster.js";
export type { UnitPanels } from "./cast/finish-panels.js";
export { drawPanels, type PanelDrawOptions } from "./draw-panels.js";
export { listSchedule } from "./list-schedule.js";
export { getPanelSize, type PanelSize } from "./measures.js";
export type { PrecastOptions } from "./options.js";
export type { Bar, Cutout, Figure, Girder, Mesh, MountPart, Panel, PanelLayer, PanelOrder } from "./panel.js";
export { fitPanel, type PanelFitting } from "./rules/fit-panel.js";
export type { ScheduleItem } from "./schedule.js";
export type { ScheduleOptions } from "./schedule-mesh.js";
