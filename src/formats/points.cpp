#include "formats/points.hpp"

#include "core/error.hpp"

namespace wpb {

Point read_point(std::string_view text, int n) {
  Point x = Point::parse(text);
  if (x.n() != n) fail("the point has {} coordinates, and the function {} variables", x.n(), n);
  return x;
}

PointReader::PointReader(const std::filesystem::path& file, int n) : lines_(file, 1 << 20), n_(n) {}

std::optional<Point> PointReader::next() {
  const std::optional<Line> line = lines_.next();
  if (!line) return std::nullopt;
  try {
    return read_point(line->text, n_);
  } catch (const Error& error) {
    fail("{}: line {}: {}", lines_.name(), line->number, error.what());
  }
}

std::vector<Point> load_points(const std::filesystem::path& file, int n) {
  PointReader reader(file, n);
  std::vector<Point> points;
  while (std::optional<Point> x = reader.next()) points.push_back(std::move(*x));
  if (points.empty()) fail("'{}' holds no points", file.string());
  return points;
}

}  // namespace wpb
