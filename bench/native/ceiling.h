/*
 * What a kernel's graph needs to run as C: a macro for each operation, with the bits that Java
 * gives, and a main that times it. `bench.jar ceiling` writes the graph, which defines play().
 *
 * Usage: PROGRAM DATA PASSES [STATE]. DATA holds doubles: the arguments, the inputs by input and
 * then round, and each tile's state by slot and then lane. It plays every tile through the rounds
 * PASSES times, prints the replication-rounds a second, and writes the last state to STATE.
 */
#include <immintrin.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#if WIDTH == 8
typedef __m512d Real;
typedef __mmask8 Truth;
#define X86(name) _mm512_##name
#define COMPARE _mm512_cmp_pd_mask
#define SELECT(c, a, b) _mm512_mask_blend_pd(c, b, a)
#define LONG_MIN(a, b) (Real) _mm512_min_epi64((__m512i)(a), (__m512i)(b))
#define LONG_MAX(a, b) (Real) _mm512_max_epi64((__m512i)(a), (__m512i)(b))
#else
typedef __m256d Real;
typedef __m256d Truth;
#define X86(name) _mm256_##name
#define COMPARE _mm256_cmp_pd
#define SELECT(c, a, b) _mm256_blendv_pd(b, a, c)
#endif

typedef unsigned long long Bits __attribute__((vector_size(8 * WIDTH)));

#define ALL(x) X86(set1_pd)(x)
#define WORD(bits) (Real)((Bits){0} + bits##ULL)
#define AT(address) (*(Real *)(address))

#define COPY(a) (a)
#define ADD(a, b) ((a) + (b))
#define SUBTRACT(a, b) ((a) - (b))
#define MULTIPLY(a, b) ((a) * (b))
#define DIVIDE(a, b) ((a) / (b))
#define FMA X86(fmadd_pd)
#define NEGATE(a) (-(a))
#define ABS(a) AND(a, WORD(0x7fffffffffffffff))
#define SQRT X86(sqrt_pd)
/* In both orders, the instruction keeps a NaN and the sign of a zero as Java does. */
#define MIN(a, b) OR(X86(min_pd)(a, b), X86(min_pd)(b, a))
#define MAX(a, b) NEGATE(MIN(NEGATE(a), NEGATE(b)))
#define LESS(a, b) COMPARE(a, b, _CMP_LT_OQ)
#define BELOW LESS
#define TOSS LESS
#define AT_MOST(a, b) COMPARE(a, b, _CMP_LE_OQ)
#define EQUAL(a, b) COMPARE(a, b, _CMP_EQ_OQ)
#define LONG_ADD(a, b) (Real)((Bits)(a) + (Bits)(b))
#define LONG_SUBTRACT(a, b) (Real)((Bits)(a) - (Bits)(b))
#define LONG_MULTIPLY(a, b) (Real)((Bits)(a) * (Bits)(b))
#define AND(a, b) (Real)((Bits)(a) & (Bits)(b))
#define OR(a, b) (Real)((Bits)(a) | (Bits)(b))
#define XOR(a, b) (Real)((Bits)(a) ^ (Bits)(b))
#define SHIFT_LEFT(a, n) (Real)((Bits)(a) << (n))
#define SHIFT_RIGHT(a, n) (Real)((Bits)(a) >> (n))

static void play(double *restrict state, const double *restrict arguments,
                 const double *restrict inputs);

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int count, char **words) {
  static double arguments[ARGUMENTS + 1], inputs[INPUTS * ROUNDS];
  static _Alignas(64) double tiles[TILES][SLOTS * LANES];
  FILE *data = count < 3 ? NULL : fopen(words[1], "rb");
  if (!data || fread(arguments, sizeof(double), ARGUMENTS, data) != ARGUMENTS ||
      fread(inputs, sizeof inputs, 1, data) != 1 || fread(tiles, sizeof tiles, 1, data) != 1) {
    fputs("Give the data that bench.jar wrote, and a number of passes.\n", stderr);
    return 2;
  }
  int passes = atoi(words[2]);
  double start = now();
  for (int pass = 0; pass < passes * TILES; pass++) {
    play(tiles[pass % TILES], arguments, inputs);
  }
  printf("%.6e\n", (double)passes * TILES * LANES * ROUNDS / (now() - start));
  FILE *state = count > 3 ? fopen(words[3], "wb") : NULL;
  return count > 3 && !(state && fwrite(tiles, sizeof tiles, 1, state) == 1 && fclose(state) == 0);
}
