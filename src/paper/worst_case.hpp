#pragma once

namespace wpb {

/// worst_case() tries every mask on every orbit, which is 2^52 steps at the next size.
inline constexpr int kMaxWorstCaseVariables = 16;

}  // namespace wpb
