// Reads the vertex attributes of a mesh, in the forms that loaders and users leave them in.

import { lengthOf, typeName } from "./arrays.js";
import { checkOptions, flag, integerIn, isRecord, mismatch, outOfRange } from "./check.js";
import { AXES } from "./points.js";

/** A number of elements for each vertex, such as a uv or a colour. */
export interface MeshAttribute {
  array: ArrayLike<number>;
  /** From 1 to 64. */
  size: number;
  /** Elements from one vertex to the next. `size` by default. */
  stride?: number;
  /** The element at which the first vertex starts. */
  offset?: number;
  /** Whether the array's integers stand for fractions: [0, 1], or [-1, 1] if they are signed. */
  normalized?: boolean;
  /** How many vertices there are. By default, as many as the array holds. */
  count?: number;
}

/** A `BufferAttribute` or `InterleavedBufferAttribute` of three.js. */
export interface ThreeAttribute {
  readonly array: ArrayLike<number>;
  readonly itemSize: number;
  readonly count: number;
}

/** A checked attribute. */
export interface Attribute {
  /** What an error calls its array. */
  readonly name: string;
  readonly array: ArrayLike<number>;
  readonly size: number;
  readonly count: number;
  /** Where an element of a vertex lies in the array. */
  indexOf(vertex: number, element: number): number;
  read(vertex: number, element: number): number;
}

/** What a normalised integer of each type is divided by, as in glTF. */
const DIVISORS: Record<string, number> = {
  Int8Array: 0x7f,
  Uint8Array: 0xff,
  Uint8ClampedArray: 0xff,
  Int16Array: 0x7fff,
  Uint16Array: 0xffff,
  Int32Array: 0x7fffffff,
  Uint32Array: 0xffffffff,
};

const KEYS = ["array", "size", "stride", "offset", "normalized", "count"];

interface ThreeFields extends ThreeAttribute {
  offset?: number;
  normalized?: boolean;
  data?: { stride: number };
  isFloat16BufferAttribute?: boolean;
}

function fromThree(name: string, given: ThreeFields): Attribute {
  const { array, itemSize: size, count, offset, normalized, data } = given;
  const attribute = fromFields(name, {
    array,
    size,
    count,
    offset,
    normalized,
    stride: data?.stride,
  });
  if (!given.isFloat16BufferAttribute) return attribute;
  // Its array holds the bits of half floats, which its own getters decode.
  const getters = given as unknown as Record<string, (vertex: number) => number>;
  return { ...attribute, read: (vertex, i) => getters[`get${AXES[i].toUpperCase()}`](vertex) };
}

export function fromFields(
  name: string,
  fields: MeshAttribute,
  arrayName = `${name}.array`,
): Attribute {
  const { array } = checkOptions(name, fields, KEYS);
  const length = lengthOf(arrayName, array);
  const size = integerIn(`${name}.size`, fields.size, 1, 64);
  const stride = integerIn(`${name}.stride`, fields.stride ?? size, size);
  const offset = integerIn(`${name}.offset`, fields.offset ?? 0, 0, Math.max(length - size, 0));
  const isPacked = stride === size && fields.count === undefined;
  if (isPacked && (length - offset) % size !== 0) {
    throw outOfRange(
      `${arrayName}.length`,
      `a multiple of ${size}${offset ? " past the offset" : ""}`,
      length,
    );
  }
  // The last vertex needs no padding after it.
  const most = Math.floor((length - offset - size) / stride) + 1;
  const count = integerIn(`${name}.count`, fields.count ?? most, 0, most);
  const indexOf = (vertex: number, element: number): number => offset + stride * vertex + element;
  const type = typeName.call(array);
  const isNormalized = flag(`${name}.normalized`, fields.normalized, false);
  if (isNormalized && !type) throw mismatch(arrayName, "a typed array to be normalized", array);
  const divisor = isNormalized && DIVISORS[type!];
  const read: Attribute["read"] = divisor
    ? (vertex, element) => Math.max(array[indexOf(vertex, element)] / divisor, -1)
    : (vertex, element) => array[indexOf(vertex, element)];
  return { name: arrayName, array, size, count, indexOf, read };
}

/** Takes an attribute of either form. */
export function readAttribute(name: string, given: MeshAttribute | ThreeAttribute): Attribute {
  if (!isRecord(given)) throw mismatch(name, "an attribute, such as { array, size }", given);
  return "itemSize" in given ? fromThree(name, given) : fromFields(name, given);
}
