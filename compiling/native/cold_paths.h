/* mypyc follows every array access with code to raise IndexError. Unless the C compiler is told
   that this never runs, it finds even one-line methods too large to inline. */

#ifdef __GNUC__
struct _object;
__attribute__((cold, noinline))
void CPy_AddTraceback(const char *, const char *, int, struct _object *);
__attribute__((cold, visibility("default"))) void PyErr_SetNone(struct _object *);
#endif
