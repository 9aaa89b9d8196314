// The two families that can skip any distance in logarithmic time.

import code from "part:core/addState,characteristic,raiseX";
import { PARAMS, Seeding, STATE, WINDOW, WORDS } from "../../assembly/abi/core.js";
import { memory, part } from "../wasm/core.js";
import { defineEngine, type Engine, type EngineFields } from "./engine.js";

export const PCG64_MULTIPLIER = 0x2360ed051fc65da44385df649fccf645n;

/**
 * `steps` steps of `s = multiplier * s + increment` mod 2^bits. It squares the step once for each
 * bit of their number (Brown, "Random number generation with arbitrary strides", 1994).
 */
export function skipCongruential(
  s: bigint,
  multiplier: bigint,
  increment: bigint,
  bits: number,
  steps: bigint,
): bigint {
  for (; steps > 0n; steps >>= 1n) {
    if (steps & 1n) s = BigInt.asUintN(bits, s * multiplier + increment);
    increment = BigInt.asUintN(bits, increment * (multiplier + 1n));
    multiplier = BigInt.asUintN(bits, multiplier * multiplier);
  }
  return s;
}

const polynomials = part<{
  addState(to: number, from: number, bytes: number): void;
  characteristic(sequence: number, bits: number, result: number): void;
  raiseX(power: number, modulus: number, bits: number, timesX: number): void;
}>(code);

// Scratch space. The engine's discarded outputs go to WORDS.
const MODULUS = PARAMS;
const POWER = WINDOW;
const SUM = WINDOW + 0x1000;

/** Each engine's characteristic polynomial and last jump, which makes repeated jumps cheap. */
const known = new Map<Engine, { modulus: Uint8Array; power?: Uint8Array; steps?: bigint }>();

function findModulus(engine: Engine, bits: number): Uint8Array {
  const { u8 } = memory;
  u8.fill(0, SUM, SUM + engine.stateBytes)[SUM] = 1;
  for (let i = 0; i < 2 * bits; i++) {
    u8[POWER + i] = u8[SUM] & 1;
    engine.load()(SUM, WORDS, 1);
  }
  polynomials().characteristic(POWER, bits, MODULUS);
  return u8.slice(MODULUS, MODULUS + bits + 1);
}

function findPower(modulus: Uint8Array, bits: number, steps: bigint): Uint8Array {
  const { u8 } = memory;
  u8.set(modulus, MODULUS);
  u8.fill(0, POWER, POWER + bits)[POWER] = 1;
  for (const bit of steps.toString(2)) polynomials().raiseX(POWER, MODULUS, bits, +bit);
  return u8.slice(POWER, POWER + bits);
}

/**
 * With P the characteristic polynomial and J = x^steps mod P, the state after the steps is the xor
 * of the states after i steps, over the terms x^i of J (Haramoto et al., "Efficient jump ahead for
 * F2-linear random number generators", 2008).
 */
function skipLinear(engine: Engine, steps: bigint): void {
  const { stateBytes } = engine;
  const bits = 8 * stateBytes;
  if (!known.has(engine)) known.set(engine, { modulus: findModulus(engine, bits) });
  const last = known.get(engine)!;
  if (last.steps !== steps) last.power = findPower(last.modulus, bits, (last.steps = steps));
  const [generate, { addState }] = [engine.load(), polynomials()];
  memory.u8.fill(0, SUM, SUM + stateBytes);
  for (const term of last.power!) {
    if (term) addState(SUM, STATE, stateBytes);
    generate(STATE, WORDS, 1);
  }
  memory.u8.copyWithin(STATE, SUM, SUM + stateBytes);
}

export function refuseZeros({ algorithm }: Engine, name: string, words: bigint[]): void {
  if (words.some((word) => word > 0n)) return;
  throw new RangeError(`${name} must have a bit set for ${algorithm}, got all zeros`);
}

/** An engine of full period that is linear over GF(2), and so stuck on a state of all zeros. */
export function linearEngine(fields: Omit<EngineFields, "period" | "skip">): Engine {
  const period = (1n << BigInt(fields.stateWords * fields.wordBits)) - 1n;
  const seeding = Seeding.NonZero;
  return defineEngine({ ...fields, period, seeding, skip: skipLinear, check: refuseZeros });
}
