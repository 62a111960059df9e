#include "function_io.hpp"
#include "numbers.hpp"
#include "report_output.hpp"
#include "wpb/constructions.hpp"

namespace wpb::cli {
namespace {

struct BuildArguments {
  Recipe recipe;
  std::string base;
  std::vector<int> slices;
  bool no_report = false;
  FunctionOutput output;
  ReportOutput report;
};

Action define_build(CLI::App& app) {
  const auto args = std::make_shared<BuildArguments>();
  app.add_option("NAME", args->recipe.name, "The construction (default: construction1)");
  add_variables(app, args->recipe.n);
  add_seed(app, args->recipe.seed);
  app.add_option("--base", args->base, "The sub-function to build on")->type_name("FILE");
  app.add_flag_callback("--as-published",
                        [args] { args->recipe.options["as-published"] = "true"; });
  add_slices(app, args->slices);
  args->output.add_to(app);
  app.add_flag("--no-report", args->no_report, "Only write the function");
  args->report.add_to(app);
  return [args](Session& session) {
    if (!args->base.empty()) args->recipe.parts = {read_argument(args->base).function};
    const Function f = build(args->recipe);
    args->output.check(f.n());
    args->output.write(f, session);
    if (args->no_report || args->output.replaces_report()) return kDone;
    args->report.print_function(f, args->recipe.name, args->slices, session);
    return kDone;
  };
}

const Command kBuild({.name = "build",
                      .summary = "Build a function and report on it",
                      .examples = {"wpb build -n 16", "wpb build rotation -n 8 --seed 3 -o f.hex"},
                      .define = define_build});

}  // namespace
}  // namespace wpb::cli
