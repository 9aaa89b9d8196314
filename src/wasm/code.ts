import base from "part:core/xoshiro256x4,seed,seedChild";
import basic from "part:core/basic";
import fillExtras from "part:core/seedIndices,seedStates,firstOutputs,transform";
import uniforms from "part:core/uniform,confine,narrow,toLevels,toPlanes,fromPlanes,gatherRuns,fallingIndices";

/** The parts of the kernel that every generator can reach. Side by side, they gzip 3% smaller. */
export const CODE = { base, basic, fillExtras, uniforms };
