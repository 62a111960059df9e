#include "reports/document.hpp"

#include <algorithm>

#include "core/error.hpp"

namespace wpb {

std::string render(const Document& document, std::string_view style) {
  if (style != "text") fail("there is no report format '{}'", style);
  std::string text = document.title.empty() ? "" : document.title + "\n";
  for (const auto& [name, value] : document.facts) text += fmt::format("{:<14}{}\n", name, value);
  for (const Table& table : document.tables) {
    std::vector<std::vector<Cell>> rows = {{table.header.begin(), table.header.end()}};
    rows.insert(rows.end(), table.rows.begin(), table.rows.end());
    std::vector<std::size_t> widths(table.header.size());
    for (const auto& row : rows) {
      for (std::size_t c = 0; c < row.size(); ++c)
        widths[c] = std::max(widths[c], row[c].text.size());
    }
    for (const auto& row : rows) {
      text += '\n';
      for (std::size_t c = 0; c < row.size(); ++c) {
        text += c < table.text_columns ? fmt::format("{:<{}}  ", row[c].text, widths[c])
                                       : fmt::format("{:>{}}  ", row[c].text, widths[c]);
      }
    }
    text += '\n';
  }
  for (const std::string& note : document.notes) text += note + "\n";
  return text;
}

}  // namespace wpb
