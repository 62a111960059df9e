#include "core/memory.hpp"

#include <sys/mman.h>

#include <new>

namespace wpb {
namespace {
constexpr std::size_t kHugePage = std::size_t{2} << 20;
}

void prefer_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (std::align(kHugePage, kHugePage, memory, bytes) != nullptr) {
    madvise(memory, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);
  }
#endif
}

void* Buffer::reserve(std::size_t bytes) {
  if (bytes > bytes_) {
    // A huge page is contiguous, so a buffer that nearly fills the L2 cache spreads evenly over it.
    const std::size_t alignment = bytes >= kHugePage / 8 ? kHugePage : 64;
    bytes = (bytes + alignment - 1) / alignment * alignment;
    bytes_ = 0;
    memory_.reset();
    memory_.reset(std::aligned_alloc(alignment, bytes));
    if (!memory_) throw std::bad_alloc();
    prefer_huge_pages(memory_.get(), bytes);
    bytes_ = bytes;
  }
  return memory_.get();
}

}  // namespace wpb
