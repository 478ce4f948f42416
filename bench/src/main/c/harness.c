/*
 * Times the native peers on a workload that the Java side wrote out.
 *
 *   harness PATTERNS LENGTH HAYSTACKS SIZE MILLIS ITERATIONS
 *
 * The two files hold patterns of one length and haystacks of one size, end to end. For each runner
 * it prints the name, the matches in one pass and the seconds a pass took in the best iteration.
 * Without arguments it prints the peers' versions.
 */
#include "peer.h"

#include <gnu/libc-version.h>
#ifdef WITH_STRINGZILLA
#include <stringzilla/stringzilla.h>
#endif

typedef struct {
  const char *bytes;
  size_t length;
  hs_database_t *database;
  hs_scratch_t *scratch;
} Pattern;

typedef uint64_t (*Counter)(const Pattern *, const char *haystack, size_t size);

static uint64_t count_memmem(const Pattern *pattern, const char *at, size_t size) {
  uint64_t count = 0;
  for (const char *end = at + size; (at = memmem(at, end - at, pattern->bytes, pattern->length)); at++) count++;
  return count;
}

#ifdef WITH_STRINGZILLA
static uint64_t count_stringzilla(const Pattern *pattern, const char *at, size_t size) {
  uint64_t count = 0;
  for (const char *end = at + size; (at = sz_find(at, end - at, pattern->bytes, pattern->length)); at++) count++;
  return count;
}
#endif

static uint64_t count_hyperscan(const Pattern *pattern, const char *haystack, size_t size) {
  return scan(pattern->database, pattern->scratch, haystack, size);
}

/* Loads the text in the processor's own vectors, as wider ones would be spilled, and finds nothing. */
static uint64_t plain_read(const Pattern *pattern, const char *haystack, size_t size) {
  typedef uint64_t Line __attribute__((vector_size(__BIGGEST_ALIGNMENT__), aligned(1), may_alias));
  static volatile Line sink;
  Line sum = {0};
#pragma GCC unroll 4
  for (size_t i = 0; i < size / sizeof sum; i++) sum ^= ((const Line *)haystack)[i];
  sink = sum;
  (void)pattern, (void)sink;
  return 0;
}

static Pattern compile(const char *bytes, size_t length) {
  Pattern pattern = {bytes, length, NULL, NULL};
  hs_compile_error_t *error;
  if (hs_compile_lit(bytes, 0, length, HS_MODE_BLOCK, NULL, &pattern.database, &error) != HS_SUCCESS) {
    fail("Hyperscan", error->message);
  }
  if (hs_alloc_scratch(pattern.database, &pattern.scratch) != HS_SUCCESS) fail("Hyperscan", "no scratch space");
  return pattern;
}

static uint64_t pass(Counter counter, const Pattern *patterns, size_t count, Pieces haystacks) {
  uint64_t matches = 0;
  for (size_t p = 0; p < count; p++) {
    for (size_t h = 0; h < haystacks.count; h++) {
      matches += counter(&patterns[p], haystacks.bytes + h * haystacks.length, haystacks.length);
    }
  }
  return matches;
}

static const struct {
  const char *name;
  Counter counter;
} RUNNERS[] = {
    {"memmem", count_memmem},
    {"hyperscan", count_hyperscan},
#ifdef WITH_STRINGZILLA
    {"stringzilla", count_stringzilla},
#endif
    {"read", plain_read},
};

static void print_versions(void) {
  printf("glibc %s\n", gnu_get_libc_version());
  print_hyperscan_version();
#ifdef WITH_STRINGZILLA
  printf("StringZilla %d.%d.%d %s AVX-512\n", STRINGZILLA_H_VERSION_MAJOR, STRINGZILLA_H_VERSION_MINOR,
         STRINGZILLA_H_VERSION_PATCH, SZ_USE_SKYLAKE ? "with" : "without");
#else
  puts("no StringZilla (its source could not be fetched)");
#endif
}

int main(int argc, char **argv) {
  if (argc == 1) {
    print_versions();
    return 0;
  }
  if (argc != 7) fail("usage", "harness PATTERNS LENGTH HAYSTACKS SIZE MILLIS ITERATIONS");
  Pieces pieces = load(argv[1], atol(argv[2])), haystacks = load(argv[3], atol(argv[4]));
  Pattern patterns[pieces.count];
  for (size_t p = 0; p < pieces.count; p++) patterns[p] = compile(pieces.bytes + p * pieces.length, pieces.length);

  for (size_t r = 0; r < sizeof RUNNERS / sizeof *RUNNERS; r++) {
    uint64_t matches = 0;
    double best = 1e9;
    for (int i = atoi(argv[6]); i > 0; i--) {
      double start = now(), taken;
      long passes = 0;
      do {
        matches = pass(RUNNERS[r].counter, patterns, pieces.count, haystacks);
        passes++;
      } while ((taken = now() - start) < atoi(argv[5]) * 1e-3);
      if (taken / passes < best) best = taken / passes;
    }
    printf("%s %llu %.9e\n", RUNNERS[r].name, (unsigned long long)matches, best);
  }
  return 0;
}
