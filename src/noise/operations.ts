// Every operation of a composed field: its stored form, and the kernel calls that evaluate it.
// shader/operations.ts has each one's twin. docs/architecture.md shows how to add one.

import code from "part:noise/combine,constant,coordinate,curve,copyField,copyPoints,mapAxis,pickAxes";
import { CURVE, MAX_NODES, Arithmetic, PLANE } from "../../assembly/abi/noise.js";
import { choice, flag, numberIn, outOfRange } from "../base/check.js";
import { AXES } from "../base/points.js";
import type { BoxField } from "./boxes.js";
import {
  coarseLeaf,
  coordinateLeaf,
  interpolateEach,
  Lattice,
  type Leaf,
  planarLeaf,
  type Surroundings,
} from "./leaves.js";
import { loadGeneral, memory, part } from "./kernel.js";
import { limitOf } from "./layers.js";
import {
  checkAxes,
  checkCurve,
  checkNumber,
  checkSettings,
  type CurvePoint,
  type Domain,
} from "./node-checks.js";
import type { Settings } from "./options.js";
import { type Derivative, type Evaluation, evaluationOf } from "./program.js";

const PLANES = ["xz", "xy", "yz", "zx", "yx", "zy"] as const;

/** What a node of each operation holds besides `op` and `of`. */
interface NodeKeys {
  noise: { options: Settings };
  constant: { value: number };
  sum: unknown;
  product: unknown;
  minimum: unknown;
  maximum: unknown;
  mix: unknown;
  curve: { points: readonly CurvePoint[]; smooth: boolean };
  domain: Domain;
  coordinate: { axis: (typeof AXES)[number] };
  planar: { axes: (typeof PLANES)[number] };
  coarse: { spacing: number };
}

export type Op = keyof NodeKeys;

/** `of` lists its operands by their places earlier in the list of nodes. */
export type Node<O extends Op = Op> = { [K in O]: { op: K; of: number[] } & NodeKeys[K] }[O];

/** One kernel call, or a few, for a batch of this many points. */
export type Action = (count: number) => void;

/** Where one potential of a node lies in the kernel: a plane of values, and then its slopes. */
interface Addresses {
  out: number;
  inputs: number[];
}

/** What a node is compiled for. */
export interface Site {
  dimensions: number;
  derivative: Derivative | undefined;
  /** The planes of slopes that follow each plane of values. */
  slopes: number;
  /** Three for a 3D curl, and else one. */
  potentials: Addresses[];
  // For an operation that holds its operand.
  around: Surroundings;
  /** Compiles the operand, for points of this many coordinates. */
  innerIn(dimensions: number): Evaluation & BoxField;
  useInBoxes(leaf: Leaf): void;
}

interface Operation<O extends Op> {
  operands: [least: number, most: number];
  /** The check of each key, in the order in which they are stored. */
  keys?: { [K in keyof NodeKeys[O]]: (given: NodeKeys[O][K]) => NodeKeys[O][K] };
  /** The version of the stored form that a reader needs. */
  version: number;
  /** Whether it reads its one operand at points of its own choosing, and so gets no `inputs`. */
  holdsOperand?: true;
  /** For one that reads the points: the greatest magnitude that a coordinate may have. */
  limit?(node: Node<O>, ofOperand: number): number;
  /** The work of one sample of a grid, in octaves. Next to none by default. */
  cost?(node: Node<O>, ofOperand: number): number;
  compile(node: Node<O>, site: Site): Action[];
}

/** What assembly/noise/compose.ts exports. */
export const loadOperations = part<{
  combine(
    arithmetic: Arithmetic,
    out: number,
    a: number,
    b: number,
    slopes: number,
    count: number,
  ): void;
  constant(out: number, value: number, slopes: number, count: number): void;
  curve(
    out: number,
    from: number,
    points: number,
    isSmooth: number,
    slopes: number,
    count: number,
  ): void;
  copyField(out: number, from: number, slopes: number, count: number): void;
  coordinate(out: number, axis: number, slopes: number, count: number): void;
  pickAxes(first: number, second: number, count: number): void;
  copyPoints(isSaving: number, level: number, dimensions: number, count: number): void;
  mapAxis(axis: number, scale: number, offset: number, count: number): void;
}>(code);

/** Each stretch's first x, width, first y and rise. A level stretch is added at each end. */
export function stretchesOf(points: readonly CurvePoint[]): Float32Array {
  const rounded = points.map((point) => point.map(Math.fround));
  const stretches = rounded.flatMap(([x, y], i) => {
    const next = rounded[i + 1];
    return next ? [x, next[0] - x, y, next[1] - y] : [x, 1, y, 0];
  });
  return Float32Array.from([rounded[0][0], 1, rounded[0][1], 0].concat(stretches));
}

/** The `compile` of an operation that treats every potential alike. */
function eachPotential<N>(
  compile: (node: N, at: Addresses, slopes: number) => Action[],
): (node: N, site: Site) => Action[] {
  return (node, { potentials, slopes }) => potentials.flatMap((at) => compile(node, at, slopes));
}

function apply(arithmetic: Arithmetic, out: number, a: number, b: number, slopes: number): Action {
  const { combine } = loadOperations();
  return (count) => combine(arithmetic, out, a, b, slopes, count);
}

/** An operation that goes through two or more operands from left to right. */
function folding<O extends Op>(arithmetic: Arithmetic): Operation<O> {
  return {
    operands: [2, MAX_NODES],
    version: 2,
    compile: eachPotential((_, { out, inputs: [first, ...rest] }, slopes) =>
      rest.map((next, i) => apply(arithmetic, out, i === 0 ? first : out, next, slopes)),
    ),
  };
}

export const OPERATIONS: { [O in Op]: Operation<O> } = {
  noise: {
    operands: [0, 0],
    keys: { options: checkSettings },
    version: 2,
    limit: ({ options }) => limitOf(options),
    cost: ({ options }) => options.octaves,
    compile({ options }, { dimensions, derivative, slopes, potentials }) {
      const { copyField } = loadOperations();
      const { fields, run } = evaluationOf(options, dimensions, derivative);
      return [run].concat(
        potentials.map(
          ({ out }, i) =>
            (count) =>
              copyField(out, fields[i], slopes, count),
        ),
      );
    },
  },
  constant: {
    operands: [0, 0],
    keys: { value: (value) => checkNumber("value", value) },
    version: 2,
    compile: eachPotential(({ value }, { out }, slopes) => [
      (count) => loadOperations().constant(out, value, slopes, count),
    ]),
  },
  sum: folding(Arithmetic.Sum),
  product: folding(Arithmetic.Product),
  minimum: folding(Arithmetic.Minimum),
  maximum: folding(Arithmetic.Maximum),
  mix: {
    operands: [3, 3],
    version: 2,
    compile: eachPotential((_, { out, inputs: [a, b, t] }, slopes) => [
      apply(Arithmetic.Difference, out, b, a, slopes),
      apply(Arithmetic.Product, out, out, t, slopes),
      apply(Arithmetic.Sum, out, a, out, slopes),
    ]),
  },
  curve: {
    operands: [1, 1],
    keys: { points: checkCurve, smooth: (smooth) => flag("smooth", smooth) },
    version: 2,
    compile: eachPotential(({ points, smooth }, { out, inputs: [from] }, slopes) => {
      const table = stretchesOf(points);
      return [
        () => memory.f32.set(table, CURVE / 4),
        (count) => loadOperations().curve(out, from, points.length, +smooth, slopes, count),
      ];
    }),
  },
  domain: {
    operands: [1, 1],
    keys: {
      scale: (scale) => checkAxes("scale", scale, 1),
      offset: (offset) => checkAxes("offset", offset, 0),
    },
    version: 2,
    // Its operand was read at the mapped points, so only the slopes change, by the chain rule.
    compile: eachPotential(({ scale }, { out, inputs: [from] }, slopes) => [
      (count) => loadOperations().copyField(out, from, 0, count),
      ...scale.slice(0, slopes).map((factor, axis): Action => {
        const plane = PLANE * (axis + 1);
        return (count) => loadGeneral().addProduct(out + plane, 0, factor, from + plane, 0, count);
      }),
    ]),
  },
  coordinate: {
    operands: [0, 0],
    keys: { axis: (axis) => choice("axis", axis, AXES) },
    version: 3,
    limit: () => Number.MAX_VALUE,
    compile({ axis }, { dimensions, slopes, potentials, around, useInBoxes }) {
      const index = AXES.indexOf(axis);
      if (index >= dimensions)
        throw new TypeError(
          `coordinate("${axis}") needs an axis that a ${dimensions}D point lacks`,
        );
      // A box has no slopes, so their planes can hold its table.
      if (dimensions < 4) useInBoxes(coordinateLeaf(index, potentials[0].out + PLANE, around));
      return potentials.map(
        ({ out }) =>
          (count) =>
            loadOperations().coordinate(out, index, slopes, count),
      );
    },
  },
  planar: {
    operands: [1, 1],
    keys: { axes: (axes) => choice("axes", axes, PLANES) },
    version: 3,
    holdsOperand: true,
    limit: (_, ofOperand) => Math.min(ofOperand, Number.MAX_VALUE),
    cost: (_, ofOperand) => ofOperand / 16,
    compile(
      { axes },
      { dimensions, derivative, slopes, potentials: [{ out }], around, innerIn, useInBoxes },
    ) {
      if (dimensions !== 3)
        throw new TypeError(`planar() needs 3D points, got ${dimensions}D ones`);
      if (derivative === "curl") throw new TypeError("There is no curl for planar()");
      const { pickAxes, constant, copyField } = loadOperations();
      const [inner, [first, second]] = [innerIn(2), axesIn(axes)];
      useInBoxes(planarLeaf(inner, [first, second], around));
      return [
        (count) => {
          pickAxes(first, second, count);
          inner.run(count);
          if (slopes) {
            constant(out, 0, slopes, count);
            copyField(out + PLANE * (first + 1), inner.plane + PLANE, 0, count);
            copyField(out + PLANE * (second + 1), inner.plane + 2 * PLANE, 0, count);
          }
          copyField(out, inner.plane, 0, count);
        },
      ];
    },
  },
  coarse: {
    operands: [1, 1],
    keys: { spacing: (spacing) => numberIn("the spacing of coarse()", spacing, 1e-9, 1e15) },
    version: 3,
    holdsOperand: true,
    limit({ spacing }, ofOperand) {
      // It reads two points past a sample, and their numbers must be exact.
      if (ofOperand >= 3 * spacing) return Math.min(ofOperand - 3 * spacing, 1e15 * spacing);
      throw outOfRange(
        "the spacing of coarse()",
        `within a third of its operand's limit, ${ofOperand}`,
        spacing,
      );
    },
    cost: (_, ofOperand) => ofOperand / 8,
    compile(
      { spacing },
      { dimensions, derivative, potentials: [{ out }], around, innerIn, useInBoxes },
    ) {
      if (derivative || dimensions === 4)
        throw new TypeError(`There is no ${derivative ?? "4D form"} for coarse()`);
      const lattice = new Lattice(innerIn(dimensions), spacing, dimensions);
      useInBoxes(coarseLeaf(lattice, around));
      return [(count) => interpolateEach(lattice, out, count)];
    },
  },
};

/** The numbers of a plane's two axes. */
export function axesIn(plane: string): number[] {
  return Array.from(plane, (axis) => "xyz".indexOf(axis));
}

export function operationOf<O extends Op>(node: Node<O>): Operation<O> {
  return OPERATIONS[node.op];
}
