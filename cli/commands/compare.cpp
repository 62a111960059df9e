#include "core/files.hpp"
#include "function_io.hpp"
#include "numbers.hpp"
#include "report_output.hpp"
#include "study/study_reports.hpp"
#include "wpb/constructions.hpp"

namespace wpb::cli {
namespace {

struct CompareArguments {
  std::vector<std::string> names;
  CompareOptions options;
  std::string plot;
  ReadOptions reading;
  ReportOutput report;
};

void add_compared(const std::string& name, const ReadOptions& reading, CompareOptions& options) {
  if (std::ranges::count(constructions(), name, &ConstructionInfo::name) > 0) {
    options.constructions.push_back(name);
    return;
  }
  if (std::error_code code; name != "-" && !std::filesystem::exists(name, code) && !code) {
    if (name == "record") return;  // It is shown anyway.
    fail("'{}' is neither a file nor a construction; wpb list names the constructions", name);
  }
  options.functions.emplace_back(name, load_function(name, reading).function);
}

Action define_compare(CLI::App& app) {
  const auto args = std::make_shared<CompareArguments>();
  app.add_option("NAME|FILE", args->names, "Constructions (default: all), and your own files");
  add_variables(app, args->options.n, "Number of variables (default: the first file's)");
  add_slices(app, args->options.slices);
  add_criteria(app, args->options.criteria);
  add_seed(app, args->options.seed);
  add_number(app, "--baseline", args->options.baseline,
             "Random functions for the median (default: 101, or 3 where slow)", 1, 100000);
  app.add_option("--plot", args->plot, "Draw the profiles here, as SVG")->type_name("FILE.svg");
  add_msb_first(app, args->reading.msb_first);
  args->report.add_to(app);
  return [args](Session& session) {
    CompareOptions& options = args->options;
    args->reading.n = options.n;
    for (const std::string& name : args->names) add_compared(name, args->reading, options);
    if (options.n == 0 && options.functions.empty()) fail("compare needs -n, such as -n 16");
    if (options.n == 0) options.n = options.functions.front().second.n();
    if (!args->plot.empty()) {
      if (std::filesystem::path(args->plot).extension() != ".svg") {
        fail("--plot writes SVG, so its file should end in .svg, unlike '{}'", args->plot);
      }
      require_writable(args->plot);
      options.criteria.emplace_back("nl_k");
    }
    const Comparison comparison = compare(options, session.execution());
    args->report.print(comparison_document(comparison), comparison_json(comparison), session);
    if (!args->plot.empty() && session.is_first()) {
      const DeferSignals whole_file;
      write_file(args->plot, [&](std::ostream& out) { out << comparison_svg(comparison); });
    }
    return kDone;
  };
}

const Command kCompare(
    {.name = "compare",
     .summary = "Set functions side by side",
     .examples = {"wpb compare -n 8 --plot profiles.svg",
                  "wpb build -n 8 --seed 5 --no-report -o mine.hex",
                  "wpb compare -n 8 cmr zjzq mine.hex --criteria nl,ai,nl_k --format latex"},
     .define = define_compare,
     .details = "The record, the median random function and the upper bound are always shown.\n"
                "wpb analyze --help lists the criteria."});

}  // namespace
}  // namespace wpb::cli
