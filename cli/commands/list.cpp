#include "report_output.hpp"
#include "wpb/constructions.hpp"

namespace wpb::cli {
namespace {

ExitStatus run_list(const ReportOutput& report, Session& session) {
  Table table{.header = {"name", "n", "options", "what it is"}, .text_columns = 4};
  Json entries = Json::array();
  for (const ConstructionInfo& info : constructions()) {
    std::string flags = info.seeded ? "--seed" : "";
    Json options = Json::array();
    for (const ConstructionOption& option : info.options) {
      flags += (flags.empty() ? "--" : " --") + option.name;
      options.push_back(
          {{"name", option.name}, {"help", option.help}, {"switch", option.is_switch}});
    }
    table.rows.push_back({info.name, info.sizes, flags, info.summary});
    entries.push_back({{"name", info.name},
                       {"sizes", info.sizes},
                       {"needs_n", info.needs_n},
                       {"seeded", info.seeded},
                       {"summary", info.summary},
                       {"options", options}});
  }
  report.print({.tables = {table}}, {{"constructions", entries}}, session);
  return kDone;
}

Action define_list(CLI::App& app) {
  const auto report = std::make_shared<ReportOutput>();
  report->add_to(app);
  return [report](Session& session) { return run_list(*report, session); };
}

const Command kList({.name = "list",
                     .summary = "Name the constructions, with the n that each takes",
                     .examples = {"wpb list"},
                     .define = define_list});

}  // namespace
}  // namespace wpb::cli
