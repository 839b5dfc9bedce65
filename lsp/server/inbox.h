// The editor's messages, read ahead of their turn. So a burst of edits costs one check, and a request that
// has been cancelled costs none.
#pragma once

#include "lsp/protocol.h"

#include <deque>

namespace ufort::lsp {

class Inbox {
public:
  struct Message {
    std::string text;
    /// Empty for a response.
    std::string method = {};
    /// Null for a notification.
    json::Value id = nullptr;
    /// Set if it is no message of the protocol.
    std::optional<protocol::ErrorCode> flaw = std::nullopt;
  };

  explicit Inbox(int descriptor) : input(descriptor) {}

  /// -1 once the input has ended.
  int descriptor() const { return input; }
  /// Takes in what has come, without waiting.
  void read();
  /// Until there is something to read.
  void wait() const;

  bool isEmpty() const { return messages.empty(); }
  Message take();
  bool isCancelled(const json::Value& id) const;

private:
  bool takeFrame();
  void add(std::string text);

  int input;
  std::string bytes;
  std::deque<Message> messages;
};

} // namespace ufort::lsp
