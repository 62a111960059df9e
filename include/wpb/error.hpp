// The library never prints and never exits: it throws Error, whose message names the cause.
#pragma once

#include <stdexcept>

namespace wpb {

class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The Error of a call that its progress callback stopped.
class Cancelled : public Error {
 public:
  Cancelled() : Error("interrupted") {}
};

}  // namespace wpb
