//: NO_RETURN
#if defined(__GNUC__)
#define NO_RETURN __attribute__((noreturn, cold))
#elif defined(_MSC_VER)
#define NO_RETURN __declspec(noreturn)
#else
#define NO_RETURN
#endif
//: ALWAYS_INLINE
#if defined(__GNUC__)
#define ALWAYS_INLINE inline __attribute__((always_inline))
#else
#define ALWAYS_INLINE inline
#endif
//: PI
#define PI 3.14159265358979323846
//: Truth UNSTATED
/* A value that is absent is NAN, a null pointer, or this. */
typedef enum { UNSTATED = -1 } Unstated;
typedef int Truth;
//: Row Rows EACH
/* Each table's rows start with this, and so does the case, which is the root row. */
typedef struct Row {
    struct Row *root, *parent;
    struct Row *source;       /* the row that it was cut or made from */
    struct Row *const *place; /* among its table's rows, if they read their neighbours */
    size_t entry;              /* which entry of its table's rows made it */
    double top, bottom;
} Row;

/* A null pointer stands before the first row, and after the last. */
typedef struct {
    Row **at;
    size_t count;
} Rows;

#define EACH(name, rows) for (Row **name##__at = (rows).at, *name; (name = *name##__at) != NULL; name##__at++)
//: EACH_FROM_LAST last_place
#define EACH_FROM_LAST(name, rows) \
    for (Row **name##__at = last_place(rows), *name; (name = *name##__at) != NULL; name##__at--)

static inline Row **last_place(Rows rows) {
    return rows.at + rows.count - 1;
}
//: Stop NOWHERE
/* Why a value can't be had. With no reason it is a refusal: the rule of that name doesn't cover the case. */
typedef struct {
    const char *name, *reason;
    size_t row;
    double start, end; /* of a gap between rows */
} Stop;

#define NOWHERE ((size_t)-1)
//: Check Level LEVEL_ERROR LEVEL_LIMIT LEVEL_VERIFY LEVEL_CAUTION LEVEL_NONE LIST Unstated
typedef enum { LEVEL_ERROR, LEVEL_LIMIT, LEVEL_VERIFY, LEVEL_CAUTION, LEVEL_NONE } Level;

typedef struct {
    const char *name;
    Level level;
    Truth (*holds)(Row *);
    Rows (*rows)(Row *);       /* in each of which it must hold; null for a single check */
    const int *guards, *reads; /* outputs */
    const char *message;
} Check;

#define LIST(...) ((const int[]){__VA_ARGS__, -1})
//: Run RUN Aside
/* A stop that waits, since a limit may yet withhold all the outputs that it bears on. */
typedef struct Aside {
    Stop stop;
    const int *outputs;
    bool counts;
    struct Aside *next;
} Aside;

/* One evaluation. */
typedef struct {
    Row row;
    Row *nothing[2];
    char *unused, *end;    /* of the room */
    const char *outgrown;  /* the table that didn't fit in it */
    size_t made, dropped;  /* tables, so that an equation knows when it can use their room again */
    jmp_buf *escape;
    Stop stop;
    Aside *first_aside, *last_aside;
    const Inputs *inputs;
    Result *result;
    size_t limits_broken;
    const Check *check;    /* the one at hand, and how far it has come */
    size_t next_row;
    bool has_rows, failed;
    int output;
    bool wanted[OUTPUT_COUNT], withheld[OUTPUT_COUNT], any_withheld;
} Run;

#define RUN(row) ((Run *)(row)->root)
//: halt fault refusal invalid
static NO_RETURN void halt(Row *row, const char *name, const char *reason, size_t index) {
    Run *run = RUN(row);
    run->stop = (Stop){name, reason, index, 0.0, 0.0};
    longjmp(*run->escape, 1);
}

#define fault(reason) halt(row, __func__, reason, NOWHERE)
#define refusal(name) halt(row, name, NULL, NOWHERE)
#define invalid(name, reason) halt(row, name, reason, row->entry)
//: attempt
/* Whether the work ends with no stop. */
static bool attempt(Run *run, void (*work)(void *), void *on) {
    jmp_buf here, *volatile outer = run->escape;
    Run *volatile kept = run;
    run->escape = &here;
    if (setjmp(here) != 0) {
        kept->escape = outer;
        return false;
    }
    work(on);
    kept->escape = outer;
    return true;
}
//: take ALIGNED
#define ALIGNED(size) (((size) + sizeof(double) - 1) / sizeof(double) * sizeof(double))

/* Some of the room, for the table of this name. */
static inline void *take(Row *row, size_t count, size_t size, const char *table) {
    Run *run = RUN(row);
    char *start = run->unused;
    if (count > (size_t)-1 / 2 / size || ALIGNED(count * size) > (size_t)(run->end - start)) {
        if (run->outgrown == NULL) run->outgrown = table;
        halt(row, table, "has no room", NOWHERE);
    }
    run->unused += ALIGNED(count * size);
    return start;
}
//: RULE
/* Defines `name`, which works out its value when it is first read in a row, and then keeps it. */
#define RULE(type, Table, name)                  \
    static type name##__rule(Row *row);          \
    static inline type name(Row *row) {          \
        Table *self = HOLDER_##Table(row);       \
        if (!self->known__.name) {               \
            type value__ = name##__rule((Row *)self); \
            self->name = value__;                \
            self->known__.name = true;           \
        }                                        \
        return self->name;                       \
    }                                            \
    static type name##__rule(Row *row)
//: TABLE
/* The same for a table, which is counted. */
#define TABLE(Table, name)                   \
    static Rows name##__rows(Row *row);      \
    RULE(Rows, Table, name) {                \
        Rows rows__ = name##__rows(row);     \
        RUN(row)->made++;                    \
        return rows__;                       \
    }                                        \
    static Rows name##__rows(Row *row)
//: RUNNING catch_up
/* A running value is worked out in each row that leads up to this one, so that it needs no recursion. */
static void catch_up(Row *row, int side, size_t known, size_t stopped, void (*keep)(void *)) {
    Row *other = row;
    Stop *stop = (Stop *)((char *)row + stopped);
    if (!*((bool *)((char *)row + known))) {
        while (other->place[side] != NULL && !*(bool *)((char *)other->place[side] + known)) other = other->place[side];
        for (;; other = other->place[-side]) {
            bool kept = attempt(RUN(row), keep, other);
            *(Stop *)((char *)other + stopped) = kept ? (Stop){NULL, NULL, 0, 0.0, 0.0} : RUN(row)->stop;
            *(bool *)((char *)other + known) = true;
            if (other == row) break;
        }
    }
    if (stop->name != NULL) {
        RUN(row)->stop = *stop;
        longjmp(*RUN(row)->escape, 1);
    }
}

#define RUNNING(type, Table, name, side)                                                                 \
    static type name##__rule(Row *row);                                                                  \
    static void name##__keep(void *row) { ((Table *)row)->name = name##__rule(row); }                    \
    static type name(Row *row) {                                                                         \
        catch_up(row, side, offsetof(Table, known__.name), offsetof(Table, name##__stop), name##__keep); \
        return ((Table *)row)->name;                                                                     \
    }                                                                                                    \
    static type name##__rule(Row *row)
//: need_number
static inline double need_number(Row *row, double value, const char *name, size_t index) {
    if (isnan(value)) halt(row, name, "isn't given, but is needed", index);
    return value;
}
//: need_boolean
static inline Truth need_boolean(Row *row, Truth value, const char *name, size_t index) {
    if (value == UNSTATED) halt(row, name, "isn't given, but is needed", index);
    return value;
}
//: need_text
static inline const char *need_text(Row *row, const char *value, const char *name, size_t index) {
    if (value == NULL) halt(row, name, "isn't given, but is needed", index);
    return value;
}
//: need_table
static inline Rows need_table(Row *row, Rows value, const char *name, size_t index) {
    if (value.at == NULL) halt(row, name, "isn't given, but is needed", index);
    return value;
}
//: checked checked_in
static inline double checked_in(Row *row, const char *rule, double value) {
    if (!isfinite(value)) halt(row, rule, "is too large to compute", NOWHERE);
    return value;
}
#define checked(value) checked_in(row, __func__, value)
//: nonzero nonzero_in
static inline double nonzero_in(Row *row, const char *rule, double divisor) {
    if (divisor == 0.0) halt(row, rule, "divides by zero", NOWHERE);
    return divisor;
}
#define nonzero(divisor) nonzero_in(row, __func__, divisor)
//: square
static inline double square(double a) {
    return a * a;
}
//: least
static inline double least(double a, double b) {
    return b < a ? b : a;
}
//: greatest
static inline double greatest(double a, double b) {
    return b > a ? b : a;
}
//: same
static inline bool same(const char *a, const char *b) {
    if (a == b) return true;
    while (*a == *b && *a != '\0') a++, b++;
    return *a == *b;
}
//: generated
//: plus
/* a + b, and exactly 0 where they cancel on paper. */
static inline double plus(double a, double b) {
    return settled(a + b, a);
}
//: minus
/* a - b, and exactly 0 where they are equal on paper. */
static inline double minus(double a, double b) {
    return settled(a - b, a);
}
//: is_whole
static inline bool is_whole(double a) {
    return equal(a, round(a));
}
//: thickness
static inline double thickness(Row *row) {
    return row->bottom - row->top;
}
//: any_wanted
static inline bool any_wanted(Row *row, const int *outputs) {
    while (*outputs >= 0 && !RUN(row)->wanted[*outputs]) outputs++;
    return *outputs >= 0;
}
//: read_number number_in
static inline double number_in(Row *row, Number number, const char *name, double otherwise) {
    if (number.given) {
        if (!isfinite(number.value)) invalid(name, "must be a finite number");
        return number.value;
    }
    if (fabs(number.value) > 0.0) invalid(name, "has a value, but isn't marked as given");
    return otherwise;
}
#define read_number(...) number_in(row, __VA_ARGS__)
//: read_boolean boolean_in
static inline Truth boolean_in(Row *row, Boolean truth, const char *name, Truth otherwise) {
    if (!truth.given && truth.value) invalid(name, "has a value, but isn't marked as given");
    return truth.given ? truth.value : otherwise;
}
#define read_boolean(...) boolean_in(row, __VA_ARGS__)
//: read_text
#define read_text(text, name, otherwise) ((text) != NULL ? (text) : (otherwise))
//: read_choice choice_in
static inline const char *choice_in(Row *row, const char *text, const char *name, const char *otherwise,
                                    const char *const *options, size_t count) {
    if (text == NULL) return otherwise;
    for (size_t index = 0; index < count; index++) {
        if (same(text, options[index])) return options[index];
    }
    invalid(name, "isn't one of its options");
}
#define read_choice(text, name, otherwise, options) \
    choice_in(row, text, name, otherwise, options, sizeof options / sizeof *options)
//: no_rows
#define no_rows() ((Rows){RUN(row)->nothing + 1, 0})
//: or_none or_none_in
static inline Rows or_none_in(Row *row, Rows rows) {
    return rows.at != NULL ? rows : no_rows();
}
#define or_none(rows) or_none_in(row, rows)
//: places
/* An empty list, with room for so many rows. */
static inline Rows places(Row *row, size_t count, const char *table) {
    Row **at = take(row, count + 2, sizeof *at, table);
    at[0] = at[1] = NULL;
    return (Rows){at + 1, 0};
}
//: begun SHAPE Shape
/* The size of a table's rows, and of their marks of what is known, which come first. */
typedef struct {
    size_t size, marks;
} Shape;
#define SHAPE(Table) ((Shape){ALIGNED(sizeof(Table)), sizeof(((Table *)0)->known__)})

static inline Row *begun(void *room, Shape shape, Row *parent, Row *source, size_t entry) {
    Row *row = room;
    row->root = parent->root;
    row->parent = parent;
    row->source = source;
    row->entry = entry;
    for (size_t done = 0; done < shape.marks; done += sizeof(double)) memset((char *)(row + 1) + done, 0, sizeof(double));
    return row;
}
//: new_row
#define new_row(Table, source, entry) begun(take(row, 1, sizeof(Table), __func__), SHAPE(Table), row, source, entry)
//: add add_in
static void add_in(Row *row, Rows *rows, Row *added, const char *table) {
    size_t count = rows->count;
    if (count == 0 || (count >= 8 && (count & (count - 1)) == 0)) {
        Rows larger = places(row, count == 0 ? 8 : 2 * count, table);
        if (count > 0) memcpy(larger.at, rows->at, count * sizeof *rows->at);
        rows->at = larger.at;
    }
    rows->at[count] = added;
    rows->at[++rows->count] = NULL;
}
#define add(rows, added) add_in(row, rows, added, __func__)
//: plain_rows plain_rows_in
static inline Rows plain_rows_in(Shape shape, Row *parent, size_t count, const char *table) {
    Rows rows = places(parent, count, table);
    char *room = take(parent, count, shape.size, table);
    for (; rows.count < count; rows.count++, room += shape.size) {
        rows.at[rows.count] = begun(room, shape, parent, NULL, rows.count);
    }
    rows.at[count] = NULL;
    return rows;
}
#define plain_rows(Table, parent, count) plain_rows_in(SHAPE(Table), parent, count, __func__)
//: read_rows rows_in
static inline Rows rows_in(Shape shape, void (*read)(Row *, const void *), Row *row, const void *given, size_t size,
                           size_t count, const char *name) {
    Rows rows = {NULL, 0};
    if (given == NULL && count > 0) invalid(name, "has a count, but no rows");
    if (given != NULL) rows = plain_rows_in(shape, row, count, name);
    for (size_t index = 0; index < count; index++) read(rows.at[index], (const char *)given + index * size);
    return rows;
}
#define read_rows(Table, parent, given, name) \
    rows_in(SHAPE(Table), Table##__read, parent, (given).rows, sizeof *(given).rows, (given).count, name)
//: stacked
/* Each row's top is the bottom of the row before. */
static Rows stacked(Rows rows, double top, const char *name) {
    for (size_t index = 0; index < rows.count; index++) {
        Row *row = rows.at[index];
        if (at_most(row->bottom, top)) invalid(name, "isn't beyond the row's top");
        row->top = top;
        top = row->bottom;
    }
    return rows;
}
//: linked PREVIOUS NEXT
static Rows linked(Rows rows) {
    for (size_t index = 0; index < rows.count; index++) rows.at[index]->place = rows.at + index;
    return rows;
}
#define PREVIOUS(row) ((row)->place[-1])
#define NEXT(row) ((row)->place[1])
//: sort_rows
/* Rows with the same key keep their order. */
static inline void sort_rows(Rows rows, double (*key)(Row *)) {
    for (size_t index = 0; index < rows.count; index++) {
        Row *row = rows.at[index];
        const double rank = key(row);
        size_t place = index;
        for (; place > 0 && key(rows.at[place - 1]) > rank; place--) rows.at[place] = rows.at[place - 1];
        rows.at[place] = row;
    }
}
//: clip clip_in top_of gap ending_by
static NO_RETURN void gap(Row *row, const char *table, double start, double end) {
    RUN(row)->stop = (Stop){table, "has no rows", NOWHERE, start, end};
    longjmp(*RUN(row)->escape, 1);
}

static inline double top_of(Row *row) {
    return row->top;
}

/* How many of these rows, which are in order, end above the depth, or at it too. */
static inline size_t ending_by(Rows rows, double depth, bool or_at) {
    size_t first = 0, after = rows.count;
    while (first < after) {
        const size_t middle = (first + after) / 2;
        if (or_at ? rows.at[middle]->bottom <= depth : rows.at[middle]->bottom < depth) first = middle + 1;
        else after = middle;
    }
    return first;
}

/*
 * A row for each piece of the source between start and end, leaving out slivers thinner than the tolerance.
 * Unless it is partial, the pieces must leave no gap.
 */
static ALWAYS_INLINE Rows clip_in(Shape shape, const char *table, Row *row, Rows source, double start, double end,
                                  const char *name, bool in_order, bool partial) {
    const double slack = greatest(end, -start) / @PARTS@.0;
    if (end - start <= slack) return no_rows();
    if (in_order) {
        const size_t first = ending_by(source, start + slack, true), last = ending_by(source, end - slack, false);
        const size_t after = last < source.count ? last + 1 : last;
        source = (Rows){source.at + first, after > first ? after - first : 0};
    } else {
        Row **copy = memcpy(take(row, source.count + 1, sizeof *copy, table), source.at, source.count * sizeof *copy);
        source.at = copy;
        sort_rows(source, top_of);
    }
    Rows pieces = places(row, source.count, table);
    char *room = take(row, source.count, shape.size, table);
    double covered = start;
    for (size_t index = 0; index < source.count; index++) {
        Row *whole = source.at[index];
        const double top = greatest(start, whole->top), bottom = least(end, whole->bottom);
        if (bottom - top <= slack) continue;
        if (top - covered > slack && !partial) gap(row, name, covered, top);
        Row *piece = pieces.at[pieces.count++] = begun(room, shape, row, whole, 0);
        piece->top = top;
        piece->bottom = bottom;
        covered = in_order ? bottom : greatest(covered, bottom);
        room += shape.size;
    }
    pieces.at[pieces.count] = NULL;
    RUN(row)->unused = room;
    if (end - covered > slack * (double)(source.count + 1) && !partial) gap(row, name, covered, end);
    return pieces;
}
#define clip(Table, ...) clip_in(SHAPE(Table), __func__, __VA_ARGS__)
//: KNOWN_ROWS FORGET FORGET_TABLE ASSUME
#define KNOWN_ROWS(Table, holder, name) (((Table *)holder)->known__.name ? ((Table *)holder)->name : no_rows())
#define FORGET(Table, holder, name) (((Table *)holder)->known__.name = false)
#define FORGET_TABLE(Table, holder, name) \
    (RUN(row)->dropped += ((Table *)holder)->known__.name, FORGET(Table, holder, name))
#define ASSUME(Table, name, guess) (((Table *)row)->name = guess, ((Table *)row)->known__.name = true)
//: solve Equation work_out_sides apart_at bisected only_root
typedef struct {
    Row *row;
    void (*assume)(Row *, double);
    double (*left)(Row *), (*right)(Row *);
    double guess, at_left, at_right;
    char *unused; /* the room as it was before the last guess */
    size_t made;
} Equation;

/* The room of the last guess is used again, unless a table was made meanwhile that doesn't rest on it. */
static void work_out_sides(void *on) {
    Equation *equation = on;
    Run *run = RUN(equation->row);
    run->dropped = 0;
    equation->assume(equation->row, equation->guess);
    if (equation->unused != NULL && run->made - equation->made == run->dropped) run->unused = equation->unused;
    equation->unused = run->unused;
    equation->made = run->made;
    equation->at_left = equation->left(equation->row);
    equation->at_right = equation->right(equation->row);
}

/* Left less right; NAN where they can't be had. */
static double apart_at(Equation *equation, double x) {
    equation->guess = x;
    if (!attempt(RUN(equation->row), work_out_sides, equation)) return NAN;
    const double apart = equation->at_left - equation->at_right;
    return fabs(apart) <= fabs(equation->at_right) / @EXACT@.0 ? 0.0 : apart;
}

/* NAN at a jump, a pole, or a stretch where the sides can't be had. */
static double bisected(Equation *equation, double a, double at_a, double b, double at_b) {
    double coarse = fabs(at_b - at_a);
    for (int count = 0; count < @HALVINGS@; count++) {
        const double x = (a + b) / 2.0;
        if (x == a || x == b) break;
        const double apart = apart_at(equation, x);
        if (isnan(apart) || apart == 0.0) return isnan(apart) ? NAN : x;
        if ((apart < 0.0) == (at_a < 0.0)) a = x, at_a = apart;
        else b = x, at_b = apart;
        if (count < @COARSE@) coarse = fabs(at_b - at_a);
    }
    if (fabs(at_b - at_a) <= coarse / @SHRINKS@.0) return a;
    return !isnan(apart_at(equation, a)) && equal(equation->at_left, equation->at_right) ? a : NAN;
}

/* Scans the range in equal steps, and halves each step in which the sides cross. */
static double only_root(Equation *equation, double low, double high, bool *has_sides) {
    const int steps = below(low, high) ? @STEPS@ : 0;
    double root = NAN, a = NAN, at_a = NAN;
    int roots = 0;
    for (int index = 0; index <= steps && roots < 2; index++) {
        double b = index == steps ? high : low + (high - low) * index / steps, at_b = apart_at(equation, b);
        if (isnan(at_b) && (index == 0 || index == steps)) {
            b += (high - low) / (index ? -@PARTS@.0 : @PARTS@.0); /* as at a depth of 0, which divides */
            at_b = apart_at(equation, b);
        }
        if (isnan(at_b)) continue;
        if (at_b == 0.0 || (at_a < 0.0 && at_b > 0.0) || (at_a > 0.0 && at_b < 0.0)) {
            root = at_b == 0.0 ? b : bisected(equation, a, at_a, b, at_b);
            roots++;
        }
        a = b, at_a = at_b;
    }
    *has_sides = !isnan(a);
    if (low < 0.0 && high > 0.0 && fabs(root) <= (high - low) / @EXACT@.0) root = 0.0; /* halving never reaches 0 */
    return roots == 1 ? root : NAN;
}

/* The one value from low to high at which the sides are equal. With none, or several, the rule refuses. */
static double solve(Row *row, void (*assume)(Row *, double), double (*left)(Row *), double (*right)(Row *), double low,
                    double high, const char *name) {
    Equation equation = {row, assume, left, right, NAN, NAN, NAN, NULL, 0};
    bool has_sides = true;
    const double root = above(low, high) ? NAN : only_root(&equation, low, high, &has_sides);
    if (!isnan(root) && !isnan(apart_at(&equation, root))) return root;
    const bool stops = !has_sides && isnan(apart_at(&equation, (low + high) / 2.0));
    assume(row, NAN);
    if (stops) longjmp(*RUN(row)->escape, 1);
    refusal(name);
}
//: as_number
static inline Number as_number(double value) {
    return (Number){value, !isnan(value)};
}
//: as_boolean
static inline Boolean as_boolean(Truth value) {
    return (Boolean){value == true, value != UNSTATED};
}
//: PUT_ROWS
#define PUT_ROWS(output, Type, table, value)                                      \
    do {                                                                          \
        const Rows rows__ = table;                                                \
        Type *cell__ = take(row, rows__.count, sizeof *cell__, #output);          \
        outputs->output.rows = cell__;                                            \
        outputs->output.count = rows__.count;                                     \
        EACH(each, rows__) *cell__++ = value;                                     \
    } while (0)
