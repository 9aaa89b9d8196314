import { Random } from "burst-rng";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { TYPES } from "../support/classes.js";
import { bytesOf, expectRejected, expectSameBits } from "../support/helpers.js";

describe.each(TYPES.map((Type) => [Type.name, Type]))("%s", (name, Type) => {
  describe.each([[[]], [[3, 100]]])("with bounds %j", (bounds) => {
    const expected = (length) => new Random(1).fill(new Type(length), ...bounds);

    cases([ArrayBuffer, SharedArrayBuffer])("fills only its view", (Buffer) => {
      for (const length of [0, 1, 7, 65, 20_001]) {
        for (const offset of [0, 1, 3]) {
          const whole = new Type(new Buffer((length + 8) * Type.BYTES_PER_ELEMENT));
          const view = whole.subarray(offset, offset + length);
          bytesOf(whole).fill(0x11);
          const wanted = whole.slice();
          wanted.set(expected(length), offset);
          expect(new Random(1).fill(view, ...bounds)).toBe(view);
          expectSameBits(whole, wanted);
        }
      }
    });

    test("fills an array from another realm", () => {
      expectSameBits(
        new Random(1).fill(runInNewContext(`new ${name}(99)`), ...bounds),
        expected(99),
      );
    });

    test("two fills equal one", () => {
      // Packed values drop the rest of their last word, so they may be cut only between words.
      const cut = Type.BYTES_PER_ELEMENT < 4 && bounds.length === 0 ? 4 : 3;
      const [rng, array] = [new Random(1), new Type(8)];
      rng.fill(array.subarray(0, cut), ...bounds);
      rng.fill(array.subarray(cut), ...bounds);
      expectSameBits(array, expected(8));
    });
  });
});

test("a pooled Buffer is filled without its neighbours", () => {
  const [before, middle, after] = ["aaa", "bbbbb", "ccc"].map((text) => Buffer.from(text));
  expect(middle.buffer.byteLength).toBeGreaterThan(5);
  expectSameBits(new Random(1).fill(middle), new Random(1).fill(new Uint8Array(5)));
  expect(`${before}${after}`).toBe("aaaccc");
});

test("a detached or out-of-bounds array throws", () => {
  const detached = new Float32Array(4);
  structuredClone(detached, { transfer: [detached.buffer] });
  const shrunk = new Float32Array(new ArrayBuffer(16, { maxByteLength: 16 }), 0, 4);
  shrunk.buffer.resize(8);
  const rng = new Random(1);
  for (const array of [detached, shrunk]) {
    expectRejected(rng, () => rng.fill(array), TypeError, "detached or out-of-bounds");
    expectRejected(rng, () => rng.shuffle(array), TypeError, "detached or out-of-bounds");
  }
});

cases([
  [[0, 0]],
  [undefined],
  [new ArrayBuffer(4)],
  [new DataView(new ArrayBuffer(4))],
  [{ [Symbol.toStringTag]: "Int8Array", length: 1 }],
])("what is no typed array throws", (array) => {
  const rng = new Random(1);
  expectRejected(rng, () => rng.fill(array), TypeError, "array must be a typed array");
});

cases([
  [Uint8Array, [0, 300], RangeError, "max must be at most 256 for Uint8Array, got 300"],
  [Uint32Array, [-1, 3], RangeError, "min must be at least 0 for Uint32Array, got -1"],
  [Int32Array, [0.5, 3], RangeError, "min must be an integer"],
  [Int32Array, [3n], TypeError, "got 3n"],
  [Float32Array, [1e40], RangeError, "finite as a Float32"],
  [Float64Array, [NaN, 1], RangeError, "min must be a finite number"],
  [Float64Array, [null], TypeError, "got null"],
  [Float64Array, [[0, 1]], TypeError, "got an array of length 2"],
  [Float64Array, [{ min: 0 }], TypeError, 'indices, start], got "min"'],
  [BigUint64Array, [-1n, 1n], RangeError, "min must be from 0"],
])("bad bounds write nothing", (Type, bounds, ErrorType, message) => {
  const [rng, array] = [new Random(1), new Type(4)];
  expectRejected(rng, () => rng.fill(array, ...bounds), ErrorType, message);
  expectSameBits(array, new Type(4));
});
