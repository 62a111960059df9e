// Section 3.1 of the paper: the rotation family, its three forms, its size and its degree.
#include <fmt/format.h>

#include "core/field.hpp"
#include "core/orbits.hpp"
#include "paper/claims.hpp"
#include "wpb/constructions.hpp"
#include "wpb/criteria.hpp"
#include "wpb/forms.hpp"
#include "wpb/theory.hpp"

namespace wpb {
namespace {

/// Squares a point of GF(2^8), written in the normal basis a, a^2, a^4, ...
Claim squaring_claim() {
  const TraceField choice = trace_field(8);
  const BinaryField field(8, choice.modulus);
  const auto element = [&](const Point& x) {
    BinaryField::Element sum = 0;
    BinaryField::Element a = choice.normal;
    for (int j = 0; j < 8; ++j, a = field.multiply(a, a)) {
      if (x[j]) sum ^= a;
    }
    return sum;
  };
  const Point x = Point::parse("01110000");
  Point square(8);
  while (element(square) != field.multiply(element(x), element(x))) {
    square = Point(8, square.index() + 1);
  }
  return {.source = "Section 3",
          .subject = "the square of " + x.text(),
          .paper = x.rotated(1).text(),
          .computed = square.text(),
          .agrees = square == x.rotated(1),
          .erratum = 3,
          .counterexample =
              fmt::format("with modulus {:#x} and normal element {:#x}, the square of {} is {}",
                          choice.modulus, choice.normal, x.text(), square.text())};
}

/// Each member has the other two forms. Its orbit values also serve as a choice of the i_j and of
/// the a_j, so that at n = 4 every choice is shown to give a member.
Claim forms_claim(int n) {
  std::vector<bool> cases;
  for (const Function& f : family_sample(n)) {
    const std::vector<int> values = orbit_values(f);
    std::vector<int> exponents = values;
    for (int& exponent : exponents) ++exponent;
    cases.push_back(from_orbit_values(n, values).table() == f.table() &&
                    from_trace_exponents(n, trace_exponents(f)).table() == f.table() &&
                    from_half_orbit_shifts(n, half_orbit_shifts(f)).table() == f.table() &&
                    !rotation_family_counterexample(from_trace_exponents(n, exponents)) &&
                    !rotation_family_counterexample(from_half_orbit_shifts(n, values)));
  }
  return all_claim("Theorem 3.2",
                   fmt::format("three forms, n = {}, {}", n, n == 4 ? "every member" : "samples"),
                   cases);
}

void add_size_claims(std::vector<Claim>& claims) {
  Values formula;
  Values listed;
  for (const int n : {4, 8, 16}) {
    formula.push_back(orbit_count(n).get_si());
    for_each_representative(n, [&count = listed.emplace_back()](auto... /*orbit*/) { ++count; });
  }
  claims.push_back(equal_claim("Remark 3.4", "Psi_n orbits, n = 4, 8, 16", formula, listed));

  long members = 0;
  TruthTable table(4);
  for (std::uint64_t& word = table.words()[0]; word >> table.size() == 0; ++word) {
    members += int{!rotation_family_counterexample(table)};
  }
  claims.push_back(equal_claim("Remark 3.4", "2^(Psi_n - 2) members, n = 4",
                               {1L << family_size_log2(4).get_si()}, {members}));
}

}  // namespace

void add_family_claims(std::vector<Claim>& claims) {
  std::vector<bool> balanced;
  std::vector<bool> full_degree;
  Values cmr_degrees;
  for (const int n : {4, 8, 16}) {
    for (const Function& f : family_sample(n)) {
      balanced.push_back(is_wpb(f));
      full_degree.push_back(degree(f) == n - 1);
    }
    cmr_degrees.push_back(degree(build({.name = "cmr", .n = n})));
  }
  claims.push_back(squaring_claim());
  claims.push_back(all_claim("Theorem 3.1", "members are WPB, n = 4, 8, 16", balanced));
  for (const int n : {4, 8, 16}) claims.push_back(forms_claim(n));
  claims.push_back(all_claim("Corollary 3.3", "degree n - 1, n = 4, 8, 16", full_degree));
  add_size_claims(claims);
  claims.push_back(
      equal_claim("Remark 3.5", "degree of cmr, n = 4, 8, 16", {2, 4, 8}, cmr_degrees));
}

}  // namespace wpb
