// The three forms against their definitions, in arithmetic that shares nothing with the library.
#include "wpb/forms.hpp"

#include <set>

#include "core/field.hpp"
#include "formats/reading.hpp"
#include "wpb/constructions.hpp"
#include "wpb/orbits.hpp"

namespace wpb::testing {
namespace {

struct PlainField {
  int n;
  std::uint32_t modulus;

  std::uint32_t times(std::uint32_t a, std::uint32_t b) const {
    std::uint32_t product = 0;
    for (; b != 0; b >>= 1, a = a << 1 ^ (a >> (n - 1)) * modulus) product ^= (b & 1) * a;
    return product;
  }
  std::uint32_t power(std::uint32_t a, std::uint32_t e) const {
    return e == 0 ? 1 : times(e % 2 == 1 ? a : 1, power(times(a, a), e / 2));
  }
};

std::uint32_t plain_trace_sum(int n, const TraceField& choice, const std::vector<int>& exponents,
                              std::uint64_t point) {
  const PlainField field{n, choice.modulus};
  std::uint32_t x = 0;
  for (int i = 0; i < n; ++i) x ^= (point >> i & 1) * field.power(choice.normal, 1 << i);
  std::uint32_t sum = 0;
  std::size_t next = 0;
  for (std::uint32_t j = 1, order = (1 << n) - 1; j < order; ++j) {
    int size = 1;
    std::uint32_t member = 2 * j % order;
    for (; member > j; member = 2 * member % order) ++size;
    if (member != j) continue;
    std::uint32_t term =
        field.times(field.power(choice.beta, exponents.at(next++)), field.power(x, j));
    for (; size-- > 0; term = field.times(term, term)) sum ^= term;
  }
  return sum;
}

std::vector<int> random_choices(int n, int least, Random& random) {
  std::vector<int> choices(coset_leaders(n).size());
  for (int& choice : choices) choice = least + int{random.bit()};
  return choices;
}

TEST(Forms, TheTraceFormIsItsSumOfTraces) {
  Random random(1);
  // The moduli 0x1f and 0x11b are irreducible but not primitive.
  const std::pair<int, TraceField> fields[] = {
      {2, {}},      {4, {}}, {4, {.modulus = 0x1f}}, {4, {0x13, 0xb, 0x7}}, {8, {}},
      {8, {0x11b}}, {16, {}}};
  for (const auto& [n, choice] : fields) {
    const std::vector<int> exponents = random_choices(n, 1, random);
    const Function f = from_trace_exponents(n, exponents, choice);
    const TraceField field = trace_field(n, choice);
    for (std::uint64_t i = 0; i < (n == 16 ? 12 : f.table().size()); ++i) {
      const std::uint64_t x = n == 16 ? random.below(1 << 16) : i;
      ASSERT_EQ(plain_trace_sum(n, field, exponents, x), f.table()[x] ? 1 : 0) << n << " at " << x;
    }
    EXPECT_EQ(trace_exponents(f, choice), exponents);
  }
}

TEST(Forms, AnElementIsTakenExactlyIfItsConjugatesAreABasis) {
  const PlainField field{8, 0x11d};
  for (std::uint32_t a = 1; a < 256; ++a) {
    std::set<std::uint32_t> span = {0};
    for (int i = 0; i < 8; ++i) {
      const std::uint32_t conjugate = field.power(a, 1 << i);
      for (const std::uint32_t x : std::set(span)) span.insert(x ^ conjugate);
    }
    EXPECT_EQ(span.size() < 256, bool{fails_with("not normal", [&] { trace_field(8, {0, a}); })});
  }
}

// The least primitive polynomial whose root has, as its norm, the root of the half field's.
TEST(Forms, TheDefaultModulusIsTheConwayPolynomial) {
  std::uint32_t below = 0b11;
  for (const int n : {2, 4, 8, 16}) {
    const auto qualifies = [&](const PlainField& field) {
      const std::uint32_t order = (1 << n) - 1;
      for (const std::uint32_t p : {3, 5, 17, 257}) {
        if (order % p == 0 && field.power(2, order / p) == 1) return false;
      }
      std::uint32_t value = 0;
      const std::uint32_t norm = field.power(2, (1 << n / 2) + 1);
      for (int i = 0; i <= n / 2; ++i) value ^= (below >> i & 1) * field.power(norm, i);
      return field.power(2, order) == 1 && value == 0;
    };
    PlainField field{n, 1U << n};
    while (!qualifies(field)) ++field.modulus;
    EXPECT_EQ(conway_polynomial(n), below = field.modulus);
  }
}

TEST(Forms, HalfOrbitsAreTheirSumOfMonomials) {
  Random random(2);
  for (const int n : {2, 4, 8}) {
    const std::vector<int> shifts = random_choices(n, 0, random);
    const std::vector<Point> monomials = leading_monomials(n);
    const Function f = from_half_orbit_shifts(n, shifts);
    EXPECT_EQ(f.table(), table_of(n, [&](std::uint64_t x) {
                bool sum = false;
                for (std::size_t j = 0; j < shifts.size(); ++j) {
                  for (int i = 0; i < orbit_length(monomials[j]); i += 2) {
                    sum ^= (monomials[j].rotated(-i - shifts[j]).index() & ~x) == 0;
                  }
                }
                return sum;
              }));
    EXPECT_EQ(half_orbit_shifts(f), shifts);
  }
  EXPECT_EQ(leading_monomials(4),
            std::vector({Point(4, 1), Point(4, 3), Point(4, 5), Point(4, 7)}));
}

TEST(Forms, SixteenVariablesPassThroughEachFile) {
  const Function f = build({.n = 16, .seed = 1});
  for (const std::string format : {"orbits", "trace", "half-orbits"}) {
    EXPECT_EQ(read_function(written(f, {.format = format})).function.table(), f.table());
  }
}

TEST(Forms, AFunctionOutsideTheFamilyGetsAPoint) {
  for (const std::string format : {"orbits", "trace", "half-orbits"}) {
    const auto write = [&](const char* anf) { written(read_function(anf).function, {format}); };
    EXPECT_TRUE(fails_with("0 both at 1000 and at its rotation 0001", [&] { write("x1x2x3x4"); }));
    EXPECT_TRUE(fails_with("1 at 0000", [&] { write("x4 + 1"); }));
    EXPECT_TRUE(fails_with("not 3", [&] { write("x3"); }));
  }
  EXPECT_TRUE(fails_with("4 orbit values are needed", [] { from_orbit_values(4, {0, 1}); }));
  EXPECT_TRUE(fails_with("number 1 is 0", [] { from_trace_exponents(2, {0}); }));
}

}  // namespace
}  // namespace wpb::testing
