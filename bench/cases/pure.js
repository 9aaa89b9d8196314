import { Int32, mkStdGen, uniformByteString, uniformR } from "burst-rng/pure";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { purify } from "pure-rand/utils/purify";
import { COUNT, loopOver } from "../rivals.js";

export const pure = {
  "Pure bounded draw"(array = new Int32Array(COUNT / 16)) {
    const pureInt = purify(uniformInt);
    let ourStep = [0, mkStdGen(1)];
    let theirStep = [0, xoroshiro128plus(1)];
    const ours = loopOver(array, () => (ourStep = uniformR(Int32, [0, 999], ourStep[1]))[0]);
    const run = loopOver(array, () => (theirStep = pureInt(theirStep[1], 0, 999))[0]);
    return { count: array.length, ours, rivals: [{ name: "pure-rand, purified", run }] };
  },
  uniformByteString(gen = mkStdGen(1)) {
    const run = loopOver(new Uint8Array(COUNT), () => Math.random() * 256);
    const rivals = [{ name: "Math.random", run, reach: 5 }];
    return { count: COUNT, ours: () => uniformByteString(COUNT, gen), rivals };
  },
};
