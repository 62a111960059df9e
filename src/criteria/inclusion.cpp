#include "criteria/inclusion.hpp"

#include <algorithm>

#include "criteria/bit_matrix.hpp"

namespace wpb {
namespace {

/// Row x is the AND, over the variables that are 0 in x, of the columns that lack that variable.
void fill(BitMatrix& matrix, const InclusionMatrix& source, std::size_t columns) {
  const auto columns_where = [&](auto holds) {
    std::vector<std::uint64_t> words((columns + 63) / 64);
    for (std::size_t j = 0; j < columns; ++j) {
      words[j / 64] |= static_cast<std::uint64_t>(holds(source.columns[j])) << j % 64;
    }
    return words;
  };
  std::vector<std::vector<std::uint64_t>> lacking;
  std::vector<std::vector<std::uint64_t>> kept;
  for (int i = 0; i <= source.n; ++i) {
    lacking.push_back(columns_where([&](std::uint64_t y) { return (y >> i & 1) == 0; }));
    kept.push_back(columns_where(
        [&](std::uint64_t y) { return !source.keeps || source.keeps(i, std::popcount(y)); }));
  }
  for (std::size_t r = 0; r < source.rows.size(); ++r) {
    const std::uint32_t x = source.rows[r];
    const auto row = matrix.row(r);
    std::ranges::copy(kept[std::popcount(x)], row.begin());
    for (int i = 0; i < source.n; ++i) {
      if ((x >> i & 1) == 0) std::ranges::transform(row, lacking[i], row.begin(), std::bit_and());
    }
  }
}

Indices pick(const Indices& all, const std::vector<std::size_t>& positions) {
  Indices picked(positions.size());
  std::ranges::transform(positions, picked.begin(), [&](std::size_t j) { return all[j]; });
  return picked;
}

}  // namespace

Indices InclusionMatrix::independent_columns() const {
  if (columns.empty()) return {};
  BitMatrix matrix(rows.size(), columns.size());
  fill(matrix, *this, columns.size());
  return pick(columns, matrix.independent_columns());
}

std::optional<Indices> InclusionMatrix::dependent_columns() const {
  if (columns.empty()) return std::nullopt;
  const std::size_t enough = std::min(columns.size(), rows.size() + 1);
  BitMatrix matrix(rows.size(), enough);
  fill(matrix, *this, enough);
  const auto positions = matrix.dependent_columns();
  return positions ? std::optional(pick(columns, *positions)) : std::nullopt;
}

}  // namespace wpb
