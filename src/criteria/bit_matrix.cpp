// Debian builds M4RI without OpenMP and with global caches of memory blocks that have no lock, so
// every call into it holds one mutex. M4RI aborts when an allocation fails, so its memory is tried
// first.
#include "criteria/bit_matrix.hpp"

#include <m4ri/m4ri.h>
#include <sys/mman.h>

#include <algorithm>
#include <mutex>
#include <new>

#include "core/bits.hpp"

namespace wpb {
namespace {

std::mutex m4ri_mutex;

/// Elimination takes working copies of parts of the matrix, and tables of row sums.
void require_room(std::size_t rows, std::size_t columns, int copies) {
  constexpr std::size_t kTableRows = 8 * 256;
  const std::size_t bytes = (copies * rows + kTableRows) * (columns / 8 + 64) + (1 << 20);
  void* const room =
      mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (room == MAP_FAILED) throw std::bad_alloc();
  munmap(room, bytes);
}

}  // namespace

BitMatrix::BitMatrix(std::size_t rows, std::size_t columns) {
  const std::scoped_lock lock(m4ri_mutex);
  require_room(rows, columns, 3);
  // M4RI gives an empty matrix no storage. A row of zeros changes no dependency.
  matrix_ = mzd_init(std::max<rci_t>(rows, 1), static_cast<rci_t>(columns));
}

BitMatrix::~BitMatrix() {
  const std::scoped_lock lock(m4ri_mutex);
  mzd_free(matrix_);
}

std::span<std::uint64_t> BitMatrix::row(std::size_t i) {
  return {mzd_row(matrix_, static_cast<rci_t>(i)), static_cast<std::size_t>(matrix_->width)};
}

std::vector<std::size_t> BitMatrix::independent_columns() {
  const std::scoped_lock lock(m4ri_mutex);
  require_room(matrix_->nrows, matrix_->ncols, 2);
  const rci_t rank = mzd_echelonize_m4ri(matrix_, 0, 0);
  std::vector<std::size_t> pivots;
  for (rci_t i = 0, j = 0; i < rank; ++j) {
    if (mzd_read_bit(matrix_, i, j) == 0) continue;
    pivots.push_back(j);
    ++i;
  }
  return pivots;
}

// The columns before the first dependent one are triangular, so substitute backwards.
std::optional<std::vector<std::size_t>> BitMatrix::dependent_columns() {
  const std::vector<std::size_t> pivots = independent_columns();
  if (std::ssize(pivots) == matrix_->ncols) return std::nullopt;
  std::size_t last = 0;
  while (last < pivots.size() && pivots[last] == last) ++last;
  std::vector<std::size_t> columns;
  std::vector<std::uint64_t> chosen(last / 64 + 1);
  const auto choose = [&](std::size_t j) {
    columns.push_back(j);
    chosen[j / 64] |= std::uint64_t{1} << j % 64;
  };
  choose(last);
  for (std::size_t i = last; i-- > 0;) {
    const auto words = row(i);
    std::uint64_t sum = 0;
    for (std::size_t w = i / 64; w < chosen.size(); ++w) sum ^= words[w] & chosen[w];
    if (parity(sum)) choose(i);
  }
  return columns;
}

}  // namespace wpb
