// The one file that compiles and instantiates WebAssembly.
//
// A kernel is embedded in parts, which share one memory. A bundler drops the parts that a program
// does not import, and each is compiled when it is first used.

import { instantiate, instantiateSync } from "@assemblyscript/loader";
import { decode } from "./ascii.js";
import type { Memory } from "../base/copy.js";
import { mismatch } from "../base/check.js";

/** A kernel's memory. It exists once any part has loaded. */
export interface KernelMemory extends Memory {
  readonly u32: Uint32Array;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
  readonly u64: BigUint64Array;
}

/** Returns the part's exports. The first call loads it, and may overwrite the memory. */
export type Part<Exports> = () => Exports;

export interface Kernel {
  /** Its views. Each is set once, which lets V8 compile it into its readers as a constant. */
  readonly memory: KernelMemory;
  /** `isSound` runs once, and says whether the part gives a known answer. */
  part<Exports>(code: string, isSound?: (exports: Exports) => boolean): Part<Exports>;
  init(module?: object): Promise<void>;
}

/** A module with one function, of type () => v128. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];

function cannotStart(reason: string, cause?: unknown): Error {
  return new Error(`burst-rng cannot start: ${reason}`, { cause });
}

function diagnose(name: string, code: string, cause: unknown): string {
  if (typeof WebAssembly === "undefined") {
    return "this host has no WebAssembly. Turn it on: --jitless and Lockdown Mode remove it";
  }
  if (cause instanceof TypeError || cause instanceof WebAssembly.LinkError) {
    return `WebAssembly got a bad argument, as when a build mangles property names (${cause})`;
  }
  if (/memory/i.test(`${cause}`)) {
    const remedy = "Under `ulimit -v`, run Node with --disable-wasm-trap-handler";
    return `the host is out of memory or address space (${cause}). ${remedy}`;
  }
  if (cause instanceof RangeError) return `call \`await init()\` first (${cause})`;
  if (!WebAssembly.validate(new Uint8Array(SIMD_PROBE))) {
    return "this host has no WebAssembly SIMD. Use Node 20, Chrome 91, Firefox 90, Safari 16.4 or later";
  }
  if (!WebAssembly.validate(decode(code))) return `its embedded binary was altered (${cause})`;
  return (
    `WebAssembly was refused (${cause}). Add 'wasm-unsafe-eval' to the script-src of the ` +
    `Content-Security-Policy, or pass init() a module compiled from burst-rng/${name}.wasm`
  );
}

function checkModule(name: string, stamp: string, module: object): void {
  const expected = `a WebAssembly.Module compiled from this version's burst-rng/${name}.wasm`;
  // A module from another realm has this tag too, but another class.
  const tag = (module as { [Symbol.toStringTag]?: string })?.[Symbol.toStringTag];
  if (tag !== "WebAssembly.Module") throw mismatch("module", expected, module);
  if (WebAssembly.Module.customSections(module, stamp).length === 0) {
    throw new TypeError(`module must be ${expected}, got another module`);
  }
}

export function createKernel(name: string, stamp: string, bytes: number): Kernel {
  // V8 treats a field as constant only if no object of the same class has had it set twice. So each
  // kernel's memory gets a class of its own.
  const memory = new (class {})() as KernelMemory;
  /** Every part that the program has, and its instance once there is one. */
  const instances = new Map<string, WebAssembly.Instance | undefined>();
  /** From `init(module)`. It stands in for every part. */
  let whole: WebAssembly.Instance | undefined;
  let shared: WebAssembly.Memory | undefined;

  function imports(): { env: { memory: WebAssembly.Memory } } {
    if (!shared) {
      const pages = Math.ceil(bytes / 0x10000);
      const { buffer } = (shared = new WebAssembly.Memory({ initial: pages, maximum: pages }));
      Object.assign(memory, {
        buffer,
        u8: new Uint8Array(buffer),
        u16: new Uint16Array(buffer),
        i32: new Int32Array(buffer),
        u32: new Uint32Array(buffer),
        f32: new Float32Array(buffer),
        f64: new Float64Array(buffer),
        u64: new BigUint64Array(buffer),
      });
    }
    return { env: { memory: shared } };
  }

  function load<Exports>(code: string, isSound?: (exports: Exports) => boolean): Exports {
    let instance = instances.get(code) ?? whole;
    try {
      instance ??= instantiateSync(decode(code), imports()).instance;
    } catch (cause) {
      throw cannotStart(diagnose(name, code, cause), cause);
    }
    instances.set(code, instance);
    // An instance's own exports are slow to look up.
    const exports = { ...instance.exports } as Exports;
    if (isSound?.(exports) === false) {
      throw cannotStart("this host's WebAssembly SIMD gives wrong results. Update the host");
    }
    return exports;
  }

  async function loadLater(code: string): Promise<void> {
    try {
      if (!instances.get(code))
        instances.set(code, (await instantiate(decode(code), imports())).instance);
    } catch (cause) {
      throw cannotStart(diagnose(name, code, cause), cause);
    }
  }

  return {
    memory,
    part<Exports>(code: string, isSound?: (exports: Exports) => boolean): Part<Exports> {
      let exports: Exports | undefined;
      instances.set(code, instances.get(code));
      return () => (exports ??= load(code, isSound));
    },
    async init(module?: object): Promise<void> {
      if (module !== undefined) {
        checkModule(name, stamp, module);
        // The loader would not know a module from another realm.
        try {
          // At once where the host allows it, so that a caller need not wait.
          whole ??= new WebAssembly.Instance(module as WebAssembly.Module, imports());
        } catch {
          whole ??= await WebAssembly.instantiate(module as WebAssembly.Module, imports());
        }
      }
      if (!whole) await Promise.all(Array.from(instances.keys(), loadLater));
    },
  };
}
