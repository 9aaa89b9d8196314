// Correct: values and end states printed by Haskell.

import * as P from "burst-rng/pure";
import { expect, test } from "vitest";
import examples from "../fixtures/stdgen-examples.json";
import printed from "../fixtures/stdgen.json";
import { times } from "../support/helpers.js";

// data Action = Code MyBool | Eat (Maybe Bool) | Sleep
const Action = P.union(
  P.record({ tag: P.constant("Code"), field: P.enumeration("MyTrue", "MyFalse") }),
  P.record({ tag: P.constant("Eat"), field: P.union(P.constant("Nothing"), P.Bool) }),
  P.record({ tag: P.constant("Sleep") }),
);
const Triple = P.viaFinite(P.tuple(P.Word8, P.Word8, P.Word8));

const showBool = (value) => (value ? "True" : "False");
const showAction = ({ tag, field = "" }) =>
  `${tag} ${typeof field === "boolean" ? `(Just ${showBool(field)})` : field}`.trim();

/** A value as this package holds it, from JSON or from Haskell's text. */
function read(type, value) {
  if (type === "Bool") return value === true || value === "True";
  if (type === "Char") return /^\d/.test(value) ? String.fromCodePoint(value) : value;
  if (/^(Word|Word64|Int|Int64|Integer)$/.test(type)) return BigInt(value);
  return type === "Float" ? Math.fround(value) : Number(value);
}

function stateOf(gen) {
  const [seed, gamma] = Array.from(new BigUint64Array(P.toSeed(gen).buffer), String);
  return { seed, gamma };
}

function repeat(count, draw, gen) {
  const values = times(Number(count), () => {
    const [value, next] = draw(gen);
    gen = next;
    return value;
  });
  return [values, gen];
}

const monadicShuffle = (list, gen) => P.withMutableGen(gen, (m) => P.uniformShuffleListM(list, m));
const upTo = (n) => times(Number(n), Number);
const withValues = ([values, gen], change) => [Array.from(values, change), gen];

// Each takes the generator and the case's arguments. It gives the values, the generator after them,
// and the name of the values' type unless they are to be compared as text.
const PRINTED = {
  mkStdGen: (gen) => [[], gen],
  split: (gen) => [P.splitGen(gen).flatMap((half) => Object.values(stateOf(half))), gen],
  toSeed: (gen) => [P.toSeed(gen), gen],
  uniform(gen, type, count) {
    const list = P.uniformList({ ...P, Action, Triple }[type], Number(count), gen);
    if (type === "Triple") return withValues(list, (fields) => `Triple ${fields.join(" ")}`);
    return type === "Action" ? withValues(list, showAction) : [...list, type];
  },
  uniformR: (gen, type, count, ...range) => [
    ...P.uniformListR(
      P[type],
      Number(count),
      range.map((x) => read(type, x)),
      gen,
    ),
    type,
  ],
  random: (gen, type, count) => [...repeat(count, (g) => P.random(P[type], g), gen), type],
  uniformShuffleList: (gen, n) => P.uniformShuffleList(upTo(n), gen),
  uniformShuffleListM: (gen, n) => monadicShuffle(upTo(n), gen),
  uniformByteString: (gen, n) => P.uniformByteString(Number(n), gen),
  fromList: (gen, count, ...weights) =>
    P.runRand(P.replicate(Number(count), P.fromList(weights.map((w, i) => [i, Number(w)]))), gen),
  pick: (gen, count, n) => P.runRand(P.replicate(Number(count), P.elements(upTo(n))), gen),
};
for (const type of ["Float", "Double"]) {
  for (const name of [`uniform${type}01`, `uniform${type}Positive01`]) {
    PRINTED[name] = (gen, count) => [...repeat(count, P[name], gen), type];
  }
}

test.each(printed.cases)("$call $args from $seed", ({ seed, call, args, ...vector }) => {
  const [values, gen, type] = PRINTED[call](P.mkStdGen(BigInt(seed)), ...args);
  if (type) expect(values).toEqual(vector.expect.map((value) => read(type, value)));
  else expect(Array.from(values, String)).toEqual(vector.expect);
  expect(stateOf(gen)).toEqual(vector.finalState);
});

const EXAMPLES = {
  uniform: (gen, { type, count }) => [...P.uniformList(P[type], count, gen), type],
  random: (gen, { type, count }) => PRINTED.random(gen, type, count),
  uniformR(gen, { type, lo, hi, count, skip = 0 }) {
    const range = [read(type, lo), read(type, hi)];
    const [values, next] = repeat(skip + count, (g) => P.randomR(P[type], range, g), gen);
    return [values.slice(skip), next, type];
  },
  uniformRTuple(gen, { fields, count }) {
    const range = ["lo", "hi"].map((end) => fields.map((field) => field[end]));
    return P.uniformListR(P.tuple(...fields.map(({ type }) => P[type])), count, range, gen);
  },
  uniformShuffleList: (gen, { list }) => P.uniformShuffleList(list, gen),
  uniformShuffleListM: (gen, { list }) => monadicShuffle(list, gen),
  uniformByteString: (gen, { length }) => P.uniformByteString(length, gen),
  toSeed: PRINTED.toSeed,
  uniformFinite: (gen, { count }) => withValues(P.uniformList(Action, count, gen), showAction),
  uniformViaFinite: (gen, { count }) => P.uniformList(Triple, count, gen),
  myCustomRandomList(gen) {
    const even = P.getRandom(P.Int8).map((x) => (x % 2 ? x + 1 : x));
    return P.runRand(
      P.getRandomR(P.Int, [5n, 10n]).flatMap((n) => P.replicate(Number(n), even)),
      gen,
    );
  },
};

test.each(examples.cases)("$haskell", ({ seed, call, args, finalState, ...vector }) => {
  const start =
    typeof seed === "string"
      ? P.mkStdGen(Number(seed))
      : P.fromSeed(new Uint8Array(BigUint64Array.of(seed.seed, seed.gamma).buffer));
  const [values, gen, type] = EXAMPLES[call](start, args);
  expect([...values]).toEqual(
    type ? vector.expect.map((value) => read(type, value)) : vector.expect,
  );
  if (finalState) expect(stateOf(gen)).toEqual(finalState);
});

test("the same examples through the iterators, strings and the global generator", () => {
  const take = (count, iterator) => times(count, () => iterator.next().value);
  expect(take(3, P.uniforms(P.Word16, P.mkStdGen(2023)))).toEqual([56342, 15850, 25292]);
  expect(take(3, P.uniformRs(P.Int, [10n, 100n], P.mkStdGen(2023)))).toEqual([32n, 86n, 21n]);
  expect(P.uniformShuffleList("ELVIS", P.mkStdGen(252))[0]).toBe("LIVES");
  P.setStdGen(P.mkStdGen(0));
  expect(times(2, () => P.randomIO(P.Int32))).toEqual([114794456, -1768545016]);
  P.setStdGen(P.mkStdGen(0));
  expect(times(2, () => P.randomRIO(P.Int, [2020n, 2100n]))).toEqual([2028n, 2044n]);
  P.setStdGen(P.mkStdGen(0));
  expect(P.getStdRandom((gen) => P.uniformListR(P.Int32, 5, [1, 6], gen))).toEqual([1, 1, 1, 4, 5]);
});

test("the genWord functions give the printed words of seed 0", () => {
  const first = (draw, ...args) => draw(...args, P.mkStdGen(0))[0];
  expect([P.genWord8, P.genWord16, P.genWord32, P.genWord64].map((draw) => first(draw))).toEqual([
    216,
    40920,
    114794456,
    10697439907134545880n,
  ]);
  expect([first(P.genWord32R, 2 ** 31), first(P.genWord64R, 10n)]).toEqual([1263211140, 8n]);
  expect(P.genWord64R(0n, P.mkStdGen(0))[1]).not.toEqual(P.mkStdGen(0));
});
