// Runs a shader function `run`, from four words to four words, over many inputs. These functions go
// to a page as text, so each stands alone. Words travel as base64.

async function inWebGpu(source, input) {
  const adapter = await navigator.gpu?.requestAdapter();
  if (!adapter) throw new Error("This browser has no WebGPU adapter");
  const device = await adapter.requestDevice();
  const code = `${source}
    @group(0) @binding(0) var<storage, read_write> data: array<vec4u>;
    @compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) { data[id.x] = run(data[id.x]); }`;
  const module = device.createShaderModule({ code });
  const { messages } = await module.getCompilationInfo();
  if (messages.length > 0)
    throw new Error(messages.map((each) => `${each.lineNum}: ${each.message}`).join());
  const pipeline = await device.createComputePipelineAsync({ layout: "auto", compute: { module } });
  const bytes = Uint8Array.fromBase64(input);
  const { STORAGE, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;
  const [buffer, readable] = [STORAGE | COPY_SRC | COPY_DST, MAP_READ | COPY_DST].map((usage) =>
    device.createBuffer({ size: bytes.length, usage }),
  );
  device.queue.writeBuffer(buffer, 0, bytes);
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(
    0,
    device.createBindGroup({
      layout: pipeline.getBindGroupLayout(0),
      entries: [{ binding: 0, resource: { buffer } }],
    }),
  );
  pass.dispatchWorkgroups(bytes.length / 16 / 64);
  pass.end();
  encoder.copyBufferToBuffer(buffer, 0, readable, 0, bytes.length);
  device.queue.submit([encoder.finish()]);
  await readable.mapAsync(GPUMapMode.READ);
  const output = new Uint8Array(readable.getMappedRange()).toBase64();
  device.destroy();
  return output;
}

function inWebGl(source, input) {
  const gl = (globalThis.gl ??= new OffscreenCanvas(1, 1).getContext("webgl2"));
  if (!gl) throw new Error("This browser has no WebGL 2");
  const program = gl.createProgram();
  for (const [type, code] of [
    [
      gl.VERTEX_SHADER,
      "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }",
    ],
    [
      gl.FRAGMENT_SHADER,
      `${source} uniform highp usampler2D data; out uvec4 result;
      void main() { result = run(texelFetch(data, ivec2(gl_FragCoord.xy), 0)); }`,
    ],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, `#version 300 es\n${code}`);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS))
      throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  const words = new Uint32Array(Uint8Array.fromBase64(input).buffer);
  const size = [64, words.length / 4 / 64];
  // The target comes first, so that the input is the texture left bound.
  const [target] = [null, words].map((data) => {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(
      gl.TEXTURE_2D,
      0,
      gl.RGBA32UI,
      ...size,
      0,
      gl.RGBA_INTEGER,
      gl.UNSIGNED_INT,
      data,
    );
    for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
    return texture;
  });
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, target, 0);
  gl.viewport(0, 0, ...size);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  gl.readPixels(0, 0, ...size, gl.RGBA_INTEGER, gl.UNSIGNED_INT, words);
  if (gl.getError()) throw new Error(`WebGL failed: ${gl.getProgramInfoLog(program)}`);
  return new Uint8Array(words.buffer).toBase64();
}

/** `input` holds a multiple of 64 inputs. Returns the outputs' buffer. */
export async function runShader(page, language, source, input) {
  const text = Buffer.from(input.buffer).toString("base64");
  const output = await page.evaluate(language === "wgsl" ? inWebGpu : inWebGl, source, text);
  return Uint8Array.from(Buffer.from(output, "base64")).buffer;
}
