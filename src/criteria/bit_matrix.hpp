// A matrix over GF(2), and the only door to M4RI.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

struct mzd_t;

namespace wpb {

/// Safe to use from several threads, though only one elimination runs at a time.
class BitMatrix {
 public:
  /// All zeros. Throws std::bad_alloc if the matrix and its elimination would not fit.
  BitMatrix(std::size_t rows, std::size_t columns);
  ~BitMatrix();
  BitMatrix(const BitMatrix&) = delete;
  BitMatrix& operator=(const BitMatrix&) = delete;

  /// Column j is bit j % 64 of word j / 64. The bits past the last column must stay 0.
  std::span<std::uint64_t> row(std::size_t i);

  /// The columns that are no sum of earlier ones. Leaves the matrix in echelon form.
  std::vector<std::size_t> independent_columns();

  /// Some columns that sum to 0, if there are any. Leaves the matrix in echelon form.
  std::optional<std::vector<std::size_t>> dependent_columns();

 private:
  mzd_t* matrix_;
};

}  // namespace wpb
