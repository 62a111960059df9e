// Comes before any Highway header. It leaves out the targets that add build time and no speed, and
// those whose vectors have no fixed size, since the kernels keep vectors in arrays.
#pragma once

#define HWY_DISABLED_TARGETS (~(HWY_AVX3 | HWY_AVX2 | HWY_NEON | HWY_STATIC_FALLBACKS))

#if defined(__aarch64__)
// Later releases of Highway have a NEON target without AES, just above HWY_NEON's bit.
#define HWY_STATIC_FALLBACKS (HWY_EMU128 | HWY_SCALAR | HWY_NEON << 1)
#else
#define HWY_STATIC_FALLBACKS (HWY_EMU128 | HWY_SCALAR)
#endif

#define HWY_COMPILE_ALL_ATTAINABLE
