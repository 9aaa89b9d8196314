// The shapes in which a generator's output goes to a statistical test.

import type { Random } from "burst-rng";

type Class = typeof Random;
/** Gives the next words of a stream. Each call may overwrite the last one's. */
export type Words = () => Uint32Array;

/** The words in one call, at least. */
const CHUNK = 2 ** 16;

function splitTree(root: Random, leaves: number): Random[] {
  const all = [root];
  while (all.length < leaves)
    all.push(...all.slice(0, leaves - all.length).map((rng) => rng.split()));
  return all;
}

/** A word of each generator in turn. */
function interleave(generators: Random[]): Words {
  const rounds = Math.max(64, Math.ceil(CHUNK / generators.length));
  const column = new Uint32Array(rounds);
  const out = new Uint32Array(rounds * generators.length);
  return () => {
    if (generators.length === 1) return generators[0].fill(out);
    generators.forEach((rng, first) => {
      rng.fill(column);
      for (let i = 0; i < rounds; i++) out[first + i * generators.length] = column[i];
    });
    return out;
  };
}

/** The first word of index 0, then that of index 1, and so on without end. */
function firstWords(Class: Class, seed: string): Words {
  const indices = Float64Array.from({ length: CHUNK }, (_, i) => i - CHUNK);
  const out = new Uint32Array(CHUNK);
  return () => {
    for (let i = 0; i < CHUNK; i++) indices[i] += CHUNK;
    return Class.fillFromIndex(out, indices, seed);
  };
}

/** The first words of the seeds `[seed, x, y]`, row by row over a grid that is 256 wide. */
function neighbours(Class: Class, seed: string): Words {
  const out = new Uint32Array(CHUNK);
  let cell = 0;
  return () => {
    for (let at = 0; at < CHUNK; at += 4, cell++) {
      const rng = new Class([seed, (cell % 256) - 128, Math.floor(cell / 256) - 128]);
      for (let i = 0; i < 4; i++) out[at + i] = rng.nextUInt();
    }
    return out;
  };
}

export const FORMS: Record<string, (Class: Class, seed: string, streams: number) => Words> = {
  single: (Class, seed) => interleave([new Class(seed)]),
  index: (Class, seed, streams) =>
    interleave(Array.from({ length: streams }, (_, index) => Class.createFromIndex(index, seed))),
  split: (Class, seed, streams) => interleave(splitTree(new Class(seed), streams)),
  first: firstWords,
  grid: neighbours,
};
