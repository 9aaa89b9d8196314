// How results are worded, on the console and in the manual.

export const figure = (x) => String(Number(x.toPrecision(x < 1 ? 2 : 3)));

/** `meets(target)` says whether the result is at least as good as the target. */
function verdict({ reach, aim }, unit, meets) {
  const part = (label, target) =>
    target && `${label} ${figure(target)}${unit} ${meets(target) ? "met" : "missed"}`;
  return [part("floor", reach), part("aim", aim)].filter(Boolean).join(", ");
}

export function speedCells(row) {
  const { work, rival, ours, theirs, ratio } = row;
  const targets = verdict(row, "×", (target) => ratio >= target);
  return [work, rival, figure(ours), figure(theirs), `${figure(ratio)}×`, targets];
}

export function footprintCells(row) {
  const { what, value, unit } = row;
  const targets = verdict(row, "", (target) => value <= target).replace("floor", "limit");
  return [what, `${figure(value)} ${unit}`, targets];
}

export const SPEED_HEADINGS = ["Work", "Beside", "Our ns", "Its ns", "Ratio", "Targets"];
