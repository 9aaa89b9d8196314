// Meshes as three.js's GLTFLoader leaves them, from files that are written here.

import { Random } from "burst-rng";
import { onMesh } from "burst-rng/distributions";
import { Float16BufferAttribute, DataUtils, Vector2, Vector3 } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { MeshSurfaceSampler } from "three/addons/math/MeshSurfaceSampler.js";
import { expect, test } from "vitest";
import { chooser } from "../support/calls.js";
import { expectSameBits, times } from "../support/helpers.js";
import { expectFit, twoSided } from "../support/statistics.js";

/** The x, y, z, u and v of a tetrahedron's corners. */
const VERTICES = [
  [-1, 0, 0, 0, 0],
  [1, 0, 0.2, 1, 0],
  [0, 0.6, 0, 0, 1],
  [0, 0, -1, 0.4, 0.8],
];
const FACES = [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3];
const COMPONENTS = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Float32Array: 5126,
};

/** A binary glTF file, as the Khronos specification lays it out. */
function glb(description, binary) {
  const text = JSON.stringify(description);
  const chunk = (tag, bytes) => [
    Buffer.from(Uint32Array.of(bytes.length).buffer),
    Buffer.from(tag),
    bytes,
  ];
  const body = Buffer.concat([
    ...chunk("JSON", Buffer.from(text.padEnd((text.length + 3) & -4))),
    ...chunk("BIN\0", binary),
  ]);
  return Uint8Array.from([
    ...Buffer.from("glTF"),
    ...new Uint8Array(Uint32Array.of(2, body.length + 12).buffer),
    ...body,
  ]).buffer;
}

async function load({ Place, Uv, normalized, interleaved, indexed }) {
  const rows = indexed ? VERTICES : FACES.map((i) => VERTICES[i]);
  // Each attribute of a vertex is padded to four bytes.
  const [placeBytes, uvBytes] = [
    [Place, 3],
    [Uv, 2],
  ].map(([Type, size]) => (size * Type.BYTES_PER_ELEMENT + 3) & -4);
  const binary = Buffer.alloc(512);
  const bufferViews = [{ buffer: 0, byteOffset: 480, byteLength: 24 }];
  const accessors = [{ bufferView: 0, componentType: 5123, count: 12, type: "SCALAR" }];
  binary.set(new Uint8Array(Uint16Array.from(FACES).buffer), 480);
  for (const [Type, first, size] of [
    [Uv, 3, 2],
    [Place, 0, 3],
  ]) {
    const byteStride = interleaved ? placeBytes + uvBytes : size === 3 ? placeBytes : uvBytes;
    const [start, byteOffset] = size === 2 ? [0, 0] : interleaved ? [0, uvBytes] : [240, 0];
    const top = Type === Float32Array ? 1 : 2 ** (8 * Type.BYTES_PER_ELEMENT - (size === 3)) - 1;
    rows.forEach((row, i) => {
      const elements = Type.from(row.slice(first, first + size), (x) => x * top);
      binary.set(new Uint8Array(elements.buffer), start + byteOffset + i * byteStride);
    });
    if (size === 2 || !interleaved)
      bufferViews.push({
        buffer: 0,
        byteOffset: start,
        byteLength: rows.length * byteStride,
        byteStride,
      });
    accessors.push({
      bufferView: bufferViews.length - 1,
      byteOffset,
      componentType: COMPONENTS[Type.name],
      normalized: top > 1 && (normalized || size === 2),
      count: rows.length,
      type: `VEC${size}`,
      ...(size === 3 && { min: [-top, 0, -top], max: [top, top, top] }),
    });
  }
  const primitives = [
    { attributes: { TEXCOORD_0: 1, POSITION: 2 }, indices: indexed ? 0 : undefined },
  ];
  const file = glb(
    {
      asset: { version: "2.0" },
      extensionsUsed: ["KHR_mesh_quantization"],
      scenes: [{ nodes: [0] }],
      nodes: [{ mesh: 0 }],
      meshes: [{ primitives }],
      buffers: [{ byteLength: 512 }],
      bufferViews,
      accessors,
    },
    binary,
  );
  return (await new GLTFLoader().parseAsync(file, "")).scene.children[0];
}

const FILES = [
  [Float32Array, Float32Array, false],
  [Int16Array, Uint16Array, true],
  [Int16Array, Uint16Array, false],
  [Int8Array, Uint8Array, true],
  [Float32Array, Uint8Array, false],
].flatMap(([Place, Uv, normalized]) =>
  times(4, (i) => ({ Place, Uv, normalized, interleaved: i > 1, indexed: i % 2 > 0 })),
);

test.each(FILES)(
  "$Place.name, $Uv.name, normalized $normalized, interleaved $interleaved, indexed $indexed",
  async (file) => {
    const mesh = await load(file);
    const {
      index,
      attributes: { position, uv },
    } = mesh.geometry;
    if (file.interleaved) expect(position.isInterleavedBufferAttribute).toBe(true);
    const draw = (options) => new Random(1).fill(new Float64Array(5 * 4000), onMesh(options));
    const ours = draw({ positions: position, index, attributes: [uv] });

    const decoded = (attribute) =>
      times(attribute.count, (i) =>
        times(attribute.itemSize, (j) => attribute.getComponent(i, j)),
      ).flat();
    expectSameBits(
      ours,
      draw({
        positions: decoded(position),
        index: index && decoded(index),
        attributes: [{ array: decoded(uv), size: 2 }],
      }),
    );

    const { int } = chooser(1);
    const sampler = new MeshSurfaceSampler(mesh).setRandomGenerator(() => int(1e9) / 1e9).build();
    const theirs = times(4000, () => {
      const [place, texture] = [new Vector3(), new Vector2()];
      sampler.sample(place, undefined, undefined, texture);
      return [...place, ...texture];
    }).flat();
    for (const [element, power] of times(10, (i) => [i % 5, i < 5 ? 1 : 2])) {
      const gaps = times(
        4000,
        (i) => ours[5 * i + element] ** power - theirs[5 * i + element] ** power,
      );
      expectFit(twoSided(gaps.reduce((a, b) => a + b) / Math.hypot(...gaps)));
    }
  },
);

const PLACES = VERTICES.flatMap((row) => row.slice(0, 3));

test("a plain attribute, half floats and index triples give the same points", () => {
  const draw = (positions, index = FACES) =>
    new Random(1).fill(new Float64Array(99), onMesh({ positions, index }));
  const whole = PLACES.map((x) => 5 * x);
  expectSameBits(
    draw({ array: [9, ...VERTICES.flat()], size: 3, stride: 5, offset: 1 }),
    draw(PLACES),
  );
  expectSameBits(
    draw(
      PLACES,
      times(4, (i) => FACES.slice(3 * i, 3 * i + 3)),
    ),
    draw(PLACES),
  );
  expectSameBits(
    draw(new Float16BufferAttribute(whole.map(DataUtils.toHalfFloat), 3)),
    draw(whole),
  );
});

test.each([
  [{ stride: 2 }, "positions.stride must be an integer from 3"],
  [{ stride: 3.5 }, "positions.stride must be an integer"],
  [{ offset: -1 }, "positions.offset must be an integer from 0"],
  [{ offset: 1 }, "a multiple of 3 past the offset"],
  [{ count: 5 }, "positions.count must be an integer from 0 to 4"],
  [{ count: 3 }, "index[5] must be an integer from 0 to 2"],
  [{ size: 2 }, "positions.size must be 3"],
  [{ normalized: true }, "a typed array to be normalized"],
  [{ strid: 3 }, '"strid"'],
])("positions with %j are refused", (more, message) => {
  expect(() => onMesh({ positions: { array: PLACES, size: 3, ...more }, index: FACES })).toThrow(
    message,
  );
});
