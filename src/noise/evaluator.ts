// The kernel calls that evaluate a list of instructions, for a batch of points or of a box.

import { FIELD, LEAF_BYTES, LEAVES, NODE_FIELDS } from "../../assembly/abi/noise.js";
import { Box, type BoxField, loadBoxes } from "./boxes.js";
import type { Instruction } from "./instructions.js";
import type { Leaf } from "./leaves.js";
import { type Action, loadOperations, operationOf } from "./operations.js";
import { type Derivative, type Evaluation, potentialsOf } from "./program.js";

/** What every level of one composed field is compiled for. */
export interface Purpose {
  readonly derivative: Derivative | undefined;
  /** Three for a 3D curl, and else one. */
  readonly potentials: number;
  /** How many leaves have been given a table. */
  tables: number;
}

export function purposeOf(dimensions: number, derivative: Derivative | undefined): Purpose {
  return { derivative, potentials: potentialsOf(dimensions, derivative), tables: 0 };
}

/** One instruction, compiled. */
interface Calls {
  readonly actions: Action[];
  readonly readsPoints: boolean;
  readonly out: number;
  leaf?: Leaf;
  /** Whether the leaf's table holds its values for the current box. */
  hasTable: boolean;
}

export class Evaluator implements Evaluation, BoxField {
  readonly fields: number[];
  readonly plane: number;
  readonly box: Box;
  readonly #calls: Calls[];
  /** Whether a batch of the current box needs its points, and not only tables. */
  #needsPoints = true;

  /** `level` is the number of leaves that hold this field. */
  constructor(
    instructions: readonly Instruction[],
    private readonly dimensions: number,
    private readonly purpose: Purpose,
    private readonly level = 0,
  ) {
    this.box = new Box(level);
    this.#calls = instructions.map((instruction) => this.#compile(instruction));
    this.fields = this.#fieldsOf(instructions.at(-1)!);
    this.plane = this.fields[0];
  }

  get hasLeaves(): boolean {
    return this.#calls.some(({ leaf }) => leaf);
  }

  readonly run = (count: number): void => {
    loadOperations().copyPoints(1, this.level, this.dimensions, count);
    for (let i = 0; i < this.#calls.length; i++) runAll(this.#calls[i].actions, count);
  };

  enter(): void {
    this.#needsPoints = false;
    for (const calls of this.#calls) {
      calls.hasTable = calls.leaf?.enter() ?? false;
      this.#needsPoints ||= calls.readsPoints && !calls.hasTable;
    }
  }

  runInBox(first: number, count: number): void {
    const { boxPoints, spread } = loadBoxes();
    const { address, sides } = this.box;
    if (this.#needsPoints) {
      boxPoints(address, sides[0], sides[1], first, count);
      loadOperations().copyPoints(1, this.level, this.dimensions, count);
    }
    for (const { actions, out, leaf, hasTable } of this.#calls) {
      if (!hasTable) runAll(actions, count);
      else
        spread(
          out,
          leaf!.table,
          leaf!.strides[0],
          leaf!.strides[1],
          leaf!.strides[2],
          sides[0],
          sides[1],
          first,
          count,
        );
    }
  }

  #fieldsOf({ place }: Instruction): number[] {
    const { potentials } = this.purpose;
    return Array.from(
      { length: potentials },
      (_, i) => NODE_FIELDS + FIELD * (potentials * place + i),
    );
  }

  #compile(instruction: Instruction): Calls {
    const { dimensions, purpose, level } = this;
    const { derivative } = purpose;
    const { node, inputs, domains, inner } = instruction;
    const { limit, compile } = operationOf(node);
    const outs = this.#fieldsOf(instruction);
    const table = inner ? LEAVES + LEAF_BYTES * purpose.tables++ : 0;
    let leaf: Leaf | undefined;
    const actions = compile(node, {
      dimensions,
      derivative,
      slopes: derivative ? dimensions : 0,
      potentials: outs.map((out, i) => ({
        out,
        inputs: inputs.map((input) => this.#fieldsOf(input)[i]),
      })),
      around: { outer: this.box, domains, table },
      innerIn: (axes) => new Evaluator(inner!, axes, purpose, level + 1),
      useInBoxes: (given) => (leaf = given),
    });
    if (limit) actions.unshift(...this.#pointsFor(instruction));
    return {
      actions,
      readsPoints: limit !== undefined,
      out: outs[0],
      leaf,
      hasTable: false,
    };
  }

  /** The calls that bring back the field's points, and map them for one instruction. */
  #pointsFor({ domains }: Instruction): Action[] {
    const { dimensions, level } = this;
    const { copyPoints, mapAxis } = loadOperations();
    const maps = domains.flatMap(({ scale: scales, offset: offsets }) =>
      scales.slice(0, dimensions).map((scale, axis): Action => {
        const offset = offsets[axis];
        return (count) => mapAxis(axis, scale, offset, count);
      }),
    );
    return [(count) => copyPoints(0, level, dimensions, count), ...maps];
  }
}

function runAll(actions: Action[], count: number): void {
  for (let i = 0; i < actions.length; i++) actions[i](count);
}
