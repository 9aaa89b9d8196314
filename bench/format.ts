// Results, and how they are worded.

import type { Targets, Timing } from "./measure.js";

/** Its own figures are from a well-used process. */
export interface Speed extends Timing {
  host: string;
  group: string;
  /** The ratio in a fresh one. */
  fresh?: number;
}

/** Its targets are upper limits. */
export interface Footprint extends Targets {
  host: string;
  what: string;
  unit: string;
  value: number;
}

export interface Results {
  cpu: string;
  speeds: Speed[];
  footprints: Footprint[];
}

/** Where whole runs are saved. */
export const RUNS = "build/runs";

export const figure = (x?: number): string =>
  x === undefined ? "" : String(Number(x.toPrecision(x < 10 ? 2 : 3)));
export const times = (ratio?: number): string => (ratio === undefined ? "" : `${figure(ratio)}×`);

/** `meets(target)` says whether the result is at least as good as the target. */
export function verdict({ floor, aim }: Targets, meets: (target: number) => boolean): string {
  const part = (label: string, target?: number): string[] =>
    target === undefined ? [] : [`${label} ${target} ${meets(target) ? "met" : "MISSED"}`];
  return [...part("required", floor), ...part("aim", aim)].join(", ");
}

export const SPEED_HEADINGS = ["Work", "Beside", "Our ns", "Its ns", "Well-used", "Fresh"];

export function speedCells({ work, rival, ours, theirs, ratio, fresh }: Speed): string[] {
  return [work, rival ?? "", figure(ours), figure(theirs), times(ratio), times(fresh)];
}

export function footprintCells({ what, value, unit }: Footprint): string[] {
  return [what, `${Number(value.toPrecision(3))} ${unit}`];
}
