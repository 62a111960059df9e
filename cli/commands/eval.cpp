#include <utility>

#include "core/error.hpp"
#include "formats/points.hpp"
#include "function_io.hpp"

namespace wpb::cli {
namespace {

struct EvalArguments {
  FunctionInput input;
  std::vector<std::string> points;
};

/// Answers before it waits for more, so that another program can hold a dialogue with it.
void eval_standard_input(const Function& f, Session& session) {
  PointReader points("-", f.n());
  std::string values;
  try {
    while (const std::optional<Point> x = points.next()) {
      values += f(*x) ? "1\n" : "0\n";
      if (values.size() >= 1 << 12 || !points.ready()) session.print(std::exchange(values, {}));
    }
  } catch (const Error&) {
    session.print(values);
    throw;
  }
  session.print(values);
}

Action define_eval(CLI::App& app) {
  const auto args = std::make_shared<EvalArguments>();
  args->input.add_to(app);
  app.add_option("POINT", "Points x1...xn, such as 0110 (default: one a line on standard input)")
      ->type_name("TEXT")
      ->expected(0, CLI::detail::expected_max_vector_size)
      ->take_all()
      ->each([args](const std::string& point) { args->points.push_back(point); });
  return [args](Session& session) {
    FunctionInput& input = args->input;
    if (input.text && !input.file.empty()) {
      args->points.insert(args->points.begin(), std::exchange(input.file, {}));
    }
    if (input.file == "-" && args->points.empty()) {
      fail("standard input holds the function, so give the points as arguments");
    }
    const Function f = input.read().function;
    if (args->points.empty()) eval_standard_input(f, session);
    std::string values;
    for (const std::string& x : args->points) values += f(read_point(x, f.n())) ? "1\n" : "0\n";
    session.print(values);
    return kDone;
  };
}

const Command kEval({.name = "eval",
                     .summary = "Print a function's value at some points",
                     .examples = {"wpb eval -e 'x1*x2 + x3' 110 111",
                                  "wpb build -n 16 --no-report -o f.json",
                                  "wpb eval f.json 0110100110010110"},
                     .define = define_eval});

}  // namespace
}  // namespace wpb::cli
