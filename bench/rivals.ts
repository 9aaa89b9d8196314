// The loops that a user would write without this package.

import type { Contest } from "./measure.js";

type Numbers = { length: number; [index: number]: number };

export const COUNT = 2 ** 20;

export function mathRandom(array: Float32Array): void {
  for (let i = 0; i < array.length; i++) array[i] = Math.random();
}

let loops = 0;

/** A loop compiled afresh for each `next`: a shared one would stop inlining after the first. */
export function loopOver(array: Numbers, next: (i: number) => number): () => void {
  const loop = new Function(
    "next",
    `return (array) => { for (let i = 0; i < array.length; i++) array[i] = next(i); }; // ${loops++}`,
  )(next);
  return () => loop(array);
}

/** Calls `work` this many times. */
export function repeat(turns: number, work: () => unknown): () => void {
  return () => {
    for (let i = 0; i < turns; i++) work();
  };
}

/** Marsaglia's polar method, which keeps both normals of each pair. */
export function polarNormals(array: Float32Array | Float64Array): void {
  for (let i = 0; i < array.length;) {
    const x = 2 * Math.random() - 1;
    const y = 2 * Math.random() - 1;
    const squared = x * x + y * y;
    if (squared >= 1 || squared === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(squared)) / squared);
    array[i++] = x * scale;
    array[i++] = y * scale;
  }
}

const sfc32State = Int32Array.of(1, 2, 3, 4);

/** Chris Doty-Humphrey's sfc32, from PractRand, with its state in local variables. */
function sfc32Run(array: Float32Array, count: number): void {
  let a = sfc32State[0];
  let b = sfc32State[1];
  let c = sfc32State[2];
  let counter = sfc32State[3];
  for (let i = 0; i < count; i++) {
    const word = (((a + b) | 0) + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    array[i] = (word >>> 8) / 0x1000000;
  }
  sfc32State[0] = a;
  sfc32State[1] = b;
  sfc32State[2] = c;
  sfc32State[3] = counter;
}

let warm = false;

export function sfc32(array: Float32Array): void {
  // Short runs first: Chromium boxes the state of a loop that it optimises while it is running.
  if (!warm) for (let i = 0; i < 100_000; i++) sfc32Run(array, 16);
  warm = true;
  sfc32Run(array, array.length);
}

export function cryptoBytes(bytes: Uint8Array<ArrayBuffer>): void {
  for (let at = 0; at < bytes.length; at += 65536) {
    crypto.getRandomValues(bytes.subarray(at, at + 65536));
  }
}

/** Compiled afresh too, so that it meets only one type of array. */
export function fisherYates(array: Numbers): () => void {
  const shuffle = new Function(
    "array",
    `for (let last = array.length - 1; last > 0; last--) {
      const other = Math.floor(Math.random() * (last + 1)), held = array[last];
      array[last] = array[other];
      array[other] = held;
    } // ${loops++}`,
  );
  return () => shuffle(array);
}

/** A contest with one rival. A small call is repeated, so that the timer can see it. */
export function beside(
  count: number,
  ours: () => unknown,
  name: string,
  theirs: () => unknown,
  floor?: number,
  elsewhere = floor,
): Contest {
  const turns = Math.ceil(4096 / count);
  return {
    count: count * turns,
    ours: repeat(turns, ours),
    rivals: [{ name, run: repeat(turns, theirs), floor, elsewhere }],
  };
}
