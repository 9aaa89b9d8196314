// The default engine's Float32 fill in C with 128-bit vectors: the most that WebAssembly could do.
// Prints the last value of the first fill from seed 1, then the median milliseconds of a fill.

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef uint64_t u64x2 __attribute__((vector_size(16)));
typedef uint32_t u32x4 __attribute__((vector_size(16)));
typedef float f32x4 __attribute__((vector_size(16)));

enum { COUNT = 1 << 20, BLOCK = 4096, FILLS = 101 };
static const uint64_t G = 0x9e3779b97f4a7c15;
static f32x4 values[COUNT / 4];

static uint64_t mix(uint64_t z) {
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

static inline u64x2 rotate(u64x2 x, int bits) { return x << bits | x >> (64 - bits); }

static inline f32x4 step(u64x2 *s) {
  u32x4 words = (u32x4)(rotate(s[0] + s[3], 23) + s[0]);
  u64x2 shifted = s[1] << 17;
  s[2] ^= s[0];
  s[3] ^= s[1];
  s[1] ^= s[2];
  s[0] ^= s[3];
  s[2] ^= shifted;
  s[3] = rotate(s[3], 45);
  return (f32x4)(words >> 9 | 0x3f800000) - 1.0f;
}

static void fill(uint64_t k0, uint64_t k1, uint64_t block) {
  for (f32x4 *out = values; out < values + COUNT / 4; block++) {
    uint64_t m[16];
    for (int i = 0; i < 16; i++) m[i] = mix(mix(k0 + (16 * block + i + 1) * G) + k1);
    u64x2 low[4] = {{m[0], m[4]}, {m[1], m[5]}, {m[2], m[6]}, {m[3], m[7]}};
    u64x2 high[4] = {{m[8], m[12]}, {m[9], m[13]}, {m[10], m[14]}, {m[11], m[15]}};
    for (int i = 0; i < BLOCK / 8; i++) {
      *out++ = step(low);
      *out++ = step(high);
    }
  }
}

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

static int ascending(const void *a, const void *b) {
  double x = *(const double *)a, y = *(const double *)b;
  return (x > y) - (x < y);
}

int main(void) {
  double times[FILLS];
  for (int i = 0; i < FILLS; i++) {
    double start = now();
    fill(mix(1 + G), mix(1 + 2 * G), (uint64_t)i * (COUNT / BLOCK));
    times[i] = now() - start;
    if (i == 0) printf("%.17g ", values[COUNT / 4 - 1][3]);
    __asm__ volatile("" : : "r"(values) : "memory");
  }
  qsort(times, FILLS, sizeof(double), ascending);
  printf("%g\n", times[FILLS / 2]);
}
