#include "report_output.hpp"

#include "core/parallel.hpp"

namespace wpb::cli {

void ReportOutput::add_to(CLI::App& app) {
  app.add_flag_callback(
      "--json", [this] { style = "json"; }, "Report as JSON, for programs");
}

void ReportOutput::print(const Document& document, const Json& json, Session& session) const {
  session.print(is_json() ? json_text(json) + "\n" : render(document, style));
}

void ReportOutput::print_function(const Function& f, const std::string& title,
                                  const std::vector<int>& slices, Session& session) const {
  const Report report = analyze(f, {.slices = slices}, local(session.execution()));
  Document document = report_document(report);
  document.title = title;
  print(document, report_json(report), session);
}

}  // namespace wpb::cli
