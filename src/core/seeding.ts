// The ways to start a stream from seeds. docs/streams.md specifies them.

import { SEED, SPARE_STATE } from "../../assembly/abi.js";
import { bigintIn } from "../check.js";
import { entropy, seedBits } from "../seed.js";
import type { Engine } from "./engines.js";
import { kernel, load } from "./kernel.js";
import { Stream } from "./stream.js";

// Domain tags: the ASCII of "time" and "ecs", little-endian.
const TIME = 0x656d6974;
const ECS = 0x736365;

/** Writes one operand of `combineSeeds`. A safe integer needs no bigint. */
function put(at: number, name: string, seed: unknown): void {
  if (Number.isSafeInteger(seed)) {
    kernel.i32[at >> 2] = seed as number;
    kernel.i32[(at >> 2) + 1] = Math.floor((seed as number) / 0x100000000);
  } else {
    kernel.u64[at >> 3] = seedBits(name, seed, kernel.combine);
  }
}

function begin(name: string, seed: unknown): void {
  load();
  put(SEED, name, seed);
}

function fold(name: string, seed: unknown): void {
  put(SEED + 8, name, seed);
  kernel.combineSeeds();
}

function foldIndex(name: string, index: unknown): void {
  if (!Number.isSafeInteger(index)) bigintIn(name, index, -(1n << 63n), (1n << 64n) - 1n);
  fold(name, index);
}

function finish(engine: Engine): Stream {
  return new Stream(engine, kernel.i32[SEED >> 2], kernel.i32[(SEED >> 2) + 1], true);
}

export function fromSeed(engine: Engine, seed: unknown = entropy()): Stream {
  begin("seed", seed);
  return finish(engine);
}

export function fromIndex(engine: Engine, index: unknown, offset: unknown): Stream {
  begin("offset", offset);
  foldIndex("index", index);
  return finish(engine);
}

export function fromTime(engine: Engine, time: unknown = entropy(), customSeed: unknown): Stream {
  begin("tag", TIME);
  fold("customSeed", customSeed);
  fold("time", time);
  return finish(engine);
}

export function forEcs(
  engine: Engine,
  chunkIndex: unknown,
  entityIndex: unknown,
  globalTime: unknown,
  customSeed: unknown,
): Stream {
  begin("tag", ECS);
  fold("customSeed", customSeed);
  fold("globalTime", globalTime);
  foldIndex("chunkIndex", chunkIndex);
  foldIndex("entityIndex", entityIndex);
  return finish(engine);
}

export function childOf(parent: Stream): Stream {
  const { engine } = parent;
  kernel.seedChild(engine.id, engine.stateBytes, SPARE_STATE, parent.take(4) << 2);
  return new Stream(engine).restAtSpare(0);
}

export function seedOf({ seeded, seedLow, seedHigh }: Stream): bigint | undefined {
  return seeded ? (BigInt(seedHigh >>> 0) << 32n) | BigInt(seedLow >>> 0) : undefined;
}
