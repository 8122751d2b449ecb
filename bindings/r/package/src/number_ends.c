// From the two label columns of an edge list to vertex numbers. R's unique() and match() take several times longer.
#include <string.h>

#include "bulk.h"

// Numbers keys in the order that they come, by open addressing. A slot holds a key's number plus 1, or 0.
typedef struct {
  uint64_t* keys;
  int32_t* slots;
  int32_t count;
  int bits;
} KeyTable;

static int32_t* slot_of(const KeyTable* table, uint64_t key) {
  const uint64_t mask = ((uint64_t)1 << table->bits) - 1;
  uint64_t slot = key * 0x9e3779b97f4a7c15U;
  slot = ((slot ^ (slot >> 32)) * 0x9e3779b97f4a7c15U) >> (64 - table->bits);
  while (table->slots[slot] != 0 && table->keys[table->slots[slot] - 1] != key) slot = (slot + 1) & mask;
  return &table->slots[slot];
}

static void resize(KeyTable* table, int bits) {
  if (bits > 31) raise_status(CUTTREE_ERROR_LIMIT, "an edge list in R can name at most 2^30 vertices");
  const R_xlen_t slot_count = (R_xlen_t)1 << bits;
  uint64_t* keys = scratch(slot_count / 2, sizeof *keys);
  if (table->count > 0) memcpy(keys, table->keys, (size_t)table->count * sizeof *keys);
  table->keys = keys;
  table->slots = memset(scratch(slot_count, sizeof(int32_t)), 0, (size_t)slot_count * sizeof(int32_t));
  table->bits = bits;
  for (int32_t i = 0; i < table->count; ++i) *slot_of(table, keys[i]) = i + 1;
}

static int32_t number_of(KeyTable* table, uint64_t key) {
  int32_t* slot = slot_of(table, key);
  if (*slot != 0) return *slot - 1;
  table->keys[table->count] = key;
  *slot = ++table->count;
  if (table->count == (int32_t)1 << (table->bits - 1)) resize(table, table->bits + 1);
  return table->count - 1;
}

enum { first_bits = 10 };

// R keeps one copy of each string, so its address stands for it.
static SEXP number_strings(SEXP from, SEXP to, int32_t* sources, int32_t* targets) {
  const R_xlen_t length = XLENGTH(from);
  const SEXP* columns[] = {STRING_PTR_RO(from), STRING_PTR_RO(to)};
  KeyTable table = {0};
  resize(&table, first_bits);
  for (R_xlen_t i = 0; i < length; ++i) {
    sources[i] = number_of(&table, (uintptr_t)columns[0][i]);
    targets[i] = number_of(&table, (uintptr_t)columns[1][i]);
  }
  SEXP labels = Rf_allocVector(STRSXP, table.count);
  int32_t known = 0;
  for (R_xlen_t i = 0; known < table.count; ++i) {
    if (sources[i] == known) SET_STRING_ELT(labels, known++, columns[0][i]);
    if (targets[i] == known) SET_STRING_ELT(labels, known++, columns[1][i]);
  }
  return labels;
}

static SEXP number_scattered(const int* from, const int* to, R_xlen_t length, int32_t* sources, int32_t* targets) {
  KeyTable table = {0};
  resize(&table, first_bits);
  for (R_xlen_t i = 0; i < length; ++i) {
    sources[i] = number_of(&table, (uint32_t)from[i]);
    targets[i] = number_of(&table, (uint32_t)to[i]);
  }
  SEXP labels = Rf_allocVector(INTSXP, table.count);
  int* values = INTEGER(labels);
  for (int32_t i = 0; i < table.count; ++i) values[i] = (int32_t)(uint32_t)table.keys[i];
  return labels;
}

static SEXP number_integers(const int* from, const int* to, R_xlen_t length, int32_t* sources, int32_t* targets) {
  int least = INT32_MAX;
  int most = INT32_MIN;
  for (R_xlen_t i = 0; i < length; ++i) {
    const int lower = from[i] < to[i] ? from[i] : to[i];
    const int higher = from[i] < to[i] ? to[i] : from[i];
    least = lower < least ? lower : least;
    most = higher > most ? higher : most;
  }
  const R_xlen_t span = (R_xlen_t)most - least + 1;
  if (length == 0 || span > 4 * length || span > INT32_MAX) return number_scattered(from, to, length, sources, targets);

  int32_t* numbers = memset(scratch(span, sizeof *numbers), 0, (size_t)span * sizeof *numbers);
  for (R_xlen_t i = 0; i < length; ++i) numbers[from[i] - least] = numbers[to[i] - least] = 1;
  int* present = scratch(span, sizeof *present);
  int32_t count = 0;
  for (int offset = 0; offset < span; ++offset) {
    if (numbers[offset] == 0) continue;
    present[count] = least + offset;
    numbers[offset] = count++;
  }
  for (R_xlen_t i = 0; i < length; ++i) {
    sources[i] = numbers[from[i] - least];
    targets[i] = numbers[to[i] - least];
  }
  return int32s_to_r(present, count);
}

SEXP number_ends(SEXP from, SEXP to) {
  const R_xlen_t length = Rf_xlength(from);
  if (TYPEOF(from) != TYPEOF(to) || Rf_xlength(to) != length) {
    raise_status(CUTTREE_ERROR_ARGUMENT, "expected two columns of one type and length");
  }
  SEXP result = PROTECT(Rf_allocVector(VECSXP, 3));
  set_output(result, 0, "sources", Rf_allocVector(INTSXP, length));
  set_output(result, 1, "targets", Rf_allocVector(INTSXP, length));
  int32_t* sources = INTEGER(VECTOR_ELT(result, 0));
  int32_t* targets = INTEGER(VECTOR_ELT(result, 1));
  set_output(result, 2, "labels",
             Rf_isString(from) ? number_strings(from, to, sources, targets)
                               : number_integers(int32s_from_r(from), int32s_from_r(to), length, sources, targets));
  UNPROTECT(1);
  return result;
}
