// Colours, as users and engines write them. No colour space is converted.

import { badNumber, integerIn, mismatch, numberIn, outOfRange } from "../base/check.js";

/**
 * A list of three or four channels, `0xff8800`, `"#f80"`, `"#ff8800"`, `"#ff8800cc"`, or an object such
 * as a `Color` of three.js. A channel is full at 1.
 */
export type Color =
  | ArrayLike<number>
  | number
  | string
  | { readonly r: number; readonly g: number; readonly b: number; readonly a?: number };

const FORMS =
  'a list of 3 or 4 channels, 0xff8800, "#f80", "#ff8800", "#ff8800cc" or { r, g, b, a }';
const MAX_HDR = 1e30;

function fromText(name: string, text: string): number[] {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) throw outOfRange(name, FORMS, text);
  const digits = text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, "$&$&");
  return digits.match(/../g)!.map((pair) => parseInt(pair, 16) / 255);
}

/** Returns three channels, or four. With `isHdr`, all but the alpha may be above 1. */
export function channelsOf(name: string, color: Color, isHdr: boolean): number[] {
  if (typeof color === "string") return fromText(name, color);
  if (typeof color === "number") {
    integerIn(name, color, 0, 0xffffff);
    return [16, 8, 0].map((shift) => ((color >> shift) & 0xff) / 255);
  }
  const { length, r, g, b, a } = (color ?? {}) as Record<string, number>;
  if (length === undefined && r === undefined) throw mismatch(name, FORMS, color);
  if (length !== undefined) integerIn(`${name}.length`, length, 3, 4);
  const given = length ? Array.from(color as number[]) : a === undefined ? [r, g, b] : [r, g, b, a];
  return given.map((x, i) => {
    const channel = length ? `${name}[${i}]` : `${name}.${"rgba"[i]}`;
    if (isHdr && i < 3) return numberIn(channel, x, 0, MAX_HDR);
    if (!(x > 1)) return numberIn(channel, x, 0, 1);
    throw badNumber(channel, "a number from 0 to 1 (divide bytes by 255, or pass hdr: true)", x);
  });
}
