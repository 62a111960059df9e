// Input as people bring it. Unless a case says otherwise, it is x1*x2 + x3, whose hex is 78.
#include <fmt/format.h>

#include "formats/reading.hpp"

namespace wpb::testing {
namespace {

void expect_78(std::initializer_list<std::string> texts, const ReadOptions& options = {}) {
  for (const std::string& text : texts) EXPECT_EQ(outcome(text, options), "78") << text;
}

/// The eight rows, shuffled. The fields are x1, x2, x3, f, the index, (-1)^f and the index + 1.
std::string rows(const std::string& pattern) {
  std::string text;
  for (const int x : {5, 0, 3, 6, 1, 7, 4, 2}) {
    const int f = 0x78 >> x & 1;
    text += fmt::format(fmt::runtime(pattern), x & 1, x >> 1 & 1, x >> 2, f, x, 1 - 2 * f, x + 1);
  }
  return text;
}

TEST(Accepted, Hex) {
  expect_78({"78",
             "0x78",
             "0X78",
             " 78 ",
             "\"78\"",
             "'78'",
             "7 8",
             "7_8",
             "0x7_8",
             "0x78ULL",
             "f = 0x78;",
             "f: 78",
             "BooleanFunction(\"78\")",
             "\u201c78\u201d",
             "78 # best",
             "$\\texttt{78}$",
             "7\\\n8",
             "78,,\n,,\n",
             "Truth table\n78",
             "n = 3\n7\n8"});
  EXPECT_EQ(outcome("DEAD beef"), "deadbeef");
  EXPECT_EQ(outcome("12 34 56 78"), "12345678");
  EXPECT_EQ(outcome("dea\ndbe\nef"), "deadbeef");
  EXPECT_EQ(outcome("dead\nbeef", {.n = 5}), "deadbeef");
  EXPECT_EQ(outcome("1234\n5678", {.n = 5}), "12345678");
  EXPECT_EQ(outcome("1e00"), "1e00");
  EXPECT_EQ(outcome("0b01"), "0b01");
}

TEST(Accepted, Bits) {
  expect_78({"00011110",
             "0001 1110",
             "0001_1110",
             "[0, 0, 0, 1, 1, 1, 1, 0]",
             "0;0;0;1;1;1;1;0",
             "0\n0\n0\n1\n1\n1\n1\n0",
             "[0 0 0 1 1 1 1 0]",
             "array([0, 0, 0, 1, 1, 1, 1, 0])",
             "np.array([0, 0, 0, 1,\n  1, 1, 1, 0], dtype=np.uint8)",
             "[0. 0. 0. 1. 1. 1. 1. 0.]",
             "0.0 0.0 -0.0 1.0 1.0 1.0 1.0 0.0",
             "[[0, 0, 0, 1, 1, 1, 1, 0]]",
             repeated("0.000000e+00\n", 3) + repeated("1.000000e+00\n", 4) + "0.000000e+00\n",
             "(False, False, False, True, True, True, True, False)",
             "[False False False  True  True  True  True False]",
             "[" + repeated("np.int64(0), ", 3) + repeated("np.int64(1), ", 4) + "np.int64(0)]",
             "[[0]\n [0]\n [0]\n [1]\n [1]\n [1]\n [1]\n [0]]",
             "f\n0\n0\n0\n1\n1\n1\n1\n0",
             "value\n0\n0\n0\n1\n1\n1\n1\n0",
             "const int f[8] = {0,0,0,1, 1,1,1,0,};",
             "\"0\",\"0\",\"0\",\"1\",\"1\",\"1\",\"1\",\"0\"",
             "0 & 0 & 0 & 1 & 1 & 1 & 1 & 0 \\\\",
             "000\n111\n10",
             "f <- c(0,0,0,1,1,1,1,0)"});
  expect_78({"0001\n1110", "0 0 0 1\n1 1 1 0", "0 0\n0 1\n1 1\n1 0"}, {.n = 3});
  expect_78({"01111000", "0b01111000"}, {.format = "kitty"});
}

TEST(Accepted, Signs) {
  expect_78({"1 1 1 -1 -1 -1 -1 1", "[+1, +1, +1, -1, -1, -1, -1, +1]",
             "1 1 1 \u22121 \u22121 \u22121 \u22121 1", "[ 1.  1.  1. -1. -1. -1. -1.  1.]"});
  EXPECT_EQ(outcome("1 1 1 1"), "f");
  EXPECT_EQ(outcome("+1 +1 +1 +1"), "0x0");
  EXPECT_EQ(outcome("1 1 1 1", {.format = "signs"}), "0x0");
}

TEST(Accepted, Tables) {
  const std::string plain = rows("{0},{1},{2},{3}\n");
  const std::string backwards = rows("{2},{1},{0},{3}\n");
  expect_78({plain,
             "x1,x2,x3,f\n" + plain,
             "My filter, 2024\n\nx1,x2,x3,f\n" + plain,
             "My filter\n" + plain,
             "# f = x3 + x1 * x2\n" + plain,
             "# f of my filter\n" + plain,
             "x3,x2,x1,x1*x2+x3\n" + backwards,
             "[" + rows("[np.int8({0}), np.int8({1}), np.int8({2}), np.int8({3})],") + "]",
             "a,b,c,f\n" + plain,
             "x0,x1,x2,f(x0, x1, x2)\n" + plain,
             "x3,x2,x1,f\n" + backwards,
             "# x3,x2,x1,f\n" + backwards,
             "X 3;X 2;X 1;F\n" + rows("{2};{1};{0};{3};;\n"),
             "x3 x2 x1 | f\n---------+--\n" + rows("{2} {1} {0} | {3}\n"),
             "x1,x2,x3,f,Remarks\n" + rows("{0},{1},{2},{3},checked\n"),
             "x1,x3,x2,f,Notes\n" + rows("{0},{2},{1},{3},\n"),
             "```csv\nx1,x2,x3,f\n" + plain + "```\n",
             "# x3 x2 x1 f\n# my filter\n# -----\n" + backwards,
             "bit2,bit1,bit0,f\n" + backwards,
             "Column1,Column2,Column3,Column4\n" + plain,
             "x,y,z,f\n" + plain,
             "# columns: f x1 x2 x3\n" + rows("{3} {0} {1} {2}\n"),
             "f(x) bit1 bit2 bit3\n" + rows("{3} {0} {1} {2}\n"),
             "y,a,b,c\n" + rows("{3},{0},{1},{2}\n"),
             "x1*x2+x3,x1,x2,x3\n" + rows("{3},{0},{1},{2}\n"),
             "f,x1,x2,x3\n" + rows("{3},{0},{1},{2}\n"),
             rows("{0}\t{1}\t{2}\t{3}\r\n"),
             ",x1,x2,x3,f\n" + rows("{4},{0},{1},{2},{3}\n"),
             rows("{0}.0 {1}.0 {2}.0 {5}.0\n"),
             "| x1 | x2 | x3 | f |\n|:--|---|---|--:|\n" + rows("| {0} | {1} | {2} | {3} |\n"),
             "\\begin{tabular}{ccc|c}\n$x_3$ & $x_2$ & $x_1$ & $f$ \\\\ \\hline\n" +
                 rows("{2} & {1} & {0} & {3} \\\\\n") + "\\end{tabular}",
             "array([" + rows("[{0}, {1}, {2}, {3}],\n") + "])",
             "[" + rows("({4}, {3}), ") + "]",
             rows("{4},{3}\n"),
             "index,value\n" + rows("{4},{3}\n"),
             rows("{6} {3}\n"),
             "value,index\n" + rows("{3},{4}\n"),
             "\"index\",\"value\"\n" + rows("\"{4}\",\"{3}\"\n"),
             rows("{0}{1}{2} {3}\n"),
             "x,f(x)\n" + rows("{0}{1}{2},{3}\n"),
             rows("({0}, {1}, {2}) -> {3}\n")});
  expect_78({plain, "x3,x2,x1,f\n" + backwards}, {.msb_first = true});
  EXPECT_EQ(outcome(rows("{4},{3}\n"), {.msb_first = true}), "6a");
}

TEST(Accepted, Anf) {
  expect_78({"x1*x2 + x3",
             "x1x2 \u2295 x3",
             "X1*X2+X3",
             "x_1x_2 \\oplus x_{3}",
             "x1&x2 ^ x3",
             "f(x) = x1*x2 + x3",
             "f1: x1*x2 + x3",
             "ANF: x1*x2 + x3",
             "(x1+1)*x2 + x2 + x3",
             "x0*x1 + x2",
             "$f(x)=x_1 x_2+x_3$.",
             "x\u2081\u00b7x\u2082 + x\u2083",
             "x[0] & x[1] ^ x[2]",
             "x1*x2\n + x3",
             "x1*x2 +\nx3",
             "\"x1*x2 + x3\"",
             "'x1*x2 + x3'",
             "(x1 and x2) xor x3",
             "~x1*x2 + x2 + x3",
             "f(x_1,\\ldots,x_3) &= x_1 \\cdot x_2 \\\\\n &\\oplus x_3",
             "a1*a2 + a3",
             "y1y2+y3",
             "\\overline{x_1 x_2} + x_3 + 1",
             "x1*x1*x2 + x3 + x2 + x2 + 0",
             "x1x2 + x3 (mod 2)",
             "x1&x2^x3^1^1",
             "\\left(x_1+x_3\\right)x_2 + x_3(x_2+1)",
             "My filter\nx1*x2 + x3"});
  EXPECT_EQ(outcome("x1", {.n = 3}), "aa");
  EXPECT_EQ(outcome("f(x1, x2, x3) = x1"), "aa");
  EXPECT_EQ(outcome("f(x0, x1, x2) = x1"), "cc");
  EXPECT_EQ(outcome("1", {.n = 3}), "ff");
  EXPECT_EQ(read_function("x1", {.n = 3}).function.table(), read_function("aa").function.table());
}

TEST(Accepted, ThirtyBracketsInSixteenVariables) {
  std::string product;
  for (int i = 0; i < 30; ++i) {
    product += fmt::format("(x{} + x{}*x{} + 1)", i % 16 + 1, (i + 3) % 16 + 1, (5 * i) % 16 + 1);
  }
  EXPECT_EQ(read_function(product).function.table(), table_of(16, [](std::uint64_t x) {
              std::uint64_t value = 1;
              for (int i = 0; i < 30; ++i)
                value &= ~(x >> i % 16 ^ (x >> (i + 3) % 16 & x >> 5 * i % 16));
              return value == 1;
            }));
}

TEST(Accepted, Support) {
  expect_78({"3 4 5 6", "[6, 3, 5, 4]", "{3, 4, 5, 6}", "[[3]\n [4]\n [5]\n [6]]", "3\n4\n5\n6"},
            {.n = 3});
  expect_78({"3.0e+00 4. 5 6"}, {.format = "support", .n = 3});
}

TEST(Accepted, SavedOnWindows) {
  using namespace std::string_literals;
  expect_78({"\ufeff78\r\n", "# note\r\n\r\n78\r\n\r\n", "0\r0\r0\r1\r1\r1\r1\r0\r",
             "\xff\xfe"
             "7\0"
             "8\0\r\0\n\0"s,
             "\xfe\xff\0"
             "7\0"
             "8"s,
             "7\0"
             "8\0"s,
             "\xff\xfe\0\0"
             "7\0\0\0"
             "8\0\0\0"s,
             "# caf\xe9\n78\xa0\n", "78\n\x1a"});
}

TEST(Accepted, OnlyZerosAndOnesAreBitsUnlessToldOtherwise) {
  const std::string digits = repeated("0110", 4);
  EXPECT_EQ(outcome("0110"), "6");
  EXPECT_EQ(outcome(digits), "6666");
  for (const std::string& text : {digits, digits.substr(0, 4)}) {
    EXPECT_EQ(outcome("0x" + text), "0x" + text);
    EXPECT_EQ(outcome(text, {.format = "hex"}), "0x" + text);
    EXPECT_EQ(outcome(text, {.n = text.size() == 4 ? 4 : 6}), "0x" + text);
    EXPECT_EQ(outcome("hex: " + text), "0x" + text);
    EXPECT_EQ(outcome("BooleanFunction('" + text + "')"), "0x" + text);
  }
  EXPECT_EQ(read_function("01").function.n(), 1);
  EXPECT_EQ(written(read_function("e").function, {.format = "bits"}), "0111\n");
}

TEST(Accepted, TheReadingSaysHowItWasUnderstood) {
  EXPECT_EQ(read_function("78").read_as, "hex");
  EXPECT_EQ(read_function("0110", {.msb_first = true}).read_as, "bits, x1 as the top bit");
  EXPECT_EQ(read_function("x0*x1").read_as, "anf, variables numbered from 0");
  EXPECT_EQ(read_function(rows("{6},{5}\n")).read_as, "csv, indices from 1, -1 where f = 1");
}

}  // namespace
}  // namespace wpb::testing
