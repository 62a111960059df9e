#include "function_io.hpp"
#include "numbers.hpp"
#include "report_output.hpp"

namespace wpb::cli {
namespace {

struct AnalyzeArguments {
  FunctionInput input;
  AnalysisOptions options;
  ReportOutput report;
};

Action define_analyze(CLI::App& app) {
  const auto args = std::make_shared<AnalyzeArguments>();
  args->input.add_to(app);
  add_slices(app, args->options.slices);
  app.add_option("--criteria", args->options.criteria, "What to measure")
      ->delimiter(',')
      ->allow_extra_args(false);
  args->report.add_to(app);
  return [args](Session& session) {
    const Report report = analyze(args->input.read().function, args->options, session.execution());
    args->report.print(report_document(report), report_json(report), session);
    return kDone;
  };
}

const Command kAnalyze({.name = "analyze",
                        .summary = "Measure a function",
                        .examples = {"wpb analyze -e 78"},
                        .define = define_analyze,
                        .spreads = true});

}  // namespace
}  // namespace wpb::cli
