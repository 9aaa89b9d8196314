// Every operation of a composed field: its stored form, and the kernel calls that evaluate it.
// shader/operations.ts has each one's twin. docs/architecture.md shows how to add one.

import code from "part:noise/combine,constant,curve,copyField,copyPoints,mapAxis";
import { CURVE, MAX_NODES, Arithmetic, PLANE } from "../../assembly/abi/noise.js";
import { flag } from "../base/check.js";
import { loadGeneral, memory, part } from "./kernel.js";
import { limitOf } from "./layers.js";
import {
  checkAxes,
  checkCurve,
  checkNumber,
  checkSettings,
  type CurvePoint,
} from "./node-checks.js";
import type { Settings } from "./options.js";
import { type Derivative, evaluationOf } from "./program.js";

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
  domain: { scale: readonly number[]; offset: readonly number[] };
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
}

interface Operation<O extends Op> {
  operands: [least: number, most: number];
  /** The check of each key, in the order in which they are stored. */
  keys?: { [K in keyof NodeKeys[O]]: (given: NodeKeys[O][K]) => NodeKeys[O][K] };
  /** The version of the stored form that a reader needs. */
  version: number;
  /** For one that reads the points: the greatest magnitude that a coordinate may have. */
  limit?(node: Node<O>): number;
  /** The work of one sample, in octaves. Next to none by default. */
  cost?(node: Node<O>): number;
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
  copyPoints(isSaving: number, dimensions: number, count: number): void;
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
};

export function operationOf<O extends Op>(node: Node<O>): Operation<O> {
  return OPERATIONS[node.op];
}
