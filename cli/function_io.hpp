// The options with which commands take a function in and write one out.
#pragma once

#include <optional>

#include "command.hpp"
#include "wpb/formats.hpp"

namespace wpb::cli {

/// A command has the flag once, for all the tables that it reads and writes.
void add_msb_first(CLI::App& app, bool& msb_first);

/// FILE or -e TEXT, with -n, --from and --msb-first.
struct FunctionInput {
  void add_to(CLI::App& app);
  Reading read() const;

  std::string file;
  std::optional<std::string> text;
  ReadOptions options;
};

/// The formats, a line each, for a command's help.
std::string formats_help();

/// -o FILE and --to, with --msb-first and the options of single formats.
struct FunctionOutput {
  void add_to(CLI::App& app);
  /// Refuses now what could not be written later.
  void check(int n) const;
  /// Whether the format is one that only the rotation family has.
  bool needs_family(int n) const;
  /// Does nothing without -o or --to. With --to alone it writes to standard output.
  void write(const Function& f, Session& session) const;
  /// Whether the function takes the report's place on standard output.
  bool replaces_report() const { return file == "-"; }

  std::string file;
  WriteOptions options;
};

}  // namespace wpb::cli
