// Random composed fields, each with a model: the same arithmetic in JavaScript, on its layers'
// `at`.

import * as N from "burst-rng/noise";

const f = Math.fround;
const FOLDS = {
  sum: (a, b) => f(a + b),
  product: (a, b) => f(a * b),
  minimum: Math.min,
  maximum: Math.max,
};

function curveAt(points, smooth, x) {
  const rounded = points.map((point) => point.map(f));
  const i = rounded.findLastIndex(([from]) => x >= from);
  if (i < 0) return rounded[0][1];
  const [[x0, y0], [x1, y1] = []] = rounded.slice(i);
  if (x1 === undefined) return y0;
  const t = f(f(x - x0) / f(x1 - x0));
  return f(y0 + f(f(y1 - y0) * (smooth ? f(f(t * t) * f(3 - f(2 * t))) : t)));
}

/**
 * Returns `{ field, at }`. `c` is a `chooser`, and `layer(c)` gives a layer's options. `ops` names
 * the operations that it may use.
 */
export function expression(c, layer, ops = [...Object.keys(FOLDS), "mix", "curve", "domain"]) {
  const number = () => (c.int(400) - 200) / 97;
  const made = [];
  const noise = () => {
    const field = new N.Noise({ seed: c.int(99), ...layer(c) });
    return { field, at: (p) => field.at(...p) };
  };
  const constant = (field) => ({ field, at: () => f(field) });
  const operand = (depth) => (c.int(4) === 0 ? constant(number()) : node(depth));
  function operation(op, depth) {
    const a = node(depth);
    if (op === "curve") {
      const points = Array.from({ length: 2 + c.int(3) }, (_, i) => [
        0.7 * i - 1 + c.int(9) / 20,
        number(),
      ]);
      const smooth = c.any(true, false);
      return {
        field: N.curve(a.field, points, { smooth }),
        at: (p) => curveAt(points, smooth, a.at(p)),
      };
    }
    if (op === "domain") {
      const [scale, offset] = [
        [number(), 1, number(), 2],
        [40 * number(), 0.1, number(), 0],
      ];
      return {
        field: N.domain(a.field, { scale, offset }),
        at: (p) => a.at(p.map((x, i) => x * scale[i] + offset[i])),
      };
    }
    const all = [a, operand(depth), operand(depth)].slice(0, op === "mix" ? 3 : c.any(2, 3));
    const blend = ([x, y, t]) => f(x + f(f(y - x) * t));
    const combine = op === "mix" ? blend : (values) => values.reduce((x, y) => FOLDS[op](x, y));
    return {
      field: N[op](...all.map(({ field }) => field)),
      at: (p) => combine(all.map(({ at }) => at(p))),
    };
  }
  function node(depth) {
    if (made.length > 0 && c.int(5) === 0) return c.any(...made);
    made.push(depth === 0 ? noise() : operation(c.any(...ops), c.int(depth)));
    return made.at(-1);
  }
  return node(3);
}
