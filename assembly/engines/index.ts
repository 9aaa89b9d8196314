import { EngineId } from "../abi";
import { Plus, PlusPlus, StarStar } from "./bits";
import { pcg32 } from "./pcg";
import { splitMix64 } from "./splitmix";
import { xoroshiro128 } from "./xoroshiro";
import { xorshift128, xorshift128Plus, xorshiftWord } from "./xorshift";
import { xoshiro, xoshiro128, xoshiro512 } from "./xoshiro";
import { xoshiro256x4 } from "./xoshiro256x4";

/** The engine contract: write the output of `steps` steps at `out`, and leave `state` after them. */
export function generate(id: EngineId, state: usize, out: usize, steps: i32): void {
  if (steps == 0) return;
  switch (id) {
    case EngineId.Xoshiro256x4: return xoshiro256x4(state, out, steps);
    case EngineId.SplitMix64: return splitMix64(state, out, steps);
    case EngineId.Pcg32: return pcg32(state, out, steps);
    case EngineId.Xorshift32: return xorshiftWord<u32>(state, out, steps);
    case EngineId.Xorshift64Star: return xorshiftWord<u64>(state, out, steps);
    case EngineId.Xorshift128: return xorshift128(state, out, steps);
    case EngineId.Xorshift128Plus: return xorshift128Plus(state, out, steps);
    case EngineId.Xoroshiro128Plus: return xoroshiro128<Plus>(state, out, steps);
    case EngineId.Xoroshiro128PlusPlus: return xoroshiro128<PlusPlus>(state, out, steps);
    case EngineId.Xoroshiro128StarStar: return xoroshiro128<StarStar>(state, out, steps);
    case EngineId.Xoshiro128Plus: return xoshiro128<Plus>(state, out, steps);
    case EngineId.Xoshiro128PlusPlus: return xoshiro128<PlusPlus>(state, out, steps);
    case EngineId.Xoshiro128StarStar: return xoshiro128<StarStar>(state, out, steps);
    case EngineId.Xoshiro256Plus: return xoshiro<u64, Plus>(state, out, steps);
    case EngineId.Xoshiro256PlusPlus: return xoshiro<u64, PlusPlus>(state, out, steps);
    case EngineId.Xoshiro256StarStar: return xoshiro<u64, StarStar>(state, out, steps);
    case EngineId.Xoshiro512Plus: return xoshiro512<Plus>(state, out, steps);
    case EngineId.Xoshiro512PlusPlus: return xoshiro512<PlusPlus>(state, out, steps);
    case EngineId.Xoshiro512StarStar: return xoshiro512<StarStar>(state, out, steps);
  }
}
