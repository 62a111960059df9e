#include "kernels/transform.hpp"

#include "core/bits.hpp"
#include "kernels/rotate.hpp"
#include "support/plain.hpp"

namespace wpb::testing {
namespace {

template <class T>
void expect_textbook_transform(T scale) {
  Random random(1);
  for (int n = 0; n <= 15; ++n) {
    std::vector<T> values(std::size_t{1} << n);
    for (T& value : values)
      value = static_cast<T>(static_cast<int>(random.below(2001)) - 1000) * scale;
    std::vector<T> expected = values;
    plain_transform(expected);
    on_every_target([&] {
      std::vector<T> found = values;
      kernels::walsh_transform(found);
      EXPECT_TRUE(found == expected) << n;
    });
  }
}

TEST(Transform, IntegersMatchTheTextbook) { expect_textbook_transform<std::int32_t>(1); }

TEST(Transform, FloatsMatchTheTextbookBitForBit) { expect_textbook_transform(0.1F); }

TEST(MergeRotated, AddsTheRotationAndNothingOutsideItsMultiples) {
  Random random(2);
  const int n = 20;
  for (const int places : {8, 10, 12}) {
    TruthTable marks(n);
    TruthTable at_least(n);
    TruthTable at_most(n);
    for (int i = 0; i < 2000; ++i) {
      std::uint64_t x = random.below(marks.size());
      marks.set(x, true);
      for (int step = 0; step < n; ++step, x = rotate(x, n, n - places)) {
        at_most.set(x, true);
        if (step < 2) at_least.set(x, true);
      }
    }
    on_every_target([&] {
      TruthTable table = marks;
      for (std::size_t piece = 0; piece < kernels::rotation_pieces(n); ++piece) {
        kernels::merge_rotated(table.words(), n, places, piece);
      }
      for (std::size_t w = 0; w < table.words().size(); ++w) {
        ASSERT_EQ(at_least.words()[w] & ~table.words()[w], 0);
        ASSERT_EQ(table.words()[w] & ~at_most.words()[w], 0);
      }
    });
  }
}

}  // namespace
}  // namespace wpb::testing
