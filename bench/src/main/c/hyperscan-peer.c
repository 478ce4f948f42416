/*
 * Counts the matches of a set of needles with Hyperscan, on request.
 *
 *   hyperscan-peer TEXT NEEDLES
 *
 * NEEDLES holds one needle a line. Once they are compiled it prints "ready". For each line of its
 * input it then scans the text, and prints the matches and the seconds that the scan took.
 * Without arguments it prints Hyperscan's version.
 */
#include "peer.h"

int main(int argc, char **argv) {
  if (argc == 1) {
    print_hyperscan_version();
    return 0;
  }
  if (argc != 3) fail("usage", "hyperscan-peer TEXT NEEDLES");
  Pieces text = load(argv[1], 1), list = load(argv[2], 1);

  const char **needles = calloc(list.count, sizeof *needles);
  size_t *lengths = calloc(list.count, sizeof *lengths);
  /* Needles that share an id would be reported once where they end together. */
  unsigned *ids = calloc(list.count, sizeof *ids), count = 0;
  if (!needles || !lengths || !ids) fail(argv[2], "is too large");
  for (char *at = list.bytes, *end = at + list.count, *next; (next = memchr(at, '\n', end - at)); at = next + 1) {
    needles[count] = at;
    lengths[count] = next - at;
    ids[count] = count;
    count++;
  }

  hs_database_t *database;
  hs_compile_error_t *error;
  hs_scratch_t *scratch = NULL;
  if (hs_compile_lit_multi(needles, NULL, ids, lengths, count, HS_MODE_BLOCK, NULL, &database, &error) != HS_SUCCESS) {
    fail("Hyperscan", error->message);
  }
  if (hs_alloc_scratch(database, &scratch) != HS_SUCCESS) fail("Hyperscan", "no scratch space");

  setlinebuf(stdout);
  puts("ready");
  for (int c; (c = getchar()) != EOF;) {
    if (c != '\n') continue;
    double start = now();
    uint64_t matches = scan(database, scratch, text.bytes, text.count);
    printf("%llu %.9e\n", (unsigned long long)matches, now() - start);
  }
  return 0;
}
