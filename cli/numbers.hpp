// Options that take whole numbers. CLI11's own would read 010 as octal, and -1 as 2^64 - 1.
#pragma once

#include <CLI/CLI.hpp>
#include <charconv>
#include <limits>
#include <string>
#include <type_traits>
#include <vector>

#include "core/error.hpp"
#include "wpb/point.hpp"

namespace wpb::cli {

/// A decimal number from `least` to `most`; `what` names it in the error.
template <class T>
T parse_number(std::string_view text, std::string_view what, T least, T most) {
  T value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || value < least || value > most) {
    fail("{} takes a whole number from {} to {}, not '{}'", what, least, most, text);
  }
  return value;
}

template <class T>
CLI::Option* add_number(CLI::App& app, const std::string& name, T& value, const std::string& help,
                        std::type_identity_t<T> least = 0,
                        std::type_identity_t<T> most = std::numeric_limits<T>::max()) {
  const auto read = [&value, name, least, most](const std::string& text) {
    value = parse_number(text, name, least, most);
  };
  return app.add_option_function<std::string>(name, read, help)->type_name("N");
}

CLI::Option* add_variables(CLI::App& app, int& n, const std::string& help = "Number of variables");
CLI::Option* add_seed(CLI::App& app, std::uint64_t& seed);
/// --slices 2-4,8
CLI::Option* add_slices(CLI::App& app, std::vector<int>& slices);

}  // namespace wpb::cli
