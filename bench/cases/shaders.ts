// Shader noise beside webgl-noise's simplex, in WebGL 2: the time to run, and to compile.

import { Noise } from "burst-rng/noise";
import { noiseSource } from "burst-rng/shader";
import flat from "webgl-noise/src/noise2D.glsl";
import solid from "webgl-noise/src/noise3D.glsl";
import type { Contest, Group } from "../measure.js";

const SIDE = 256;
const VERTICES =
  "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }";

let context: WebGL2RenderingContext | undefined;
/** Makes every shader differ, so that no cache has it. */
let salt = Math.random();

/** Compiles a source that defines `noise(p)`. Returns what draws it, and waits for the pixels. */
function compile(source: string, n: number): (side: number) => void {
  const gl = (context ??= new OffscreenCanvas(SIDE, SIDE).getContext("webgl2")!);
  const point = `gl_FragCoord.${n === 2 ? "xy" : "xyx"} + ${(salt += 1).toFixed(5)}`;
  const fragments = `precision highp float; ${source}\nout vec4 color; void main() { color = vec4(noise(${point})); }`;
  const program = gl.createProgram();
  [VERTICES, fragments].forEach((text, i) => {
    const shader = gl.createShader(i === 0 ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER)!;
    gl.shaderSource(shader, `#version 300 es\n${text}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  });
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS))
    throw new Error(gl.getProgramInfoLog(program)!);
  return (side) => {
    gl.useProgram(program);
    gl.viewport(0, 0, side, side);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  };
}

/** Ours, and theirs. */
function sources(n: 2 | 3, octaves: number): string[] {
  const sum = `float noise(vec${n} p) {
    float total = 0.0, scale = 1.0;
    for (int i = 0; i < ${octaves}; i++, scale *= 2.0) total += snoise(0.01 * scale * p) / scale;
    return total;
  }`;
  return [
    noiseSource(new Noise({ seed: 1, octaves }), { language: "glsl", dimensions: n }),
    `\n${n === 2 ? flat : solid}\n${sum}`,
  ];
}

function running(n: 2 | 3, octaves: number): Contest {
  const [ours, run] = sources(n, octaves).map((source) => compile(source, n).bind(null, SIDE));
  return { count: SIDE * SIDE, ours, rivals: [{ name: "webgl-noise", run, floor: 0.4, aim: 0.7 }] };
}

/** A software driver does most of its compiling at the first draw. */
function compiling(n: 2 | 3): Contest {
  const [ours, run] = sources(n, 5).map((source) => () => compile(source, n)(1));
  return { count: 1, ours, rivals: [{ name: "webgl-noise", run }] };
}

export const shaders: Group = {
  "Shader, 2D, 1 octave": () => running(2, 1),
  "Shader, 2D, 5 octaves": () => running(2, 5),
  "Shader, 3D, 1 octave": () => running(3, 1),
  "Shader, 3D, 5 octaves": () => running(3, 5),
  "Compiling 2D, 5 octaves": () => compiling(2),
  "Compiling 3D, 5 octaves": () => compiling(3),
};
