// From the two label columns of an edge list to vertex numbers. R's unique() and match() take several times longer.
#include <string.h>

#include "edges.h"

enum { first_bits = 10, lookahead = 16 };

typedef struct __attribute__((packed)) {
  uint64_t key;
  int32_t rank;  // the key's number plus 1, or 0 in an empty slot
} Slot;

// Numbers keys in the order that they come, by open addressing.
typedef struct {
  Slot* slots;
  int32_t count;
  int bits;
} KeyTable;

static uint64_t home_of(const KeyTable* table, uint64_t key) {
  const uint64_t golden = 0x9e3779b97f4a7c15U;
  const uint64_t mixed = key * golden;
  return ((mixed ^ (mixed >> 32)) * golden) >> (64 - table->bits);
}

static Slot* slot_of(const KeyTable* table, uint64_t key) {
  const uint64_t mask = ((uint64_t)1 << table->bits) - 1;
  uint64_t at = home_of(table, key);
  while (table->slots[at].key != key && table->slots[at].rank != 0) at = (at + 1) & mask;
  return &table->slots[at];
}

static KeyTable empty_table(int bits) {
  if (bits > 31) raise_status(CUTTREE_ERROR_LIMIT, "an edge list in R can name at most 2^30 vertices");
  const R_xlen_t slot_count = (R_xlen_t)1 << bits;
  return (KeyTable){memset(scratch(slot_count, sizeof(Slot)), 0, (size_t)slot_count * sizeof(Slot)), 0, bits};
}

static void grow(KeyTable* table) {
  const KeyTable old = *table;
  *table = empty_table(old.bits + 1);
  table->count = old.count;
  for (R_xlen_t at = 0; at < (R_xlen_t)1 << old.bits; ++at) {
    if (old.slots[at].rank != 0) *slot_of(table, old.slots[at].key) = old.slots[at];
  }
}

static inline int32_t number_of(KeyTable* table, uint64_t key) {
  Slot* slot = slot_of(table, key);
  if (slot->rank != 0) return slot->rank - 1;
  *slot = (Slot){key, ++table->count};
  if (table->count == (int32_t)1 << (table->bits - 1)) grow(table);
  return table->count - 1;
}

// Strings or integers. R keeps one copy of each string, so its address stands for it.
typedef struct {
  const SEXP* strings;
  const int* integers;
} Column;

static Column column_from_r(SEXP labels) {
  return Rf_isString(labels) ? (Column){STRING_PTR_RO(labels), NULL} : (Column){NULL, int32s_from_r(labels)};
}

static uint64_t key_at(Column column, R_xlen_t row) {
  return column.strings != NULL ? (uintptr_t)column.strings[row] : (uint32_t)column.integers[row];
}

static SEXP string_of(uint64_t key) {
  return (SEXP)(uintptr_t)key;  // NOLINT(performance-no-int-to-ptr): the key was made from this address
}

// The labels in the order of their numbers. Strings lie all over the heap, so each is fetched ahead of its turn.
static SEXP labels_of(const KeyTable* table, SEXPTYPE type) {
  uint64_t* keys = scratch(table->count, sizeof *keys);
  for (R_xlen_t at = 0; at < (R_xlen_t)1 << table->bits; ++at) {
    keys[table->slots[at].rank] = table->slots[at].key;  // empty slots go to keys[0]
  }
  SEXP labels = Rf_allocVector(type, table->count);
  for (int32_t i = 0; i < table->count; ++i) {
    if (type == INTSXP) {
      INTEGER(labels)[i] = (int32_t)(uint32_t)keys[i + 1];
      continue;
    }
    if (i + lookahead < table->count) __builtin_prefetch(string_of(keys[i + lookahead]));
    SET_STRING_ELT(labels, i, string_of(keys[i + 1]));
  }
  return labels;
}

static SEXP number_by_appearance(SEXP from, SEXP to, int32_t* sources, int32_t* targets) {
  const R_xlen_t length = XLENGTH(from);
  const Column firsts = column_from_r(from);
  const Column seconds = column_from_r(to);
  KeyTable table = empty_table(first_bits);
  for (R_xlen_t i = 0; i < length; ++i) {
    if (i + lookahead < length) {
      __builtin_prefetch(&table.slots[home_of(&table, key_at(firsts, i + lookahead))]);
      __builtin_prefetch(&table.slots[home_of(&table, key_at(seconds, i + lookahead))]);
    }
    sources[i] = number_of(&table, key_at(firsts, i));
    targets[i] = number_of(&table, key_at(seconds, i));
  }
  return labels_of(&table, TYPEOF(from));
}

// Gives NULL if the integers lie too far apart for a table of all between them.
static SEXP number_close_integers(const int* from, const int* to, R_xlen_t length, int32_t* sources, int32_t* targets) {
  int least = INT32_MAX;
  int most = INT32_MIN;
  for (R_xlen_t i = 0; i < length; ++i) {
    const int lower = from[i] < to[i] ? from[i] : to[i];
    const int higher = from[i] < to[i] ? to[i] : from[i];
    least = lower < least ? lower : least;
    most = higher > most ? higher : most;
  }
  const R_xlen_t span = (R_xlen_t)most - least + 1;
  if (span <= 0 || span > 4 * length || span > INT32_MAX) return R_NilValue;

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
  if (Rf_isNull(from) || TYPEOF(from) != TYPEOF(to) || Rf_xlength(to) != length) {
    raise_status(CUTTREE_ERROR_ARGUMENT, "expected two columns of one type and length");
  }
  SEXP result = PROTECT(Rf_allocVector(VECSXP, 3));
  set_output(result, 0, "sources", Rf_allocVector(INTSXP, length));
  set_output(result, 1, "targets", Rf_allocVector(INTSXP, length));
  int32_t* sources = INTEGER(VECTOR_ELT(result, 0));
  int32_t* targets = INTEGER(VECTOR_ELT(result, 1));
  SEXP labels = R_NilValue;
  if (!Rf_isString(from))
    labels = number_close_integers(int32s_from_r(from), int32s_from_r(to), length, sources, targets);
  set_output(result, 2, "labels", Rf_isNull(labels) ? number_by_appearance(from, to, sources, targets) : labels);
  UNPROTECT(1);
  return result;
}
