// Draws the arrays that main.ts fills.

import { PARTICLES, SKY, TERRAIN } from "./shaders.js";
import type { Particles } from "./effect.js";

/** Draws one frame. The emitter, at `source`, lights the terrain. */
export type Draw = (heights: Float32Array, particles: Particles, source: Float32Array) => void;

function link(gl: WebGL2RenderingContext, sources: string[]): WebGLProgram {
  const program = gl.createProgram();
  [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].forEach((type, i) => {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, sources[i]);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS))
      throw new Error(gl.getShaderInfoLog(shader)!);
    gl.attachShader(program, shader);
  });
  gl.linkProgram(program);
  return program;
}

export function createScene(
  canvas: HTMLCanvasElement,
  { width, height }: { width: number; height: number },
): Draw {
  const gl = canvas.getContext("webgl2", { antialias: false, alpha: false })!;
  if (!gl) throw new Error("This demo needs WebGL 2.");
  const [sky, terrain, particles] = [SKY, TERRAIN, PARTICLES].map((sources) => link(gl, sources));
  const buffers = [gl.createBuffer(), gl.createBuffer(), gl.createBuffer()];
  const attributes = gl.createVertexArray();
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  gl.enable(gl.DEPTH_TEST);
  gl.blendFunc(gl.ONE, gl.ONE);

  function use(program: WebGLProgram, glowing: boolean): void {
    gl.useProgram(program);
    gl.uniform1f(gl.getUniformLocation(program, "aspect"), canvas.width / canvas.height);
    gl.bindVertexArray(glowing ? attributes : null);
    gl.depthMask(!glowing);
    gl[glowing ? "enable" : "disable"](gl.BLEND);
  }

  function upload(location: number, array: Float32Array, size: number): void {
    gl.bindBuffer(gl.ARRAY_BUFFER, buffers[location]);
    gl.bufferData(gl.ARRAY_BUFFER, array, gl.STREAM_DRAW);
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, size, gl.FLOAT, false, 0, 0);
  }

  return (heights, { position, color, life }, source) => {
    const { clientWidth, clientHeight } = canvas;
    if (canvas.width !== clientWidth || canvas.height !== clientHeight) {
      [canvas.width, canvas.height] = [clientWidth, clientHeight];
      gl.viewport(0, 0, clientWidth, clientHeight);
    }
    use(terrain, false);
    gl.uniform3fv(gl.getUniformLocation(terrain, "source"), source);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.R32F, width, height, 0, gl.RED, gl.FLOAT, heights);
    gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 2 * width, height - 1);

    use(sky, false);
    gl.drawArrays(gl.TRIANGLES, 0, 3);

    use(particles, true);
    // The more pixels share a particle, the brighter it is.
    const brightness = Math.min(
      (0.13 * Math.min(clientHeight, clientWidth) ** 2) / life.length,
      0.7,
    );
    gl.uniform1f(gl.getUniformLocation(particles, "brightness"), brightness);
    upload(0, position, 3);
    upload(1, color, 3);
    upload(2, life, 1);
    gl.drawArrays(gl.POINTS, 0, life.length);
  };
}
