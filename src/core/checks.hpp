// Argument checks that several parts share. Each throws an Error.
#pragma once

namespace wpb {

/// 1 <= n <= 4096.
void require_variables(int n);

/// 1 <= n <= 32. The message gives the size that a larger table would have.
void require_table(int n);

/// 0 <= k <= n.
void require_slice(int n, int k);

/// n = 2, 4, 8, ..., 4096, the sizes at which WPB functions exist.
void require_power_of_two(int n);

}  // namespace wpb
