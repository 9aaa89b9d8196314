// Finds the extremes of the two lists of parameters of `fillEach`, by which the facade checks them
// all.

import { EACH_A, EACH_B, SCRATCH, Survey } from "../abi/core";
import { splat, sub } from "../math/simd";
import { roundUp } from "./floats";

function note(name: Survey, x: v128): void {
  const at = SCRATCH + 8 * name;
  store<f64>(at, max(load<f64>(at), max(f64x2.extract_lane(x, 0), f64x2.extract_lane(x, 1))));
}

/**
 * Raises the doubles at `SCRATCH`, which `Survey` lists, to take in `count` more parameters. With
 * `areFloatBounds`, a pair is unsound unless it is equal or has a Float32 between them.
 */
export function survey(count: i32, areFloatBounds: bool): void {
  // An odd list repeats its first entry.
  store<f64>(8 * count, load<f64>(EACH_A), EACH_A);
  store<f64>(8 * count, load<f64>(EACH_B), EACH_B);
  let highA = splat<f64>(-Infinity),
    highB = highA,
    longest = highA;
  let lowA = splat<f64>(Infinity),
    lowB = lowA,
    shortest = lowA;
  let areNumbers = i32x4.splat(-1),
    isWholeA = areNumbers,
    isWholeB = areNumbers;
  for (let at: usize = 0; at < <usize>(8 * count); at += 16) {
    const a = v128.load(at, EACH_A);
    const b = v128.load(at, EACH_B);
    highA = f64x2.pmax(highA, a);
    lowA = f64x2.pmin(lowA, a);
    highB = f64x2.pmax(highB, b);
    lowB = f64x2.pmin(lowB, b);
    longest = f64x2.pmax(longest, sub<f64>(b, a));
    shortest = f64x2.pmin(shortest, sub<f64>(b, a));
    areNumbers = v128.and(areNumbers, v128.and(f64x2.eq(a, a), f64x2.eq(b, b)));
    isWholeA = v128.and(isWholeA, f64x2.eq(a, f64x2.floor(a)));
    isWholeB = v128.and(isWholeB, f64x2.eq(b, f64x2.floor(b)));
  }
  let isSound = i64x2.all_true(areNumbers);
  for (let at: usize = 0; areFloatBounds && at < <usize>(8 * count); at += 8) {
    const a = load<f64>(at, EACH_A);
    const b = load<f64>(at, EACH_B);
    if (a < b && roundUp<f32>(a) >= b) isSound = false;
  }
  note(Survey.HighestA, isSound ? highA : splat<f64>(NaN));
  note(Survey.MinusLowestA, f64x2.neg(lowA));
  note(Survey.HighestB, highB);
  note(Survey.MinusLowestB, f64x2.neg(lowB));
  note(Survey.LongestGap, longest);
  note(Survey.MinusShortestGap, f64x2.neg(shortest));
  note(Survey.HasFractionA, splat<f64>(i64x2.all_true(isWholeA) ? 0 : 1));
  note(Survey.HasFractionB, splat<f64>(i64x2.all_true(isWholeB) ? 0 : 1));
}
