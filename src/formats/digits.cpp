// The formats `hex` and `bits`.
#include <algorithm>
#include <bit>
#include <ostream>

#include "core/error.hpp"
#include "formats/format.hpp"

namespace wpb {
namespace {

TruthTable table_of_length(std::size_t values, int n) {
  if (values < 2 || !std::has_single_bit(values)) {
    fail("a truth table has a power of two of values, not {}", values);
  }
  const int found = std::countr_zero(values);
  if (n != 0 && n != found) fail("the table has {} variables, not {}", found, n);
  return TruthTable(found);
}

Function read_hex(std::string_view text, const ReadOptions& options) {
  if (text.starts_with("0x")) text.remove_prefix(2);
  TruthTable table = table_of_length(4 * text.size(), options.n);
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::uint64_t digit =
        std::string_view("0123456789abcdef").find(text[text.size() - 1 - i]);
    if (digit > 15) fail("character {} is not a hex digit", text.size() - i);
    table.words()[i / 16] |= digit << 4 * (i % 16);
  }
  return table;
}

void write_hex(std::ostream& out, const Function& f, const WriteOptions& /*options*/) {
  const TruthTable& table = f.table();
  if (std::ranges::all_of(table.words(), [](auto w) { return (w & 0xeeeeeeeeeeeeeeee) == 0; })) {
    out << "0x";
  }
  for (std::uint64_t i = (table.size() + 3) / 4; i-- > 0;) {
    out.put("0123456789abcdef"[table.words()[i / 16] >> 4 * (i % 16) & 15]);
  }
  out << '\n';
}

Function read_bits(std::string_view text, const ReadOptions& options) {
  TruthTable table = table_of_length(text.size(), options.n);
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '0' && text[i] != '1') fail("character {} is not a bit", i + 1);
    table.set(i, text[i] == '1');
  }
  return table;
}

void write_bits(std::ostream& out, const Function& f, const WriteOptions& /*options*/) {
  const TruthTable& table = f.table();
  for (std::uint64_t i = 0; i < table.size(); ++i) out.put(table[i] ? '1' : '0');
  out << '\n';
}

}  // namespace

Format hex_format() { return {"hex", read_hex, write_hex}; }
Format bits_format() { return {"bits", read_bits, write_bits}; }

}  // namespace wpb
