/* Every turn of a compiled loop evaluates MAY_GO_ON(), which is false if an exception was raised.

   A call counts its turns in a register, and adds each 64 to a count that its library shares. The
   turns left over are fewer than that for each turn of the caller's loop, which counts too. */

static int turns_left;

#define MAY_GO_ON() (likely(++turns & 63) || (turns_left -= 64) >= 0 || pause_for_python())

/* Call an empty Python function, on entering which the interpreter does all that it does between
   turns of its own loops: it runs signal handlers, and hands over to a waiting thread. Merely
   releasing the GIL would starve that thread, whose wait starts afresh at every release. */
#ifdef __GNUC__
__attribute__((cold, noinline))
#endif
static char pause_for_python(void) {
    static PyObject *empty_function;
    turns_left = 1 << 14;
    if (empty_function == NULL) {
        PyObject *scope = PyDict_New();
        if (scope == NULL) return 0;
        empty_function = PyRun_String("lambda: None", Py_eval_input, scope, scope);
        Py_DECREF(scope);
        if (empty_function == NULL) return 0;
    }
    PyObject *result = PyObject_CallNoArgs(empty_function);
    if (result == NULL) return 0;
    Py_DECREF(result);
    return PyErr_CheckSignals() == 0;
}

/* A half-made object is hidden from the garbage collector, through which a pause could reach it.
   One that an exception leaves hidden is freed as usual. */

static inline void hide(PyObject *object) {
    if (PyType_IS_GC(Py_TYPE(object))) PyObject_GC_UnTrack(object);
}

static inline void show(PyObject *object) {
    if (PyType_IS_GC(Py_TYPE(object)) && !PyObject_GC_IsTracked(object)) PyObject_GC_Track(object);
}

static inline void hide_unless_empty(PyObject *sequence) {
    if (Py_SIZE(sequence) > 0) hide(sequence);
}

static inline void show_if_last(PyObject *sequence, Py_ssize_t i) {
    if (i + 1 == Py_SIZE(sequence)) show(sequence);
}
