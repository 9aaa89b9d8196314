// A field that is composed of others, and the kernel calls that evaluate it, a batch at a time.

import code from "part:noise/combine,constant,curve,copyField,copyPoints,mapAxis";
import { CURVE, FIELD, NODE_FIELDS, Operation, PLANE } from "../../assembly/abi/noise.js";
import { outOfRange } from "../base/check.js";
import type { Composition, CurvePoint, Node } from "./graph.js";
import { loadGeneral, memory, part } from "./kernel.js";
import { limitOf } from "./layers.js";
import { type Evaluation, evaluationOf, type Derivative, potentialsOf } from "./program.js";
import { ScalarField } from "./scalar-field.js";
import { type Instruction, instructionsOf } from "./instructions.js";

/** What assembly/noise/compose.ts exports. */
const load = part<{
  combine(
    operation: Operation,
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

/** One kernel call, or a few, for a batch of this many points. */
type Action = (count: number) => void;

const OPERATIONS = {
  sum: Operation.Sum,
  product: Operation.Product,
  minimum: Operation.Minimum,
  maximum: Operation.Maximum,
};

/**
 * The first x, the width, the first y and the rise of each stretch, with a level one at each end.
 */
export function stretchesOf(points: readonly CurvePoint[]): Float32Array {
  const rounded = points.map((point) => point.map(Math.fround));
  const stretches = rounded.flatMap(([x, y], i) => {
    const next = rounded[i + 1];
    return next ? [x, next[0] - x, y, next[1] - y] : [x, 1, y, 0];
  });
  return Float32Array.from([rounded[0][0], 1, rounded[0][1], 0].concat(stretches));
}

/**
 * The calls that work out a node's field at `out` from its operands', for all but a layer of noise.
 */
function operationOf(
  node: Exclude<Node, { op: "noise" }>,
  out: number,
  inputs: number[],
  slopes: number,
): Action[] {
  const { combine, constant, curve, copyField } = load();
  const apply =
    (operation: Operation, a: number, b: number): Action =>
    (count) =>
      combine(operation, out, a, b, slopes, count);
  const [a, b, t] = inputs;
  switch (node.op) {
    case "constant": {
      const { value } = node;
      return [(count) => constant(out, value, slopes, count)];
    }
    case "mix":
      return [
        apply(Operation.Difference, b, a),
        apply(Operation.Product, out, t),
        apply(Operation.Sum, a, out),
      ];
    case "curve": {
      const table = stretchesOf(node.points);
      return [
        () => memory.f32.set(table, CURVE / 4),
        (count) => curve(out, a, node.points.length, +node.smooth, slopes, count),
      ];
    }
    case "domain": {
      // Its operand was read at the mapped points, so only the slopes change, by the chain rule.
      const rescale = node.scale.slice(0, slopes).map((scale, axis): Action => {
        const plane = PLANE * (axis + 1);
        return (count) => loadGeneral().addProduct(out + plane, 0, scale, a + plane, 0, count);
      });
      return rescale.concat((count) => copyField(out, a, 0, count));
    }
    default:
      return inputs.slice(1).map((next, i) => apply(OPERATIONS[node.op], i === 0 ? a : out, next));
  }
}

/** The calls that bring back the field's points, and map them for a layer. */
function pointsFor({ domains }: Instruction, dimensions: number): Action[] {
  const { copyPoints, mapAxis } = load();
  const maps = domains.flatMap(({ scale: scales, offset: offsets }) =>
    scales.slice(0, dimensions).map((scale, axis): Action => {
      const offset = offsets[axis];
      return (count) => mapAxis(axis, scale, offset, count);
    }),
  );
  return [(count) => copyPoints(0, dimensions, count), ...maps];
}

/** The greatest magnitude of a coordinate that no `domain` takes past a layer's limit. */
function limitFor({ node, domains }: Instruction): number {
  if (node.op !== "noise") return Number.MAX_VALUE;
  const limits = [0, 1, 2, 3].map((axis) =>
    domains.reduceRight((limit, { scale, offset }) => {
      const room = limit - Math.abs(offset[axis]);
      if (room < 0) {
        throw outOfRange(
          "the offset of domain()",
          `within its operand's limit, ${limit}`,
          offset[axis],
        );
      }
      return scale[axis]
        ? Math.min(room / Math.abs(scale[axis]), Number.MAX_VALUE)
        : Number.MAX_VALUE;
    }, limitOf(node.options)),
  );
  return Math.min(...limits);
}

/**
 * What `sum`, `mix` and the like make. It has all that a `Noise` has, but is not held to [-1, 1].
 */
export class ComposedField extends ScalarField<Composition> {
  declare readonly options: Composition;
  declare readonly limit: number;

  /** @internal */
  constructor(composition: Composition) {
    super();
    this.options = composition;
    this.limit = Math.min(...instructionsOf(composition).map(limitFor));
  }

  /** @internal */
  override explainLimit(): string {
    const isMapped = this.options.nodes.some(({ op }) => op === "domain");
    return isMapped ? ", which domain() must keep within each layer's limit," : "";
  }

  /** @internal */
  cost(): number {
    return this.options.nodes.reduce(
      (sum, node) => sum + (node.op === "noise" ? node.options.octaves : 0),
      1,
    );
  }

  /** @internal */
  compile(dimensions: number, derivative: Derivative | undefined): Evaluation {
    const { copyField, copyPoints } = load();
    const instructions = instructionsOf(this.options);
    const slopes = derivative ? dimensions : 0;
    if (slopes === 4)
      throw new TypeError(`There is no ${derivative} for 4D noise: use 2 or 3 coordinates`);
    const potentials = Array.from({ length: potentialsOf(dimensions, derivative) }, (_, i) => i);
    const fieldOf = (instruction: number, potential: number): number =>
      NODE_FIELDS + FIELD * (potentials.length * instruction + potential);
    const actions = instructions.flatMap((instruction, i): Action[] => {
      const { node, inputs } = instruction;
      if (node.op !== "noise") {
        return potentials.flatMap((p) =>
          operationOf(
            node,
            fieldOf(i, p),
            inputs.map((input) => fieldOf(input, p)),
            slopes,
          ),
        );
      }
      const { fields, run } = evaluationOf(node.options, dimensions, derivative);
      const keep = fields.map(
        (from, p): Action =>
          (count) =>
            copyField(fieldOf(i, p), from, slopes, count),
      );
      return pointsFor(instruction, dimensions).concat(run, keep);
    });
    return {
      fields: potentials.map((p) => fieldOf(instructions.length - 1, p)),
      plainSimplex: undefined,
      run(count) {
        copyPoints(1, dimensions, count);
        for (let i = 0; i < actions.length; i++) actions[i](count);
      },
    };
  }
}
