// A BLAS whose routines do nothing, for the tests of loading. It may also lack one.
#ifdef _WIN32
#define SLUICE_ROUTINE extern "C" __declspec(dllexport) void
#else
#define SLUICE_ROUTINE extern "C" [[gnu::visibility("default")]] void
#endif

// NOLINTBEGIN(readability-identifier-naming): the names are Fortran's.
SLUICE_ROUTINE dgemm_() {}
SLUICE_ROUTINE dsyrk_() {}
SLUICE_ROUTINE dtrsm_() {}
SLUICE_ROUTINE dgemv_() {}
SLUICE_ROUTINE dtrsv_() {}
SLUICE_ROUTINE dpotrf_() {}
SLUICE_ROUTINE dsyevd_() {}
#ifndef SLUICE_INCOMPLETE
SLUICE_ROUTINE dgesdd_() {}
#endif
// NOLINTEND(readability-identifier-naming)
