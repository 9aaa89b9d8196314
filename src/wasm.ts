// The one file that compiles and instantiates WebAssembly.

import { instantiateSync } from "@assemblyscript/loader";
import { mismatch } from "./check.js";

export interface Binary {
  name: string;
  /** The name of a custom section that only this build of this binary has. */
  stamp: string;
  /** One character for each byte. */
  text: string;
}

export interface Views {
  readonly buffer: ArrayBuffer;
  readonly u8: Uint8Array;
  readonly i32: Int32Array;
  readonly u32: Uint32Array;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
  readonly u64: BigUint64Array;
}

export interface Loader<Exports> {
  /**
   * The raw exports and views of the memory, once loaded. Each field is set once, which lets V8
   * compile it in as a constant.
   */
  readonly kernel: Exports & Views;
  load(): void;
  init(module?: WebAssembly.Module): Promise<void>;
}

function decode({ text }: Binary): Uint8Array<ArrayBuffer> {
  // Node's decoder saves a millisecond of start-up.
  if (globalThis.process?.versions?.node) return globalThis.Buffer.from(text, "latin1");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function explain(binary: Binary, cause: unknown): Error {
  let reason: string;
  if (typeof WebAssembly === "undefined") {
    reason = "this host has no WebAssembly. Turn it on: --jitless and Lockdown Mode remove it";
  } else if (!WebAssembly.validate(decode(binary))) {
    reason =
      "this host has no WebAssembly SIMD. Use Node 20, Chrome 91, Firefox 89, Safari 16.4 or later";
  } else {
    reason =
      `WebAssembly was refused (${cause}). Add 'wasm-unsafe-eval' to the script-src of the ` +
      `Content-Security-Policy, or pass init() a module compiled from burst-rng/${binary.name}.wasm`;
  }
  return new Error(`burst-rng cannot start: ${reason}`, { cause });
}

function checkModule(binary: Binary, module: WebAssembly.Module): void {
  const expected = `a WebAssembly.Module compiled from this version's burst-rng/${binary.name}.wasm`;
  if (!(module instanceof WebAssembly.Module)) throw mismatch("module", expected, module);
  if (WebAssembly.Module.customSections(module, binary.stamp).length === 0) {
    throw new TypeError(`module must be ${expected}, got another module`);
  }
}

export function createLoader<Exports>(binary: Binary): Loader<Exports> {
  // A class of its own: V8 tracks which fields are constant for each shape, not for each object.
  const kernel = new (class {})() as Exports & Views;
  let loaded = false;

  function start(module?: WebAssembly.Module): void {
    let exports: WebAssembly.Exports;
    try {
      // The loader's own `exports` wrap each function in a closure.
      exports = instantiateSync(module ?? decode(binary)).instance.exports;
    } catch (cause) {
      throw explain(binary, cause);
    }
    const { buffer } = exports.memory as WebAssembly.Memory;
    Object.assign(kernel, exports, {
      buffer,
      u8: new Uint8Array(buffer),
      i32: new Int32Array(buffer),
      u32: new Uint32Array(buffer),
      f32: new Float32Array(buffer),
      f64: new Float64Array(buffer),
      u64: new BigUint64Array(buffer),
    });
    loaded = true;
  }

  return {
    kernel,
    load(): void {
      if (!loaded) start();
    },
    async init(module?: WebAssembly.Module): Promise<void> {
      if (module !== undefined) checkModule(binary, module);
      try {
        if (!loaded) module ??= await WebAssembly.compile(decode(binary));
      } catch (cause) {
        throw explain(binary, cause);
      }
      if (!loaded) start(module);
    },
  };
}
