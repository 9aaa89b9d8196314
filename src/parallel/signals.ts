import { mismatch } from "../base/check.js";

/** An AbortSignal, in terms that need neither the DOM's types nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** Options with a signal. */
export interface Abortable {
  signal?: Signal;
}

export function throwIfAborted(signal: Signal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

export function checkSignal(signal: Signal | undefined): Signal | undefined {
  if (signal !== undefined && (typeof signal?.aborted !== "boolean" || !signal.addEventListener)) {
    throw mismatch("signal", "an AbortSignal", signal);
  }
  throwIfAborted(signal);
  return signal;
}

const watches = new WeakMap<Signal, { actions: Set<() => void>; listener(): void }>();

/** Returns a function that undoes it. A signal gets one listener in all: Node warns at eleven. */
export function onAbort(signal: Signal | undefined, action: () => void): () => void {
  if (!signal) return () => {};
  if (!watches.has(signal)) {
    const actions = new Set<() => void>();
    watches.set(signal, { actions, listener: () => actions.forEach((each) => each()) });
  }
  const { actions, listener } = watches.get(signal)!;
  const entry = (): void => action();
  if (actions.add(entry).size === 1) signal.addEventListener("abort", listener);
  return () => {
    if (actions.delete(entry) && actions.size === 0) signal.removeEventListener("abort", listener);
  };
}
