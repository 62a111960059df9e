#include "wpb/function.hpp"

#include <mutex>
#include <optional>

#include "core/checks.hpp"
#include "core/error.hpp"
#include "core/rule.hpp"

namespace wpb {

struct Function::State {
  std::optional<Recipe> recipe;
  std::shared_ptr<const Rule> rule;
  std::mutex tabulating;
  std::optional<TruthTable> table;
};

Function::Function(TruthTable table) : state_(std::make_shared<State>()) {
  state_->table = std::move(table);
}

Function::Function(Recipe recipe, std::shared_ptr<const Rule> rule)
    : state_(std::make_shared<State>()) {
  state_->recipe = std::move(recipe);
  state_->rule = std::move(rule);
}

int Function::n() const { return state_->rule ? state_->rule->n() : state_->table->n(); }

bool Function::operator()(const Point& x) const {
  if (x.n() != n()) fail("the point has {} variables and the function {}", x.n(), n());
  return state_->rule ? state_->rule->at(x) : (*state_->table)[x.index()];
}

const TruthTable& Function::table(const Execution& execution) const {
  if (!state_->rule) return *state_->table;
  require_table(n());
  const std::scoped_lock lock(state_->tabulating);
  if (!state_->table) state_->table = state_->rule->tabulate(execution);
  return *state_->table;
}

const Recipe* Function::recipe() const { return state_->recipe ? &*state_->recipe : nullptr; }

const Rule* Function::rule() const { return state_->rule.get(); }

}  // namespace wpb
