// The exports of core.wasm. The build also cuts it into parts, each with only a few of them.

export * from "./engines/index";
export { firstOutputs, seedIndices, seedStates } from "./engines/indexed";
export { addState, characteristic, raiseX } from "./engines/linear-skip";
export { seed, seedChild } from "./engines/seeding";
export { transform } from "./math/affine";
export { fromPlanes, gatherRuns, toPlanes } from "./math/planes";
export { gradient, packLevels, scalePlanes } from "./samplers/blends";
export { confine, narrow, toLevels } from "./math/confine";
export { basic, uniform } from "./samplers/index";
export { fallingIndices } from "./samplers/integers";
export { composeMatrices, spins } from "./samplers/instances";
export { meshPlaces, shapes } from "./samplers/shapes";
export { correlated } from "./samplers/correlated";
export { compoundCounts, counts } from "./samplers/count-waves";
export { gammas } from "./samplers/gamma-waves";
export { logarithmic } from "./samplers/logarithmic";
export { rejections } from "./samplers/rejection";
export {
  numpyFloats,
  numpyIndices,
  numpyIntegers,
  numpyNormals,
  numpyUniform,
} from "./compat/numpy";
export { unityDoubles, unityFloats, unityIntegers } from "./compat/unity";
export { each } from "./samplers/each";
export { survey } from "./samplers/survey";
