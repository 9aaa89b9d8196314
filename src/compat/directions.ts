// Unity's directions and rotations. `round` rounds each operation to the type.

import type { Vector2, Vector3, Vector4 } from "../base/points.js";

type Rounding = (x: number) => number;
type Unit = () => number;

/** What the double `Math.PI / 2` falls short of the truth by. */
const QUARTER_REST = 6.123233995736766e-17;

/** For an angle from 0 to 2 pi, by Taylor series: hosts disagree on the last bits of their own. */
function cosineAndSine(angle: number, round: Rounding): Vector2 {
  const quarters = Math.round(angle / (Math.PI / 2));
  let x = angle;
  for (let i = 0; i < quarters; i++) x -= Math.PI / 2;
  x -= quarters * QUARTER_REST;
  let [cosine, sine] = [1, 1];
  for (let n = 18; n > 0; n -= 2) {
    cosine = 1 - (cosine * x * x) / (n * (n - 1));
    sine = 1 - (sine * x * x) / (n * (n + 1));
  }
  sine *= x;
  for (let i = 0; i < quarters; i++) [cosine, sine] = [-sine, cosine];
  return [round(cosine), round(sine)];
}

export function direction2(unit: Unit, round: Rounding): Vector2 {
  return cosineAndSine(2 * round(unit() * round(Math.PI)), round);
}

export function direction3(unit: Unit, round: Rounding): Vector3 {
  const z = round(unit() * 2 - 1);
  const ring = round(Math.sqrt(Math.max(round(1 - round(z * z)), 0)));
  const [x, y] = direction2(unit, round);
  return [round(ring * x), round(ring * y), z];
}

export function rotation(unit: Unit): Vector4 {
  const round = Math.fround;
  const [first, second] = [direction2(unit, round), direction2(unit, round)];
  const share = unit();
  const [i, j] = [round(Math.sqrt(1 - share)), round(Math.sqrt(share))];
  const parts = [i * first[1], i * first[0], j * second[1], j * second[0]];
  return parts.map((x) => round(parts[3] < 0 ? -x : x)) as Vector4;
}
