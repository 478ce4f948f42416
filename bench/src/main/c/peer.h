/* What the native programs share: files, the clock and Hyperscan's scan. */
#define _GNU_SOURCE
#include <hs/hs.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct {
  char *bytes;
  size_t length, count;
} Pieces;

static void fail(const char *what, const char *why) {
  fprintf(stderr, "bench: %s: %s\n", what, why);
  exit(1);
}

static Pieces load(const char *path, size_t length) {
  FILE *file = fopen(path, "rb");
  if (!file || fseek(file, 0, SEEK_END)) fail(path, "cannot be read");
  size_t size = ftell(file);
  if (!length || !size || size % length) fail(path, "does not hold whole pieces");
  rewind(file);
  char *bytes = aligned_alloc(64, (size + 63) / 64 * 64);
  if (!bytes || fread(bytes, 1, size, file) != size) fail(path, "cannot be loaded");
  fclose(file);
  return (Pieces){bytes, length, size / length};
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec * 1e-9;
}

static int on_match(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *count) {
  (void)id, (void)from, (void)to, (void)flags;
  ++*(uint64_t *)count;
  return 0;
}

static uint64_t scan(const hs_database_t *database, hs_scratch_t *scratch, const char *haystack, size_t size) {
  uint64_t count = 0;
  if (hs_scan(database, haystack, size, 0, scratch, on_match, &count) != HS_SUCCESS) fail("Hyperscan", "the scan failed");
  return count;
}

static void print_hyperscan_version(void) {
  printf("Hyperscan %.*s\n", (int)strcspn(hs_version(), " "), hs_version());
}
