// Whole files in and out.
#pragma once

#include <filesystem>
#include <fstream>
#include <functional>
#include <string>

namespace wpb {

/// Opens a file for reading, or says why it cannot.
std::ifstream open_file(const std::filesystem::path& file);

std::string read_file(const std::filesystem::path& file);

/// Writes beside the file, then renames: after any failure the old file is as it was.
void write_file(const std::filesystem::path& file, const std::function<void(std::ostream&)>& write);

/// Says now if write_file would fail for want of a folder or a permission, ahead of long work.
void require_writable(const std::filesystem::path& file);

}  // namespace wpb
