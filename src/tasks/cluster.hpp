// The processes that share a job, as the runner sees them. The command implements this over MPI, so
// the library itself needs none.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace wpb {

/// Used by one thread. Messages between two processes on one channel keep their order.
class Cluster {
 public:
  using Bytes = std::vector<std::uint8_t>;
  struct Message {
    int sender;
    Bytes bytes;
  };

  virtual ~Cluster() = default;

  virtual int rank() const = 0;
  virtual int size() const = 0;
  /// Moves on to a fresh channel. Every process does so once for each list of tasks.
  virtual void next_channel() = 0;
  /// Does not wait for the receiver.
  virtual void send(int receiver, Bytes bytes) = 0;
  /// A message on this channel, if one has come.
  virtual std::optional<Message> receive() = 0;
  /// Waits until all that was sent is on its way.
  virtual void flush() = 0;
};

}  // namespace wpb
