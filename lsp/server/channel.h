// One end of a connection between the server and a worker, which carries JSON.
#pragma once

#include "lsp/protocol.h"

namespace ufort::lsp {

class Channel {
public:
  /// Both are closed if the system has no more to give.
  static std::pair<Channel, Channel> open();

  Channel() = default;
  Channel(Channel&& other) noexcept : socket(std::exchange(other.socket, -1)) {}
  Channel& operator=(Channel&& other) noexcept;
  ~Channel();

  explicit operator bool() const { return socket >= 0; }
  int descriptor() const { return socket; }

  /// Another channel's end may go with the message.
  void send(const json::Value& message, const Channel* enclosed = nullptr) const;
  /// Waits for a message. Nothing once the other end is closed.
  std::optional<json::Value> receive(Channel* enclosed = nullptr) const;
  /// Whether `receive` has something to give, or would find the other end closed.
  bool isReady() const;

  /// For a new process. An end counts as closed only when no process has it any more.
  void closeAllOthers() const;
  /// While this is on, the process ends as soon as the other end is closed or written to.
  void endProcessOnClose(bool isOn) const;

private:
  explicit Channel(int socket);

  int socket = -1;
};

} // namespace ufort::lsp
