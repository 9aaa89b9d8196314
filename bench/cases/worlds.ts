import { Random } from "burst-rng";
import { curve, Noise, PoissonDisk } from "burst-rng/noise";
import type { Contest, Group } from "../measure.js";
import { loopOver, repeat } from "../rivals.js";
import { world, worldByHand } from "../terrain.js";

function composed(side: number, layersFloor?: number, simplexFloor?: number): Contest {
  const { layers, height } = world();
  const [map, grid] = [new Float32Array(side * side), { width: side, height: side }];
  const turns = Math.ceil(4096 / map.length);
  const alone = (): void => layers.forEach((layer) => layer.fillGrid(map, grid));
  const byHand = loopOver(map, (i) => worldByHand(i % side, Math.floor(i / side)));
  return {
    count: turns * map.length,
    ours: repeat(turns, () => height.fillGrid(map, grid)),
    rivals: [
      { name: "simplex-noise", run: repeat(turns, byHand), floor: simplexFloor },
      {
        name: "its layers alone",
        run: repeat(turns, alone),
        floor: layersFloor,
        elsewhere: layersFloor,
      },
    ],
  };
}

function advecting(count: number, floor?: number): Contest {
  const { curl } = new Noise({ seed: 1, frequency: 0.05 });
  const points = new Random(1).fill(new Float32Array(3 * count), -50, 50);
  const [flow, turns] = [points.slice(), Math.ceil(4096 / count)];
  const run = repeat(turns, () => curl.fillPoints(flow, points, 3));
  return {
    count: turns * count,
    ours: repeat(turns, () => curl.advect(points, 3, { step: 0.016, offset: [0, 1.5, 0] })),
    rivals: [{ name: "curl.fillPoints", run, floor, elsewhere: floor }],
  };
}

function forest(side: number): Contest {
  const density = curve(new Noise({ seed: 2 }), [
    [-0.5, 0],
    [0.5, 1],
  ]);
  const [thinned, plain] = [density, undefined].map(
    (density) => new PoissonDisk({ seed: 1, radius: 4, density }),
  );
  const window = { width: side, height: side };
  return {
    count: plain.pointsIn(window).length / 2,
    ours: () => thinned.idsOf(thinned.pointsIn(window)),
    rivals: [{ name: "pointsIn alone", run: () => plain.pointsIn(window) }],
  };
}

export const worlds: Group = {
  "A world of six layers": () => composed(128, 0.87, 6),
  "A world of six layers, 16 samples": () => composed(4),
  advect: () => advecting(4096, 0.91),
  "advect, 10 points": () => advecting(10),
  "Trees with a density and ids": () => forest(512),
  "Trees with a density and ids, one chunk": () => forest(32),
};
