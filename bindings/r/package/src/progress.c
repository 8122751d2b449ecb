#include "progress.h"

#include <R_ext/Utils.h>
#include <setjmp.h>

#include "handles.h"

typedef struct {
  SEXP report;
  int64_t done;
  int64_t total;
  int32_t cancel;
} Progress;

static SEXP tell_r(void* data) {
  Progress* progress = data;
  R_CheckUserInterrupt();
  if (Rf_isNull(progress->report)) return R_NilValue;
  SEXP done = PROTECT(Rf_ScalarReal((double)progress->done));
  SEXP total = PROTECT(Rf_ScalarReal((double)progress->total));
  SEXP answer = Rf_eval(PROTECT(Rf_lang3(progress->report, done, total)), R_GlobalEnv);
  progress->cancel = TYPEOF(answer) == LGLSXP && XLENGTH(answer) == 1 && LOGICAL(answer)[0] == FALSE;
  UNPROTECT(3);
  return R_NilValue;
}

static void intercept(void* landing, Rboolean is_jumping) {
  if (is_jumping) longjmp(*(jmp_buf*)landing, 1);
}

static int32_t on_progress(int64_t done, int64_t total, void* report_and_jump) {
  if (is_jump_held()) return 1;
  jmp_buf landing;
  if (setjmp(landing) != 0) {
    hold_jump(CDR((SEXP)report_and_jump));
    return 1;
  }
  Progress progress = {CAR((SEXP)report_and_jump), done, total, 0};
  R_UnwindProtect(tell_r, &progress, intercept, &landing, CDR((SEXP)report_and_jump));
  return progress.cancel;
}

void watch_progress(SEXP options, SEXP report) {
  cuttree_options* address = handle_from_r(options, options_kind);
  SEXP report_and_jump = Rf_cons(report, PROTECT(R_MakeUnwindCont()));
  R_SetExternalPtrProtected(options, report_and_jump);
  UNPROTECT(1);
  check_status(cuttree_options_set_progress(address, on_progress, report_and_jump));
}
