#include "core/checks.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "core/error.hpp"
#include "wpb/point.hpp"
#include "wpb/truth_table.hpp"

namespace wpb {

void require_variables(int n) {
  if (n < 1 || n > kMaxVariables) fail("n must be from 1 to {}, not {}", kMaxVariables, n);
}

void require_table(int n) {
  require_variables(n);
  if (n <= kMaxTableVariables) return;
  constexpr std::array kUnits = {"GiB", "TiB", "PiB", "EiB"};
  const int past = n - 33;
  const std::string size = past < 40 ? fmt::format("{} {}", 1 << past % 10, kUnits[past / 10])
                                     : fmt::format("2^{} bytes", n - 3);
  fail("a truth table of {} variables would take {}; tables end at {} variables", n, size,
       kMaxTableVariables);
}

void require_slice(int n, int k) {
  if (k < 0 || k > n) fail("there is no slice {}: with {} variables, k is from 0 to {}", k, n, n);
}

void require_power_of_two(int n) {
  require_variables(n);
  const unsigned below = std::bit_floor(static_cast<unsigned>(std::max(n, 2)));
  if (static_cast<int>(below) != n) {
    fail("WPB functions need n to be a power of two from 2 on, such as {} or {}, not {}", below,
         2 * below, n);
  }
}

}  // namespace wpb
