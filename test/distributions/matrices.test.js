// hosts/engines.test.js has Phaser, Babylon and PlayCanvas, and browser/package.test.js the DOM.

import { Container, Matrix } from "../support/pixi.js";
import { Matrix3, Vector2 } from "three";
import { test } from "vitest";
import { expectMovesAs } from "../support/matrices.js";

test("a transform of PixiJS, and its six numbers", () => {
  const ship = new Container({ x: 5, y: -7, rotation: 1, scale: { x: 2, y: 3 } });
  const gun = ship.addChild(new Container({ x: 4, skew: { x: 0.3, y: 0 } }));
  const matrix = gun.getGlobalTransform(new Matrix());
  const apply = ([x, y]) => Object.values(gun.toGlobal({ x, y }));
  const { a, b, c, d, tx, ty } = matrix;
  for (const form of [matrix, [a, b, c, d, tx, ty]]) expectMovesAs(form, 2, apply);
});

test("a Matrix3 of three.js", () => {
  const matrix = new Matrix3().set(1, 2, 3, 4, 5, 6, 0, 0, 1);
  expectMovesAs(matrix, 2, (point) => new Vector2(...point).applyMatrix3(matrix).toArray());
});
