// The real objects of the engines in hosts/, beside their own arithmetic.

import { Random } from "burst-rng";
import { colorGradient } from "burst-rng/distributions";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { expectMovesAs } from "../support/matrices.js";

const path = (name) => resolve("hosts/node_modules", name);
const phaser = (name) => createRequire(import.meta.url)(path(`phaser/src/${name}.js`));
const drawn = (color) => new Random(1).next(colorGradient([[0, color]]));

test("Phaser", () => {
  const matrix = new (phaser("gameobjects/components/TransformMatrix"))().applyITRS(5, -7, 1, 2, 3);
  expectMovesAs(matrix, 2, (point) => Object.values(matrix.transformPoint(...point)));
  const color = new (phaser("display/color/Color"))(255, 136, 0);
  expect(() => drawn(color)).toThrow("divide bytes by 255");
  expect(drawn(color.color)).toEqual(color.gl.slice(0, 3));
});

test("Babylon", async () => {
  const { Color4, Matrix, Quaternion, Vector3 } = await import(
    path("@babylonjs/core/Maths/math.js")
  );
  const turn = Quaternion.FromEulerAngles(1, 2, 3);
  const matrix = Matrix.Compose(new Vector3(1, 2, 3), turn, new Vector3(4, 5, 6));
  expectMovesAs(matrix, 3, (point) =>
    Vector3.TransformCoordinates(new Vector3(...point), matrix).asArray(),
  );
  expect(drawn(new Color4(0.1, 0.2, 0.3, 0.4))).toEqual([0.1, 0.2, 0.3, 0.4]);
});

test("PlayCanvas", async () => {
  const { Color, Mat4, Quat, Vec3 } = await import(path("playcanvas/build/playcanvas.mjs"));
  const turn = new Quat().setFromEulerAngles(10, 20, 30);
  const matrix = new Mat4().setTRS(new Vec3(4, 5, 6), turn, new Vec3(1, 2, 3));
  expectMovesAs(matrix, 3, (point) => matrix.transformPoint(new Vec3(point)).toArray());
  expect(drawn(new Color(0.1, 0.2, 0.3))).toEqual([0.1, 0.2, 0.3, 1]);
});
