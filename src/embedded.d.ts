// Modules that the build makes up: see scripts/kernels.js and scripts/build.js.

declare module "kernel:*" {
  const binary: import("./wasm.js").Binary;
  export default binary;
}

declare module "bundle:*" {
  const source: string;
  export default source;
}
