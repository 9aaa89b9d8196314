// The shapes in which a generator's output goes to a statistical test.

function splitTree(root, leaves) {
  const all = [root];
  while (all.length < leaves)
    all.push(...all.slice(0, leaves - all.length).map((rng) => rng.split()));
  return all;
}

export const FORMS = {
  single: (Class, seed) => [new Class(seed)],
  index: (Class, seed, streams) =>
    Array.from({ length: streams }, (_, index) => Class.createFromIndex(index, seed)),
  split: (Class, seed, streams) => splitTree(new Class(seed), streams),
};

/** Returns a function that gives the next `rounds` words of each generator, taken in turn. */
export function interleave(generators, rounds) {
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
