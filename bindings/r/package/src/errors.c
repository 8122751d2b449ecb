#include "errors.h"

// No R code runs between holding a jump and resuming it, so one place serves nested calls too.
static SEXP held_jump = NULL;

void raise_status(cuttree_status status, const char* message) {
  SEXP text = PROTECT(Rf_ScalarString(Rf_mkCharCE(message, CE_UTF8)));
  SEXP number = PROTECT(Rf_ScalarInteger(status));
  SEXP call = PROTECT(Rf_lang3(Rf_install("raise_status"), number, text));
  SEXP package = PROTECT(Rf_mkString("cuttree"));
  Rf_eval(call, PROTECT(R_FindNamespace(package)));
  Rf_error("%s", message);  // not reached, but the compiler cannot know
}

void check_status(cuttree_status status) {
  SEXP jump = held_jump;
  held_jump = NULL;
  if (jump != NULL) R_ContinueUnwind(jump);
  if (status != CUTTREE_OK) raise_status(status, cuttree_last_error());
}

void hold_jump(SEXP jump) { held_jump = jump; }

int is_jump_held(void) { return held_jump != NULL; }
