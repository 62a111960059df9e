// The one function type, which serves constructions, criteria and formats.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "wpb/execution.hpp"
#include "wpb/point.hpp"
#include "wpb/truth_table.hpp"

namespace wpb {

struct Recipe;
class Rule;

/// A Boolean function, given by a truth table or by a construction's rule. It never changes, is
/// cheap to copy, and may be shared between threads.
class Function {
 public:
  Function(TruthTable table);

  int n() const;
  /// f(x). A rule needs no table for this.
  bool operator()(const Point& x) const;
  /// The truth table, which a rule computes once. Refused past 32 variables.
  const TruthTable& table(const Execution& execution = {}) const;

  /// What builds this function again; null for a plain table.
  const Recipe* recipe() const;
  /// For the library's own use: Rule is not a public type.
  const Rule* rule() const;

 private:
  friend Function build(Recipe recipe);
  Function(Recipe recipe, std::shared_ptr<const Rule> rule);

  struct State;
  std::shared_ptr<State> state_;
};

/// Everything that decides a constructed function, on every processor and in every release.
struct Recipe {
  std::string name = "construction1";
  int n = 0;  ///< May stay 0 where the construction has only one size.
  std::uint64_t seed = 0;
  std::map<std::string, std::string> options = {};  ///< A switch has the value "true".
  std::vector<Function> parts = {};                 ///< The functions it is built on, its base.
};

}  // namespace wpb
