import { EngineId } from "../abi";
import { skipLinear } from "./linear-skip";
import { skipPcg32 } from "./pcg";
import { skipSplitMix64 } from "./splitmix";
import { skipXoshiro256x4 } from "./xoshiro256x4";

/** Moves `state`, which is `bytes` long, on by the number of steps at `DISTANCE`. */
export function skip(id: EngineId, bytes: i32, state: usize): void {
  if (id == EngineId.Xoshiro256x4) skipXoshiro256x4(state);
  else if (id == EngineId.SplitMix64) skipSplitMix64(state);
  else if (id == EngineId.Pcg32) skipPcg32(state);
  else skipLinear(id, bytes, state);
}
