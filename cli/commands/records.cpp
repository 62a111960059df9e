#include "function_io.hpp"
#include "numbers.hpp"
#include "report_output.hpp"
#include "search/reports.hpp"

namespace wpb::cli {
namespace {

struct RecordsArguments {
  int n = 0;
  FunctionOutput output;
  ReportOutput report;
};

Action define_records(CLI::App& app) {
  const auto args = std::make_shared<RecordsArguments>();
  add_number(app, "-n", args->n, "Number of variables, from 4 to 20 (default: a table of all)",
             kMinSearchVariables, kMaxSearchVariables);
  args->output.add_to(app);
  args->report.add_to(app);
  return [args](Session& session) {
    if (args->n != 0) {
      args->output.check(args->n);
      args->output.write(record(args->n).function, session);
    } else if (!args->output.file.empty() || !args->output.options.format.empty()) {
      fail("say with -n which record to write");
    }
    if (args->output.replaces_report()) return kDone;
    const Printout printout = args->n == 0 ? records_printout(session.execution())
                                           : record_printout(args->n, session.execution());
    args->report.print(printout.document, printout.json, session);
    return kDone;
  };
}

const Command kRecords({.name = "records",
                        .summary = "Give the best function that the project holds",
                        .examples = {"wpb records", "wpb records -n 16 -o best.hex"},
                        .define = define_records});

}  // namespace
}  // namespace wpb::cli
