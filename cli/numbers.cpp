#include "numbers.hpp"

namespace wpb::cli {

CLI::Option* add_variables(CLI::App& app, int& n, const std::string& help) {
  return add_number(app, "-n", n, help, 1, kMaxVariables);
}

CLI::Option* add_seed(CLI::App& app, std::uint64_t& seed) {
  return add_number(app, "--seed", seed, "Seed (default: 0)");
}

CLI::Option* add_slices(CLI::App& app, std::vector<int>& slices) {
  const auto read = [&slices](const std::string& list) {
    const auto slice = [](std::string_view k) {
      return parse_number(k, "--slices", 0, kMaxVariables);
    };
    for (std::size_t start = 0, end = 0; end != std::string::npos; start = end + 1) {
      end = list.find(',', start);
      const std::string range = list.substr(start, end - start);
      const std::size_t dash = range.find('-', 1);
      const int first = slice(range.substr(0, dash));
      const int last = dash == std::string::npos ? first : slice(range.substr(dash + 1));
      if (last < first) fail("--slices has the range {}, which runs backwards", range);
      for (int k = first; k <= last; ++k) slices.push_back(k);
    }
  };
  return app.add_option_function<std::string>("--slices", read, "Only these slices, such as 2-4,8")
      ->type_name("LIST");
}

}  // namespace wpb::cli
