/* new_array() stands where mypyc would ask librt for a vec[i32] of zeros.

   Linux supplies fresh memory 4 KB at a time, each at the cost of a fault, and on an ordered graph
   the faults take longer than the algorithm. So large arrays are cut, one after another, from a
   region of 2 MB huge pages. Each goes back to the system as soon as it is freed, and the uncut
   rest with the last of them. The GIL guards the region.

   The kernel keeps a whole huge page while any array lies in it, unless the page is split. That
   costs as much as the faults did, so it is done only for an array that lives long, as a result's
   does: one that is still there when RECENT more have been made. */

#if defined(__linux__) && !defined(Py_GIL_DISABLED)
#include <sys/mman.h>

enum { LARGE = 1 << 16, CACHE_LINE = 64, HUGE_PAGE = 2 << 20, REGION = 8 * HUGE_PAGE };
enum { RECENT = 64 };

static char *uncut;
static size_t uncut_bytes, live_arrays, made_arrays;
static PyObject *recent[RECENT]; /* The latest arrays, with NULL for those that were freed. */

static size_t round_up(size_t bytes, size_t unit) { return (bytes + unit - 1) / unit * unit; }

/* Whole pages, with room to start the array anywhere in the first of them. */
static size_t bytes_for(size_t size) {
    size_t page = getpagesize();
    return page + round_up(offsetof(VecI32BufObject, items) + size * sizeof(int32_t), page);
}

static void drop_uncut(void) {
    if (uncut_bytes > 0) munmap(uncut, uncut_bytes);
    uncut_bytes = 0;
}

/* Start a region of at least so many bytes. Only what is written in it takes up memory. */
static int new_region(size_t bytes) {
    drop_uncut();
    size_t length = round_up(bytes, REGION) + HUGE_PAGE;
    char *start = mmap(NULL, length, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED) return 0;
    size_t lead = -(size_t)start % HUGE_PAGE;
    if (lead > 0) munmap(start, lead);
    uncut = start + lead;
    uncut_bytes = length - lead;
    madvise(uncut, uncut_bytes, MADV_HUGEPAGE); /* Advice, which the kernel may refuse. */
    return 1;
}

static char *first_page(PyObject *buffer) { return (char *)buffer - (size_t)buffer % getpagesize(); }

/* Split the huge pages at the array's two ends. Linux does so when a part of one is called cold. */
static void split_ends(PyObject *buffer) {
#ifdef MADV_COLD
    size_t page = getpagesize();
    madvise(first_page(buffer), page, MADV_COLD);
    madvise(first_page(buffer) + bytes_for(Py_SIZE(buffer)) - page, page, MADV_COLD);
#endif
}

static void remember(PyObject *buffer) {
    PyObject **oldest = &recent[made_arrays++ % RECENT];
    if (*oldest != NULL) split_ends(*oldest);
    *oldest = buffer;
    live_arrays++;
}

static void free_large(PyObject *buffer) {
    for (int i = 0; i < RECENT; i++)
        if (recent[i] == buffer) recent[i] = NULL;
    munmap(first_page(buffer), bytes_for(Py_SIZE(buffer)));
    if (--live_arrays == 0) drop_uncut();
}

/* librt's buffer in all but how it is freed. Python code meets one only through gc. */
static PyTypeObject LargeBuffer = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "leftright.LargeBuffer",
    .tp_basicsize = offsetof(VecI32BufObject, items),
    .tp_itemsize = sizeof(int32_t),
    .tp_flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_DISALLOW_INSTANTIATION,
    .tp_dealloc = free_large,
};

__attribute__((noinline))
static VecI32 new_large(size_t size) {
    /* Getting and filling an array counts no turns, and several in a row can take long. */
    if (!pause_for_python() || PyType_Ready(&LargeBuffer) < 0) return (VecI32){-1, NULL};
    size_t bytes = bytes_for(size);
    if (bytes > uncut_bytes && !new_region(bytes)) return VecI32Api.alloc(size, size);
#ifdef MADV_POPULATE_WRITE
    madvise(uncut, bytes, MADV_POPULATE_WRITE); /* Even small pages then come in one call. */
#endif
    /* Arrays that start alike in their pages compete for one set of the cache at each index. */
    static size_t stagger;
    stagger = (stagger + 5 * CACHE_LINE) % 4096;
    VecI32BufObject *buffer = (VecI32BufObject *)(uncut + stagger);
    uncut += bytes;
    uncut_bytes -= bytes;
    PyObject_InitVar((PyVarObject *)buffer, &LargeBuffer, size);
    remember((PyObject *)buffer);
    return (VecI32){size, buffer->items};
}

static inline VecI32 new_array(long long size, long long room) {
    int is_large = size == room && size >= LARGE && size < PY_SSIZE_T_MAX / 8;
    return unlikely(is_large) ? new_large(size) : VecI32Api.alloc(size, room);
}
#else
#define new_array VecI32Api.alloc
#endif
