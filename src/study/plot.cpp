// The profiles of a comparison as SVG. Good NL_k all lie close to size/2, so the picture shows
// what is left of it, the bias 1/2 - NL_k/size, on a scale of powers of two.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "core/error.hpp"
#include "reports/styles.hpp"
#include "study/study_reports.hpp"

namespace wpb {
namespace {

struct Curve {
  std::string name;
  std::string colour;
  std::string stroke;        ///< Further attributes of its line.
  std::vector<double> bits;  ///< -log2 of the bias, for each slice drawn.
};

std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    escaped += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string(1, c);
  }
  return escaped;
}

/// The curves in the order of the legend: by their height in the middle.
std::vector<Curve> curves_of(const Comparison& comparison, const std::vector<std::size_t>& drawn) {
  constexpr std::array kColours = {"#0072b2", "#e69f00", "#009e73", "#cc79a7",
                                   "#56b4e9", "#8c564b", "#6a3d9a"};
  constexpr std::array kDashes = {"none", "7 4", "2 3"};
  std::vector<Curve> curves;
  const auto add = [&](std::string name, std::string colour, std::string stroke, auto value) {
    Curve curve{std::move(name), std::move(colour), std::move(stroke), {}};
    for (const std::size_t c : drawn) {
      const double size = binomial(comparison.n, *comparison.columns[c].k).get_d();
      curve.bits.push_back(-std::log2(0.5 - static_cast<double>(value(c)) / size));
    }
    // One curve would hide an equal one, so they share a line of the legend.
    const auto equal = std::ranges::find(curves, curve.bits, &Curve::bits);
    if (equal == curves.end()) return curves.push_back(std::move(curve));
    equal->name += " = " + curve.name;
  };
  for (const Comparison::Row& row : comparison.rows) {
    const std::size_t i = curves.size();
    const std::string stroke = fmt::format(
        R"(stroke-width="{}" stroke-dasharray="{}")", row.kind == "construction" ? 1.6 : 3,
        row.kind == "record" ? "none" : kDashes[i / kColours.size() % kDashes.size()]);
    add(row.name, row.kind == "record" ? "#d62728" : kColours[i % kColours.size()], stroke,
        [&](std::size_t c) { return row.values[c]; });
  }
  add(fmt::format("random (median of {})", comparison.baseline), "#000000",
      R"(stroke-width="2" stroke-dasharray="3 3")",
      [&](std::size_t c) { return comparison.random_median[c]; });
  add("upper bound on NL_k", "#777777", R"(stroke-width="2")",
      [&](std::size_t c) { return *comparison.columns[c].upper_bound; });
  std::ranges::stable_sort(curves, {}, [](const Curve& c) { return c.bits[c.bits.size() / 2]; });
  return curves;
}

}  // namespace

std::string comparison_svg(const Comparison& comparison) {
  std::vector<std::size_t> drawn;
  std::vector<int> slices;
  for (std::size_t c = 0; c < comparison.columns.size(); ++c) {
    const Comparison::Column& column = comparison.columns[c];
    if (column.field != "nonlinearity" || !column.k) continue;
    drawn.push_back(c);
    slices.push_back(*column.k);
  }
  if (drawn.empty()) fail("a plot needs the criterion nl_k");
  const std::vector<Curve> curves = curves_of(comparison, drawn);

  constexpr int kLeft = 70, kRight = 670, kTop = 50, kBottom = 530, kLegendStep = 22;
  double deepest = 0;
  for (const Curve& curve : curves) {
    deepest = std::max(deepest, std::floor(std::ranges::max(curve.bits)) + 1);
  }
  const auto x = [&](int k) {
    const double span = slices.back() - slices.front() + 0.6;
    return kLeft + (kRight - kLeft) * (k - slices.front() + 0.3) / span;
  };
  const auto y = [&](double bits) { return kTop + (kBottom - kTop) * (bits - 1) / (deepest - 1); };
  std::size_t longest = 0;
  for (const Curve& curve : curves) longest = std::max(longest, curve.name.size());

  std::string svg = fmt::format(
      R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="white"/>
<text x="{2}" y="28" font-size="16">Bias of the closest affine function, n = {3} (lower is better)</text>
<text x="{4}" y="{5}" text-anchor="middle">slice k</text>
<text transform="translate(20 {6}) rotate(-90)" text-anchor="middle">1/2 - NL_k / C(n, k)</text>
)svg",
      kRight + 70 + 15 * longest / 2,
      std::max<std::size_t>(kBottom + 50, kTop + kLegendStep * curves.size()), kLeft, comparison.n,
      (kLeft + kRight) / 2, kBottom + 40, (kTop + kBottom) / 2);
  for (int bits = 1; bits <= deepest; ++bits) {
    svg += fmt::format(R"(<path d="M{} {:.1f}H{}" stroke="#dddddd"/>)", kLeft, y(bits), kRight);
    svg +=
        fmt::format(R"(<text x="{}" y="{:.1f}">2<tspan dy="-5" font-size="10">-{}</tspan></text>)",
                    kLeft - 30, y(bits) + 5, bits) +
        '\n';
  }
  for (const int k : slices) {
    svg += fmt::format(R"(<text x="{:.1f}" y="{}" text-anchor="middle">{}</text>)", x(k),
                       kBottom + 20, k) +
           '\n';
  }
  int legend = kTop;
  for (const Curve& curve : curves) {
    std::string path = fmt::format("M{} {}h30", kRight + 20, legend);
    svg += fmt::format(R"(<g fill="{}">)", curve.colour);
    for (std::size_t i = 0; i < slices.size(); ++i) {
      const double height = y(curve.bits[i]);
      path += fmt::format("{}{:.1f} {:.1f}", i == 0 ? 'M' : 'L', x(slices[i]), height);
      svg += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="2.5"/>)", x(slices[i]), height);
    }
    svg += fmt::format(
               R"(</g><path d="{}" fill="none" stroke="{}" {}/><text x="{}" y="{}">{}</text>)",
               path, curve.colour, curve.stroke, kRight + 58, legend + 4, xml_text(curve.name)) +
           '\n';
    legend += kLegendStep;
  }
  return svg + "</svg>\n";
}

}  // namespace wpb
