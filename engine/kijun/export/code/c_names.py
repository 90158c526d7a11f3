"""The names that C, C++, or a header on some common system already has."""

import re

_KEYWORDS = """alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl concept const
consteval constexpr constinit continue decltype default delete do double else enum explicit export extern false float
for friend goto if inline int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private
protected public register requires restrict return short signed sizeof static static_assert struct switch template this
thread_local throw true try typedef typeid typename typeof union unsigned using virtual void volatile while xor
xor_eq"""
_MACROS = """I NULL NAN INFINITY EOF EDOM ERANGE BUFSIZ PI DOMAIN SING OVERFLOW UNDERFLOW TLOSS PLOSS HUGE MAXFLOAT
NSIG complex imaginary errno noreturn stdin stdout stderr linux unix sun i386 near far small math_errhandling L_tmpnam
L_ctermid L_cuserid P_tmpdir ALWAYS_INLINE NO_RETURN NOWHERE KIJUN_TYPES evaluate status_name"""
_MACRO_FAMILIES = (
    r"M_(E|LOG2E|LOG10E|LN2|LN10|PI|PI_2|PI_4|1_PI|2_PI|2_SQRTPI|SQRT2|SQRT1_2)(l|f\d*x?)?"
    r"|(FP|HUGE|MATH|SEEK|SIG|FLT|DBL)_[A-Z0-9_]*[A-Z0-9]|[A-Z][A-Z0-9_]{2,}_(MAX|MIN|WIDTH|C)"
)
_MATHS = """acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh drem erf erfc exp exp10 exp2 expm1 fabs
fdim finite floor fma fmax fmin fmod frexp gamma hypot ilogb isinf isnan j0 j1 jn ldexp lgamma llrint llround log log10
log1p log2 logb lrint lround modf nan nearbyint nextafter nexttoward nextup nextdown pow pow10 remainder remquo rint
round roundeven scalb scalbln scalbn significand sin sincos sinh sqrt tan tanh tgamma trunc y0 y1 yn fadd fsub fmul
fdiv fsqrt dadd dsub dmul ddiv dsqrt ffs cabs carg cimag creal conj"""
_LIBRARY = """FILE abs assert basename bcmp bcopy bzero clearerr ctermid cuserid fclose fdopen feof ferror fflush fgetc
fgetpos fgets fileno fopen fpclassify fprintf fputc fputs fread freopen fscanf fseek fsetpos ftell fwrite getc getchar
getdelim getline gets getw index isfinite isgreater isless isnormal isunordered jmp_buf longjmp main memccpy memchr
memcmp memcpy memmem memmove memset offsetof pclose perror popen printf putc putchar puts putw remove rename rewind
rindex scanf setbuf setjmp setvbuf signbit signgam snprintf sprintf sscanf stpcpy strcat strchr strcmp strcoll strcpy
strcspn strdup strerror strlen strncat strncmp strncpy strpbrk strrchr strsep strspn strstr strtok strxfrm tempnam
tmpfile tmpnam ungetc va_list vprintf"""
_TYPES = r"(u?int\w*|size|ssize|ptrdiff|wchar|float|double|fpos|off|off64|locale|max_align|sigset)_t"

FOR_A_FIELD = re.compile("|".join([*_KEYWORDS.split(), *_MACROS.split(), _MACRO_FAMILIES]))
"""What no member of a struct can be called."""
FOR_A_FUNCTION = "|".join([FOR_A_FIELD.pattern, f"({'|'.join(_MATHS.split())})[fl]?", *_LIBRARY.split(), _TYPES])
