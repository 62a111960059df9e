// The module wpb._core, which only the package in wpb/ uses. Its types are in wpb/_core.pyi.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <chrono>

#include "wpb/execution.hpp"

namespace wpb::python {

namespace nb = nanobind;

/// Whatever may compute a table needs this: another thread may be computing that table, and be
/// waiting for the GIL to report its progress.
using WithoutGil = nb::call_guard<nb::gil_scoped_release>;

/// The Execution of one long call. A few times a second it takes the GIL to run Python's signal
/// handlers and the progress callback. If either raises, it cancels the call and keeps the error.
class Call {
 public:
  Call(int threads, const std::optional<std::filesystem::path>& checkpoint, nb::object progress);
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;

  const Execution& execution() const { return execution_; }
  nb::object take_error() { return std::exchange(error_, nb::none()); }

 private:
  bool poll(const Progress& progress);

  Execution execution_;
  nb::object progress_;
  nb::object error_ = nb::none();
  bool stopped_ = false;
  std::chrono::steady_clock::time_point next_poll_;
};

void bind_functions(nb::module_& m);
void bind_arrays(nb::module_& m);
void bind_reports(nb::module_& m);

}  // namespace wpb::python
