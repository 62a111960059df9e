#include "function_io.hpp"

namespace wpb::cli {
namespace {

Action define_convert(CLI::App& app) {
  const auto input = std::make_shared<FunctionInput>();
  const auto output = std::make_shared<FunctionOutput>();
  output->file = "-";
  input->add_to(app);
  output->add_to(app);
  return [input, output](Session& session) {
    output->write(input->read().function, session);
    return kDone;
  };
}

const Command kConvert({.name = "convert",
                        .summary = "Write a function in another format",
                        .examples = {"wpb convert -e 78 --to bits"},
                        .define = define_convert});

}  // namespace
}  // namespace wpb::cli
