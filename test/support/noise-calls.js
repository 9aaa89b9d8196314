// Every kind of call on a field, for the model tests.

import { coarse, coordinate, fastCurl, Noise, planar, PoissonDisk, sum } from "burst-rng/noise";
import { noiseSource } from "burst-rng/shader";
import { chooser } from "./calls.js";
import { CELLULAR_OPTIONS, NOISE_OPTIONS } from "./catalogue.js";
import { expression } from "./expressions.js";

const times = (length, make) => Array.from({ length }, (_, i) => make(i));

const layer = ({ any }) => ({
  type: any("simplex", "perlin", "value"),
  frequency: 0.1,
  ...any({}, {}, ...NOISE_OPTIONS),
});
const SLOPED = times(16, (i) =>
  i % 2 ? expression(chooser(i), layer).field : new Noise({ seed: i, ...layer(chooser(i + 1)) }),
);
const PLAIN = times(3, (i) => expression(chooser(i + 1), () => ({ octaves: 2 })).field);
const FIELDS = [
  ...SLOPED,
  ...PLAIN,
  new Noise({ seed: 1 }),
  ...CELLULAR_OPTIONS.map((more) => new Noise({ seed: 1, type: "cellular", ...more })),
];
const VOXELS = PLAIN.map((field, i) =>
  sum(planar(field), coordinate("y"), coarse(FIELDS[i], 1 + i)),
);
const DISKS = [undefined, SLOPED[1]].map(
  (density) => new PoissonDisk({ seed: 1, radius: 2, density }),
);

const size = ({ int, any }) => 1 + any(int(5), int(70), int(700));
const points = (c, length, Type = c.any(Float32Array, Float64Array)) =>
  Type.from({ length }, () => c.int(9999) / 50);

/** A call is `[owner, act]`. Two owners take turns in each run. */
const on = (owners, make) => (c) => {
  const [pair, act] = [[c.any(...owners), c.any(...owners)], make(c)];
  return () => [c.any(...pair), act];
};
export const NOISE_CALLS = {
  at: on(FIELDS, (c) => {
    const point = points(c, c.any(2, 3, 4));
    return (field) => field.at(...point);
  }),
  grid: on(FIELDS, (c) => {
    const grid = { width: size(c), height: 2, x: c.int(99), ...c.any({}, { z: 1 }, { w: 2 }) };
    const [Type, stride] = [c.any(Float32Array, Float64Array, Uint8Array), c.any(1, 4)];
    const output = { stride, input: c.any(undefined, [-3, 5]) };
    return (field) => field.fillGrid(new Type(2 * grid.width * stride), grid, output);
  }),
  voxels: on(VOXELS, (c) => {
    const [grid, point] = [
      { width: 1 + c.int(20), height: 3, depth: 1 + c.int(9), x: c.int(99) },
      points(c, 3),
    ];
    return (field) => [
      field.fillGrid(new Float32Array(3 * grid.width * grid.depth), grid),
      field.at(...point),
    ];
  }),
  slopes: on(SLOPED, (c) => {
    const [n, name] = [c.any(2, 3), c.any("gradient", "curl")];
    const list = points(c, n * size(c));
    return (field) => field[name].fillPoints(new Float32Array(list.length), list, n);
  }),
  attribute: on(SLOPED, (c) => {
    const list = points(c, 4 * size(c));
    return (field) => {
      const array = list.slice();
      return field.fillPoints(array, { array, size: 3, stride: 4 }, 3, { stride: 4, offset: 3 });
    };
  }),
  advect: on(SLOPED, (c) => {
    const n = c.any(2, 3);
    const list = points(c, n * size(c));
    return (field) => field.curl.advect(list.slice(), n, { step: 2 });
  }),
  midpoint: on(
    [1, 3].map((octaves) => new Noise({ seed: 1, octaves })),
    (c) => {
      const n = c.any(2, 3);
      const list = points(c, n * size(c));
      return (field) => fastCurl(field).advect(list.slice(), n, { step: 2, method: "midpoint" });
    },
  ),
  "advect by axes": on(SLOPED, (c) => {
    const [n, count] = [c.any(2, 3), size(c)];
    const [axes, offset] = [times(n, () => points(c, count)), points(c, n)];
    return (field) =>
      field.curl.advect(
        axes.map((axis) => axis.slice()),
        n,
        { offset },
      );
  }),
  // It reads the kernel's tables, through memory that the fields use too.
  noiseSource: on(PLAIN, (c) => {
    const options = { language: c.any("wgsl", "glsl"), dimensions: c.any(2, 3) };
    return (field) => noiseSource(field, options);
  }),
  idsOf: on(DISKS, (c) => {
    const window = { x: c.int(200), width: c.int(40), height: 9 };
    return (disk) => disk.idsOf(disk.pointsIn(window));
  }),
  pointsIn: on(DISKS, (c) => {
    const window = { x: c.int(200), y: c.int(99), width: c.int(120), height: c.int(30) };
    return (disk) => disk.pointsIn(window);
  }),
};
