// A rule that can never end calls itself on every path that does not throw.
#if defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 12)
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#endif
#if defined(__GNUC__) && !defined(__clang__)
// GCC cannot follow the state of a `std::optional` or a `std::variant` through moves.
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
// Under a sanitizer, inlining doubles the time that it takes to compile this.
#ifdef __SANITIZE_ADDRESS__
#pragma GCC optimize("no-inline")
#endif
#endif
