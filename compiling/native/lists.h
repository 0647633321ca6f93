/* Every turn of a compiled `for` over a list calls fetch_ahead(), which changes nothing.

   The pairs of a shuffled list, or of one made late in a program, lie all over memory, and so do
   their names. Asked for some turns early, they are in the cache when the loop comes to them. */

#ifdef __GNUC__
__attribute__((always_inline)) /* Or gcc drops the call, as having no effect. */
static inline void fetch_ahead(PyObject *list, Py_ssize_t i) {
    enum { AHEAD = 16 };
    if (i + 2 * AHEAD >= PyList_GET_SIZE(list)) return;
    __builtin_prefetch(PyList_GET_ITEM(list, i + 2 * AHEAD));
    PyObject *pair = PyList_GET_ITEM(list, i + AHEAD);
    if (PyTuple_CheckExact(pair) && PyTuple_GET_SIZE(pair) == 2) {
        __builtin_prefetch(PyTuple_GET_ITEM(pair, 0));
        __builtin_prefetch(PyTuple_GET_ITEM(pair, 1));
    }
}
#else
#define fetch_ahead(list, i)
#endif
