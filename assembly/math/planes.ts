// A batch of values with several elements each lies in one of two ways. Packed, each value's
// elements are side by side, as in a user's array. In planes, element 0 of every value comes first,
// then element 1 of every value, and so on, which gives each SIMD lane a value of its own.

/** The bytes from one plane of `count` elements of type T to the next: whole groups of four. */
@inline
export function planeBytes<T>(count: i32): usize {
  return <usize>((count + 3) & -4) * sizeof<T>();
}

/** Transposes a square of vectors: 4 by 4 elements of 32 bits, or 2 by 2 of 64. */
@inline
export function transpose<T>(from: usize, fromPitch: usize, to: usize, toPitch: usize): void {
  const a = v128.load(from);
  const b = v128.load(from + fromPitch);
  if (sizeof<T>() == 8) {
    v128.store(to, v128.shuffle<u64>(a, b, 0, 2));
    v128.store(to + toPitch, v128.shuffle<u64>(a, b, 1, 3));
    return;
  }
  const c = v128.load(from + 2 * fromPitch);
  const d = v128.load(from + 3 * fromPitch);
  const abLow = v128.shuffle<u32>(a, b, 0, 4, 1, 5);
  const abHigh = v128.shuffle<u32>(a, b, 2, 6, 3, 7);
  const cdLow = v128.shuffle<u32>(c, d, 0, 4, 1, 5);
  const cdHigh = v128.shuffle<u32>(c, d, 2, 6, 3, 7);
  v128.store(to, v128.shuffle<u64>(abLow, cdLow, 0, 2));
  v128.store(to + toPitch, v128.shuffle<u64>(abLow, cdLow, 1, 3));
  v128.store(to + 2 * toPitch, v128.shuffle<u64>(abHigh, cdHigh, 0, 2));
  v128.store(to + 3 * toPitch, v128.shuffle<u64>(abHigh, cdHigh, 1, 3));
}

function transposeAll<T>(
  packed: usize,
  pitch: usize,
  planes: usize,
  elements: i32,
  count: i32,
  isPacking: bool,
): void {
  const lanes = <i32>(16 / sizeof<T>());
  const plane = planeBytes<T>(count);
  // A last square that is not full spills into the next value's first elements, so those go last.
  for (let element = (elements - 1) & -lanes; element >= 0; element -= lanes) {
    let inValues = packed + <usize>element * sizeof<T>();
    let inPlanes = planes + <usize>element * plane;
    const end = inPlanes + <usize>count * sizeof<T>();
    do {
      if (isPacking) transpose<T>(inPlanes, plane, inValues, pitch);
      else transpose<T>(inValues, pitch, inPlanes, plane);
      inValues += <usize>lanes * pitch;
      inPlanes += 16;
    } while (inPlanes < end);
  }
}

/**
 * Parts `count` values, which start `pitch` bytes apart, into a plane for each of their `elements`
 * of `bytes` bytes. It may write up to three planes more.
 */
export function toPlanes(
  from: usize,
  pitch: usize,
  to: usize,
  elements: i32,
  bytes: i32,
  count: i32,
): void {
  if (bytes == 8) return transposeAll<u64>(from, pitch, to, elements, count, false);
  // One element over is not worth a whole square.
  const isOneOver = (elements & 3) == 1;
  if (isOneOver) elements--;
  transposeAll<u32>(from, pitch, to, elements, count, false);
  if (isOneOver)
    gatherRuns(from + 4 * elements, pitch, to + planeBytes<u32>(count) * elements, 4, count);
}

/** Packs planes into values. It may write up to four values more. */
export function fromPlanes(from: usize, to: usize, elements: i32, bytes: i32, count: i32): void {
  if (bytes == 4) transposeAll<u32>(to, 4 * elements, from, elements, count, true);
  else transposeAll<u64>(to, 8 * elements, from, elements, count, true);
}

/** Packs `count` runs of `bytes` bytes, a multiple of 4, which lie `fromPitch` apart. */
export function gatherRuns(
  from: usize,
  fromPitch: usize,
  to: usize,
  bytes: usize,
  count: i32,
): void {
  if (bytes == 4) {
    // The fast path for one word of each value, which a scalar field of a record takes.
    for (const end = to + 4 * count; to < end; to += 8, from += 2 * fromPitch) {
      store<u32>(to, load<u32>(from));
      store<u32>(to, load<u32>(from + fromPitch), 4);
    }
    return;
  }
  do {
    // Whole vectors: the next run overwrites what spills.
    let at: usize = 0;
    do v128.store(to + at, v128.load(from + at));
    while ((at += 16) < bytes);
    from += fromPitch;
    to += bytes;
  } while (--count);
}
