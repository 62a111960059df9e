// What the commands search and records print.
#pragma once

#include <span>

#include "core/json.hpp"
#include "reports/document.hpp"
#include "wpb/search.hpp"

namespace wpb {

struct Printout {
  Document document;
  Json json;
};

/// Sets a search's slices beside the record's, which it measures once.
class Scoreboard {
 public:
  Scoreboard(int n, std::vector<int> slices, const Execution& execution);

  /// The table to show while the search runs.
  std::string live(const std::vector<std::uint64_t>& profile) const;
  Printout result(const SearchOptions& options, const SearchResult& result) const;

 private:
  int n_;
  std::vector<int> slices_;
  std::vector<std::uint64_t> record_;
};

/// The record for n, measured now, with its commands.
Printout record_printout(int n, const Execution& execution);

/// A row for each n.
Printout records_printout(const Execution& execution);

}  // namespace wpb
