// The records, which cmake/records.cmake takes from data/records.
#include <sstream>
#include <string_view>

#include "search/family.hpp"
#include "wpb/search.hpp"

namespace wpb {
namespace {

using std::string_view_literals::operator""sv;

struct StoredRecord {
  std::string_view table;     ///< In the raw format.
  std::string_view commands;  ///< One a line.
};

constexpr StoredRecord kStoredRecords[] = {
#include "records.inc"
};
static_assert(std::size(kStoredRecords) == kMaxSearchVariables - kMinSearchVariables + 1);

}  // namespace

Record record(int n) {
  require_search_size(n);
  const StoredRecord& stored = kStoredRecords[n - kMinSearchVariables];
  TruthTable table(n);
  for (std::size_t i = 0; i < table.size() / 8; ++i) {
    table.words()[i / 8] |= std::uint64_t{static_cast<std::uint8_t>(stored.table.at(i))}
                            << i % 8 * 8;
  }
  Record found{std::move(table), {}};
  std::istringstream lines{std::string(stored.commands)};
  for (std::string line; std::getline(lines, line);) found.commands.push_back(line);
  return found;
}

}  // namespace wpb
