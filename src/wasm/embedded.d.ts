// Modules that the build makes up: see scripts/kernels.ts and scripts/build.ts.

/** `part:core/a,b` is the core kernel cut down to its exports `a` and `b`, in ascii.ts's form. */
declare module "part:*" {
  const code: string;
  export default code;
}

/** The name of a custom section that only this build of a whole kernel has. */
declare module "stamp:*" {
  const stamp: string;
  export default stamp;
}

/** A file and all that it imports, as one script. */
declare module "bundle:*" {
  const source: string;
  export default source;
}
