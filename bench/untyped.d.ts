// Rivals that bring no types.

declare module "fastnoise-lite" {
  export default class FastNoiseLite {
    static NoiseType: Record<string, string>;
    SetNoiseType(type: string): void;
    SetFrequency(frequency: number): void;
    GetNoise(x: number, y: number, z?: number): number;
  }
}

declare module "poisson-disk-sampling" {
  export default class PoissonDiskSampling {
    constructor(options: { shape: number[]; minDistance: number });
    fill(): number[][];
  }
}

declare module "maath/random/dist/maath-random.esm.js" {
  export function inSphere(array: Float32Array, options: { radius: number }): Float32Array;
}

declare module "*.glsl" {
  const source: string;
  export default source;
}
