// The formats that carry a version. The samples in tests/data must read the same in every release.
#include "core/files.hpp"
#include "formats/reading.hpp"
#include "wpb/constructions.hpp"

namespace wpb::testing {
namespace {

std::string json_file(const std::string& members) {
  return R"({"format": "wpb", "version": 1, )" + members + "}";
}

std::string sum_of(int n, const std::string& parts) {
  return R"("n": )" + std::to_string(n) + R"(, "construction": "direct-sum", "parts": [)" + parts +
         "]";
}

TEST(Stored, VersionOneSamplesReadAndWriteTheSame) {
  const Function rotation = build({.name = "rotation", .n = 8, .seed = 1});
  const Function table = read_function("78").function;
  const Function recipe =
      build({.n = 16, .seed = ~std::uint64_t{0}, .options = {{"as-published", "true"}}});
  const std::pair<std::string, Function> samples[] = {
      {"table-v1.json", table},
      {"recipe-v1.json", recipe},
      {"parts-v1.json", build({.name = "direct-sum", .parts = {table, rotation}})},
      {"rotation-v1.trace", rotation},
      {"rotation-v1.half-orbits", rotation}};
  for (const auto& [name, f] : samples) {
    const std::string file = "tests/data/" + name;
    const Function stored = load_function(file).function;
    EXPECT_EQ(stored.table(), f.table()) << name;
    EXPECT_EQ(written(stored, {.format = name.substr(name.find('.') + 1)}), read_file(file));
  }
}

TEST(Stored, ALargeFunctionIsItsRecipe) {
  const std::string text = written(build({.n = 4096, .seed = 7}));
  EXPECT_EQ(text, json_file(R"("n": 4096, "construction": "construction1", "seed": 7)") + "\n");
  EXPECT_EQ(read_function(text, {.n = 4096}).function.recipe()->seed, 7);
  EXPECT_TRUE(fails_with("2^4093 bytes", [&] { written(read_function(text).function, {"hex"}); }));
}

TEST(Stored, JsonMayBeLaidOutInAnyWay) {
  EXPECT_EQ(outcome("\xef\xbb\xbf# mine\r\n{\r\n \"table\": \"78\"\r\n ,\r\n \"n\": 3, "
                    "\"version\": 1, \"format\": \"wpb\"}"),
            "78");
}

TEST(Stored, JsonIsCheckedStrictly) {
  const std::string rotation = R"("n": 8, "construction": "rotation", )";
  const std::pair<std::string, std::string> refusals[] = {
      {"{\"format\": \"wpb\",\n \"n\"", "line 2, column 5: the JSON is cut off"},
      {json_file(R"("n": 3 "table")"), "not valid"},
      {R"({"format": "wpb", "version": 2, "new": 1})", "newer format version 2"},
      {R"({"n": 3, "wpb": true})", "not a function's file"},
      {json_file(R"("n": 3, "table": "78", "n": 3)"), "repeats the key 'n'"},
      {json_file(R"("n": 3, "table": "78", "seed": 1)"), "'seed' does not belong"},
      {json_file(R"("n": 32, "table": "78")"), "\"table\" must be the hex of 4294967296"},
      {json_file(R"("n": 3.5, "table": "78")"), "\"n\" must be"},
      {json_file(R"("n": 1e999)"), "too large"},
      {json_file(rotation + R"("seed": -1)"), "\"seed\" must be"},
      {json_file(rotation + R"("seed": 18446744073709551616)"), "\"seed\" must be"},
      {json_file(rotation + R"("options": {"a": 1})"), "an object of strings"},
      {json_file(sum_of(3, "7")), "\"parts[0].n\" must be"},
      {json_file(repeated(R"("parts": [{)", 100000)), "nested past the limit"},
      {json_file(sum_of(1, repeated("{}, ", 100000) + "{}")), "limit of 8192"},
      {json_file(sum_of(320, repeated(R"({"n": 32, "construction": "rotation"}, )", 9) + "{}")),
       "limit of 4 GiB"}};
  for (const auto& refusal : refusals) {
    EXPECT_TRUE(fails_with(refusal.second, [&] { read_function(refusal.first); }))
        << refusal.first.substr(0, 200);
  }
}

}  // namespace
}  // namespace wpb::testing
