// The ways to get a generator's 64-bit seed. docs/streams.md specifies them.

import { bigintIn } from "../base/check.js";
import { type Bits, combine, HostBits, seedBits } from "../base/seed.js";

// Domain tags: the ASCII of "time" and "ecs", little-endian.
const TIME = { low: 0x656d6974, high: 0 };
const ECS = { low: 0x736365, high: 0 };

export function indexBits(name: string, index: unknown): Bits {
  if (!Number.isSafeInteger(index)) bigintIn(name, index, -(1n << 63n), (1n << 64n) - 1n);
  return seedBits(name, index);
}

export function fromIndex(index: unknown, family: unknown): Bits {
  return combine(seedBits("family", family), indexBits("index", index));
}

export function fromTime(time: unknown, customSeed: unknown): Bits {
  const family = combine(TIME, seedBits("customSeed", customSeed));
  return time === undefined ? new HostBits() : combine(family, seedBits("time", time));
}

export function forEcs(chunk: unknown, entity: unknown, time: unknown, customSeed: unknown): Bits {
  const family = combine(ECS, seedBits("customSeed", customSeed));
  const moment = combine(family, seedBits("globalTime", time));
  return combine(combine(moment, indexBits("chunkIndex", chunk)), indexBits("entityIndex", entity));
}
