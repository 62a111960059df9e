#include "formats/grid.hpp"

#include <algorithm>
#include <map>

#include "formats/cells.hpp"
#include "formats/heading.hpp"
#include "formats/limits.hpp"
#include "formats/values.hpp"

namespace wpb::io {
namespace {

using Names = std::vector<std::string>;

constexpr std::string_view kColumnSeparators = ",;\t|&";
constexpr std::string_view kSeparatorsAndSpace = ",;\t|& ";

bool is_number(std::string_view cell) { return cell_number(cell) || is_bit_string(cell); }

/// A header's names in lower case and without markup: `$x_{1}$` is x1, and `F (x, y)` is f.
Names split_names(std::string_view line, std::string_view separators) {
  Names names(1);
  int depth = 0;
  bool arguments = false;
  for (const char c : lower_case(line.substr(0, 4000))) {
    if (c == '(' && depth++ == 0) arguments = !names.back().empty() && names.back() != "x";
    if (c == ')' && depth > 0) --depth;
    if (depth > 0 && arguments) continue;
    if (separators.find(c) != std::string_view::npos) names.emplace_back();
    if (is_letter(c) || is_digit(c)) names.back() += c;
  }
  std::erase_if(names, [](const std::string& name) { return name.empty() || name == "hline"; });
  return names;
}

bool is_among(const std::string& name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

bool names_index(const std::string& name) {
  return is_among(name, {"index", "idx", "i", "row", "no", "id", "position", "unnamed0"});
}
bool names_weight(const std::string& name) { return is_among(name, {"weight", "wt", "hw"}); }
bool names_remark(const std::string& name) {
  return is_among(name, {"remark", "remarks", "note", "notes", "comment", "comments"});
}
bool names_value(const std::string& name) {
  return is_among(name, {"f", "value", "val", "output", "out", "result"});
}

/// For a name such as x1 or bit0, its letters; else nothing.
std::string_view variable_stem(std::string_view name) {
  const std::size_t digits = name.find_first_of("0123456789");
  const bool fits = digits != name.npos && whole_number(name.substr(digits)) && name != "unnamed0";
  return fits ? name.substr(0, digits) : "";
}

/// The column of each variable, by its index. Their stem is x, or else one that comes twice.
std::map<std::uint64_t, std::size_t> variable_columns(const Names& names) {
  std::map<std::string_view, std::map<std::uint64_t, std::size_t>> by_stem;
  for (std::size_t c = 0; c < names.size(); ++c) {
    const std::string_view stem = variable_stem(names[c]);
    if (!stem.empty()) by_stem[stem].emplace(*whole_number(names[c].substr(stem.size())), c);
  }
  if (by_stem.contains("x")) return by_stem["x"];
  for (const auto& [stem, columns] : by_stem) {
    if (columns.size() > 1 && stem != "column") return columns;
  }
  return {};
}

/// A column may be headed by its formula, but a formula alone heads nothing.
bool is_formula_line(std::string_view line) {
  const std::size_t sign = line.find_first_of("=+*^");
  return sign != line.npos && variable_columns(split_names(line, ",;\t|")).size() < 2 &&
         variable_columns(split_names(line.substr(0, sign), kSeparatorsAndSpace)).size() < 2;
}

/// The names of a line that can only be a table's header, such as x1,x2,f or index,value.
Names certain_header(std::string_view line) {
  Names names = split_names(line, kColumnSeparators);
  const bool has_keys = !variable_columns(names).empty() || std::ranges::any_of(names, names_index);
  return has_keys && std::ranges::any_of(names, names_value) && !is_formula_line(line) ? names
                                                                                       : Names();
}

/// Whether words between spaces are a title or a remark, and not the names of columns.
bool reads_as_prose(const Names& names) {
  const auto is_word = [](const std::string& name) {
    return name.size() > 1 && !leading_variable(name) && variable_stem(name).empty() &&
           !names_index(name) && !names_weight(name) && !names_value(name) && name != "point" &&
           name != "input";
  };
  return std::ranges::count_if(names, is_word) > (variable_columns(names).empty() ? 0 : 1);
}

/// A name for each column, or none if the line does not fit. One column may lack its name.
Names fit_header(std::string_view line, std::size_t width) {
  for (const std::size_t unnamed : {0, 1}) {
    for (const std::string_view separators : {kColumnSeparators, kSeparatorsAndSpace}) {
      Names names = split_names(line, separators);
      if (names.size() + unnamed != width) continue;
      if (separators.ends_with(' ') && reads_as_prose(names)) continue;
      // y is the value, unless it stands among letters such as x, y, z.
      if (std::ranges::none_of(names, names_value) && std::ranges::count(names, "z") == 0) {
        std::ranges::replace(names, "y", "f");
      }
      if (unnamed == 0) return names;
      const std::size_t variables = variable_columns(names).size();
      if (variables == names.size()) {
        names.emplace_back("f");
      } else if (variables > 0 || (names.size() > 1 && names_value(names.back()))) {
        names.emplace(names.begin(), "index");  // As pandas leaves it.
      }
      if (names.size() == width) return names;
    }
  }
  return {};
}

bool lists_variables_backwards(std::string_view line) {
  const std::optional<Variable> first = take_variable(line);
  const std::optional<Variable> second = take_variable(line);
  return first && second && first->letter == second->letter && first->index > second->index;
}

/// A certain header must fit the first row, but for remarks at its end that the row leaves empty.
Names fit_certain_header(const Text& text, Names names, const Grid& grid) {
  const std::size_t width = grid.first_row.size();
  while (names.size() > width && names_remark(names.back())) names.pop_back();
  if (names.size() != width) {
    text.fail_at(grid.first_row[0], "the header names {} columns, but this row has {} filled cells",
                 names.size(), width);
  }
  return names;
}

Columns named_columns(const Text& text, std::string_view where, const Names& names) {
  Columns columns{.keys = {}, .named = true};
  const auto variables = variable_columns(names);
  for (const auto& [index, column] : variables) columns.keys.push_back(column);
  std::vector<std::size_t> others;
  for (std::size_t c = 0; c < names.size(); ++c) {
    if (std::ranges::count(columns.keys, c) == 0 && !names_weight(names[c]) &&
        !names_remark(names[c])) {
      others.push_back(c);
    }
  }
  if (!variables.empty()) {
    const std::uint64_t first = variables.begin()->first;
    if (first > 1 || variables.rbegin()->first - first + 1 != variables.size()) {
      text.fail_at(where, "the header's variables must run from x1 or from x0, with none left out");
    }
    std::erase_if(others, [&](std::size_t c) { return names_index(names[c]); });
  }
  if (variables.empty() ? others.size() < 2 : others.size() != 1) {
    text.fail_at(where, "the header must name the point's columns and one column of values");
  }
  if (names_value(names[others[0]]) && !names_value(names[others.back()])) {
    std::rotate(others.begin(), others.begin() + 1, others.end());
  }
  columns.value = others.back();
  others.pop_back();
  if (others.size() > 1 && names_index(names[others[0]])) others.erase(others.begin());
  if (variables.empty()) columns.keys = others;
  columns.indexed = names_index(names[columns.keys[0]]);
  return columns;
}

}  // namespace

std::optional<Grid> find_grid(const Text& text) {
  Grid grid;
  bool under_header = false;  // There, a bad cell must not make a title of the first row.
  std::string_view rest = text.body();
  for (int i = 0; i <= kMaxHeadingLines && !rest.empty(); ++i, take_line(rest)) {
    rest = trim(rest);
    const std::string_view line = rest.substr(0, rest.find('\n'));
    const Headed labelled = split_heading(line);
    const bool bracketed = labelled.data.substr(0, 12).find_first_of("[({") != rest.npos;
    grid.rows = rest.substr(bracketed ? labelled.heading.size() : 0);
    Cells(grid.rows.substr(0, 1 << 14)).next_row(grid.first_row);
    const std::size_t numbers = std::ranges::count_if(grid.first_row, is_number);
    if (under_header ? numbers == 0 : numbers < 2 || numbers < grid.first_row.size()) {
      under_header |= !certain_header(line).empty();
      continue;
    }
    grid.heading = {text.body().data(), rest.data()};
    return grid.first_row.size() <= Cells::kMaxColumns ? std::optional(grid) : std::nullopt;
  }
  if (under_header) text.fail_at(text.body(), "the table has a header, but no rows");
  return std::nullopt;
}

Columns find_columns(const Text& text, const Grid& grid) {
  const std::size_t width = grid.first_row.size();
  std::vector<std::string_view> lines(text.comments().begin(), text.comments().end());
  const std::size_t comments = lines.size();
  for (std::string_view rest = grid.heading; !rest.empty();) lines.push_back(take_line(rest));
  for (std::size_t i = lines.size(); i-- > 0;) {
    if (is_formula_line(lines[i])) continue;
    const std::string_view where = i < comments ? grid.rows : lines[i];
    Names names = fit_header(lines[i], width);
    if (names.empty()) names = fit_header(split_heading(lines[i]).data, width);  // "columns: ..."
    if (Names header = certain_header(lines[i]);
        names.empty() && i >= comments && !header.empty()) {
      names = fit_certain_header(text, std::move(header), grid);
    }
    const bool has_variables = !variable_columns(names).empty();
    if (!has_variables && lists_variables_backwards(lines[i])) {
      text.fail_at(where,
                   "the header lists the variables backwards, but not one to a column; a point is "
                   "x1...xn from left to right");
    }
    if (has_variables || std::ranges::any_of(names, names_value) ||
        std::ranges::any_of(names, names_index)) {
      return named_columns(text, where, names);
    }
  }
  Columns columns{.keys = {}, .value = width - 1};
  for (std::size_t c = 0; c < columns.value; ++c) columns.keys.push_back(c);
  return columns;
}

}  // namespace wpb::io
