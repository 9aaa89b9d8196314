// One of every distribution and kind of noise. Browsers load this file too.

import {
  colorHsv,
  inCone,
  inSphere,
  integers,
  onSphere,
  quaternion,
  uniform,
} from "burst-rng/distributions";

const TETRAHEDRON = {
  positions: [0, 0, 0, 2, 0, 0, 0, 3, 0, 0, 0, 1],
  index: [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3],
};

/** Rows of [name, arguments, words for a Float32 value, words for a Float64 value]. */
export const DISTRIBUTIONS = [
  ["uniform", [-2, 5], 1, 2],
  ["normal", [1, 2], 1, 2],
  ["logNormal", [0.5, 0.75], 2, 2],
  ["exponential", [3], 1, 2],
  ["gamma", [2.5, 2], 2, 2],
  ["gamma", [0.3, 2], 2, 2],
  ["beta", [2, 5], 2, 2],
  ["beta", [0.5, 0.5], 2, 2],
  ["triangular", [1, 5, 2], 2, 2],
  ["cauchy", [1, 2], 2, 2],
  ["laplace", [1, 2], 2, 2],
  ["pareto", [3, 2], 2, 2],
  ["weibull", [1.5, 2], 2, 2],
  ["chiSquared", [3], 2, 2],
  ["studentT", [1], 2, 2],
  ["studentT", [5], 2, 2],
  ["integers", [-3, 10], 2, 2],
  ["bernoulli", [0.3], 2, 2],
  ["geometric", [0.2], 2, 2],
  ["poisson", [4], 2, 2],
  ["poisson", [1000], 2, 2],
  ["binomial", [20, 0.8], 2, 2],
  ["binomial", [5000, 0.3], 2, 2],
  ["weighted", [[1, 0, 5, 2.5]], 2, 2],
  ["onCircle", [{ radius: 2, center: [1, -1] }], 1, 2],
  ["inDisc", [{ radius: 2 }], 2, 4],
  ["onSphere", [{ radius: 2, center: [1, 2, 3] }], 2, 4],
  ["inSphere", [{ radius: 2 }], 5, 10],
  ["inCone", [{ axis: [1, 2, -3], angle: 0.4 }], 2, 4],
  ["inBox", [{ min: [0, -1, 5], max: [1, 1, 9] }], 3, 6],
  ["quaternion", [], 3, 6],
  ["colorRgb", [{ r: [0.5, 1], g: 0.25 }], 4, 8],
  ["colorHsv", [{ h: [-0.1, 0.6], a: [0, 1] }], 4, 8],
  ["colorRgb", [{ b: 0.5, alpha: false }], 3, 6],
  ["colorHsv", [{ s: [0.5, 1], alpha: false }], 3, 6],
  ["onCircle", [{ arc: [1, 3], normal: true }], 1, 2],
  ["inDisc", [{ innerRadius: 0.5, arc: [-1, 1] }], 2, 4],
  ["onSphere", [{ radius: 2, normal: true }], 2, 4],
  ["inSphere", [{ radius: 2, innerRadius: 1 }], 3, 6],
  ["inCylinder", [{ innerRadius: 0.5, height: 3, axis: [1, 1, 0] }], 3, 6],
  ["inTorus", [{ radius: 3, tube: 1, center: [1, 2, 3] }], 4, 8],
  ["onBox", [{ min: [0, 0, 0], max: [1, 2, 3], normal: true }], 4, 8],
  ["onBox", [{ min: [0, 0], max: [1, 2] }], 3, 6],
  ["onSegment", [{ from: [1, 2, 3], to: [0, 5, -1] }], 1, 2],
  [
    "onMesh",
    [{ ...TETRAHEDRON, normal: true, attributes: [{ array: [1, 2, 3, 4], size: 1 }] }],
    6,
    6,
  ],
  ["truncatedNormal", [1, 2, -1, 6], 2, 2],
  ["truncatedNormal", [0, 1, 10], 2, 2],
  ["logistic", [1, 2], 2, 2],
  ["gumbel", [1, 2], 2, 2],
  ["rayleigh", [2], 2, 2],
  ["wald", [1, 2], 2, 2],
  ["vonMises", [3, 2], 2, 2],
  ["fisherF", [5, 9], 2, 2],
  ["fisherF", [1, 9], 2, 2],
  ["negativeBinomial", [2.5, 0.2], 2, 2],
  ["hypergeometric", [70, 30, 60], 2, 2],
  ["zipf", [1.1, 1000], 2, 2],
  [
    "multivariateNormal",
    [
      [1, 2, 3],
      [
        [4, 1, 0],
        [1, 2, -1],
        [0, -1, 3],
      ],
    ],
    6,
    6,
  ],
  ["dirichlet", [[1, 2, 3]], 2, 2],
  ["dirichlet", [[0.001, 0.5]], 2, 2],
  ["multinomial", [100, [0.05, 0, 0.7, 0.25]], 2, 2],
  ["dirichlet", [[2, 0, 1]], 2, 2],
  ["onCircle", [{ axis: [1, 2, 3], normal: true }], 1, 2],
  ["inDisc", [{ radius: 1.5, axis: [0, 1, 0], center: [1, 2, 3] }], 2, 4],
  ["scaled", [inCone({ angle: 0.35 }), uniform(14, 30)], 3, 6],
  ["scaled", [integers(1, 7), 0.5], 3, 4],
  [
    "oneOf",
    [
      [1, 2, 8],
      [70, 25, 5],
    ],
    2,
    2,
  ],
  [
    "oneOf",
    [
      [
        [1, 0.5, 0],
        [0, 0.25, 1],
      ],
    ],
    2,
    2,
  ],
  [
    "colorGradient",
    [
      [
        [0.1, [1, 0.9, 0.4, 1]],
        [0.5, [0, 1, 0, 0.5]],
        [1, [0.8, 0, 0.2, 0]],
      ],
    ],
    1,
    2,
  ],
  [
    "colorGradient",
    [
      [
        [0, 0xffcc00],
        [0.5, { r: 4, g: 2, b: 0 }],
        [1, "#cc003380"],
      ],
      { hdr: true },
    ],
    1,
    2,
  ],
  ["colorHex", [colorHsv({ alpha: false })], 3, 3],
  ["quaternion", [{ axis: [1, -2, 3] }], 1, 2],
  [
    "transform",
    [{ position: inSphere(), rotation: quaternion({ axis: [0, 1, 0] }), scale: uniform(1, 2) }],
    7,
    14,
  ],
  ["transform", [{ position: onSphere({ normal: true }), scale: [1, 2, 3] }], 2, 4],
];

/** A row as text, with each distribution among its arguments given by name. */
export const labelOf = (name, args) =>
  name + JSON.stringify(args, (_, x) => (x?.spec ? x.name : x));

/** Options that take the general kernel or a warp. */
export const NOISE_OPTIONS = [
  { period: [64, 48, 32, 16], octaves: 3, lacunarity: 2.3 },
  { warp: { amplitude: 5, frequency: 0.05, octaves: 2 }, fractal: "billow" },
  { warp: { amplitude: 5 }, period: [64, 0], fractal: "ridged", octaves: 2 },
];

export const CELLULAR_OPTIONS = [
  { cell: "f2" },
  { cell: "f2-f1", metric: "manhattan", jitter: 0.8 },
  { cell: "value", metric: "chebyshev" },
];

export const NOISE_TYPES = ["simplex", "perlin", "value", "cellular"];
