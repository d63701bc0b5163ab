// Usage: scanner WORKLOAD ITERATIONS MILLISECONDS
// Prints the workload's checksum, then the passes per second of each iteration.
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define TOKEN(kind) sum = sum * 31 + ((uint64_t) (YYCURSOR - text) << 10) + kind; continue

typedef struct {
  unsigned char *text;
  size_t length;
} Input;

static void fail(const char *reason) {
  fprintf(stderr, "%s\n", reason);
  exit(1);
}

// A zero follows the text and no token holds one, so the scanner needs no limit test. That is the
// fastest way to use re2c, and the only one that allows its --bit-vectors.
static uint64_t scan(const unsigned char *text, size_t length) {
  const unsigned char *YYCURSOR = text, *YYLIMIT = text + length, *YYMARKER, *YYCTXMARKER;
  uint64_t sum = 0;
  for (;;) {
    /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;

$RULES
    [\x00] { if (YYCURSOR <= YYLIMIT) fail("The C scanner cannot read U+0000"); return sum; }
    * { fail("No token matches"); }
    */
  }
}

static uint64_t pass(const Input *inputs, size_t count) {
  uint64_t total = 0;
  for (size_t i = 0; i < count; i++) {
    total = total * 1000003 + scan(inputs[i].text, inputs[i].length);
  }
  return total;
}

static size_t read_size(FILE *file) {
  unsigned char b[4];
  if (fread(b, 1, 4, file) != 4) fail("The workload is cut short");
  return (size_t) b[0] << 24 | b[1] << 16 | b[2] << 8 | b[3];
}

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + now.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
  FILE *file = argc == 4 ? fopen(argv[1], "rb") : NULL;
  if (!file) fail("Expected a readable workload, a number of iterations and their milliseconds");
  size_t count = read_size(file);
  Input *inputs = calloc(count, sizeof *inputs);
  if (!inputs) fail("Out of memory");
  for (size_t i = 0; i < count; i++) {
    size_t length = inputs[i].length = read_size(file);
    if (!(inputs[i].text = calloc(length + 1, 1))) fail("Out of memory");
    if (fread(inputs[i].text, 1, length, file) != length) fail("The workload is cut short");
  }
  uint64_t checksum = pass(inputs, count);
  printf("%" PRId64 "\n", (int64_t) checksum);
  // Volatile, so that the compiler cannot tell that every pass is the same.
  Input *volatile opaque = inputs;
  for (int i = atoi(argv[2]); i > 0; i--) {
    double start = seconds(), elapsed;
    long passes = 0;
    do {
      if (pass(opaque, count) != checksum) fail("The checksum changed");
      passes++;
    } while ((elapsed = seconds() - start) < atoi(argv[3]) / 1e3);
    printf("%f\n", passes / elapsed);
  }
  return 0;
}
