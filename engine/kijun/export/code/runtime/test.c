typedef struct {
    const char *name;
    Result result;
    bool departs;
} Example;

static inline void expect(Example *example, bool holds, const char *what) {
    if (!holds) printf("%s: %s isn't as expected\n", example->name, what);
    example->departs |= !holds;
}

static inline bool number_is(Number found, double expected, double within) {
    if (!found.given || isnan(expected)) return !found.given && isnan(found.value) && isnan(expected);
    if (fabs(found.value - expected) <= within + fabs(expected) / @PARTS@.0) return true;
    printf("found %.12g for %.12g\n", found.value, expected);
    return false;
}

static inline bool boolean_is(Boolean found, int expected) {
    return (found.given ? found.value : -1) == expected;
}

static inline bool text_is(const char *found, const char *expected) {
    return found == NULL || expected == NULL ? found == expected : strcmp(found, expected) == 0;
}

/* Each list of names ends with a null pointer. The room is doubled until it is enough. */
static inline void *run(Example *example, const Inputs *inputs, const char *const *outputs, const char *status,
                        const char *const *findings) {
    Result *result = &example->result;
    size_t size = 1024, count = 0;
    void *room = malloc(size);
    (void)number_is, (void)boolean_is; /* a method may have no such output */
    while (evaluate(inputs, outputs, result, room, size) == KIJUN_NO_ROOM && room != NULL) {
        free(room);
        room = malloc(size *= 2);
    }
    if (!text_is(status_name(result->status), status)) printf("%s %s\n", status_name(result->status), result->message);
    expect(example, text_is(status_name(result->status), status), "the status");
    while (count < result->finding_count && text_is(result->findings[count], findings[count])) count++;
    expect(example, count == result->finding_count && findings[count] == NULL, "the list of findings");
    return room;
}

#define NAMES(...) ((const char *const[]){__VA_ARGS__})
