#include "lsp/server/channel.h"

#include <llvm/Support/Errno.h>

#include <cstring>
#include <set>

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

namespace ufort::lsp {
namespace {

using llvm::sys::RetryAfterSignal;

std::set<int>& openSockets() {
  static std::set<int> sockets;
  return sockets;
}

/// What goes before each text: its size, and beside that perhaps a socket.
struct Envelope {
  uint64_t size = 0;
  iovec data{&size, sizeof size};
  alignas(cmsghdr) char control[CMSG_SPACE(sizeof(int))] = {};
  msghdr header{.msg_iov = &data, .msg_iovlen = 1, .msg_control = control, .msg_controllen = sizeof control};
};

} // namespace

std::pair<Channel, Channel> Channel::open() {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) return {};
  return {Channel(ends[0]), Channel(ends[1])};
}

Channel::Channel(int socket) : socket(socket) { openSockets().insert(socket); }

Channel& Channel::operator=(Channel&& other) noexcept {
  const Channel old(std::move(*this));
  socket = std::exchange(other.socket, -1);
  return *this;
}

Channel::~Channel() {
  if (openSockets().erase(socket) != 0) close(socket);
}

void Channel::send(const json::Value& message, const Channel* enclosed) const {
  std::string text;
  llvm::raw_string_ostream(text) << message;
  Envelope envelope{text.size()};
  if (enclosed) {
    cmsghdr* control = CMSG_FIRSTHDR(&envelope.header);
    control->cmsg_len = CMSG_LEN(sizeof(int));
    control->cmsg_level = SOL_SOCKET;
    control->cmsg_type = SCM_RIGHTS;
    std::memcpy(CMSG_DATA(control), &enclosed->socket, sizeof(int));
  } else {
    envelope.header.msg_controllen = 0;
  }
  ssize_t sent = RetryAfterSignal(-1, sendmsg, socket, &envelope.header, MSG_NOSIGNAL);
  for (llvm::StringRef rest = text; sent > 0 && !rest.empty(); rest = rest.substr(sent))
    sent = RetryAfterSignal(-1, ::send, socket, rest.data(), rest.size(), MSG_NOSIGNAL);
}

std::optional<json::Value> Channel::receive(Channel* enclosed) const {
  Envelope envelope;
  if (RetryAfterSignal(-1, recvmsg, socket, &envelope.header, MSG_WAITALL | MSG_CMSG_CLOEXEC) !=
      sizeof envelope.size)
    return std::nullopt;
  if (const cmsghdr* control = CMSG_FIRSTHDR(&envelope.header); control && enclosed) {
    int received = -1;
    std::memcpy(&received, CMSG_DATA(control), sizeof received);
    *enclosed = Channel(received);
  }
  std::string text(envelope.size, '\0');
  for (size_t done = 0; done < text.size();) {
    const ssize_t count = RetryAfterSignal(-1, read, socket, text.data() + done, text.size() - done);
    if (count <= 0) return std::nullopt;
    done += count;
  }
  return llvm::expectedToOptional(json::parse(text));
}

bool Channel::isReady() const {
  pollfd wanted{socket, POLLIN, 0};
  return poll(&wanted, 1, 0) > 0;
}

void Channel::closeAllOthers() const {
  for (const int other : std::exchange(openSockets(), {socket}))
    if (other != socket) close(other);
}

// The socket raises SIGIO, which ends a process.
void Channel::endProcessOnClose(bool isOn) const {
  fcntl(socket, F_SETOWN, getpid());
  fcntl(socket, F_SETFL, isOn ? O_ASYNC : 0);
  if (isOn && isReady()) _exit(0);
}

} // namespace ufort::lsp
