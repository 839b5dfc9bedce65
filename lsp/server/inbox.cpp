#include "lsp/server/inbox.h"

#include <llvm/Support/Errno.h>

#include <poll.h>
#include <unistd.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;

constexpr StringRef cancellation = "$/cancelRequest";
constexpr size_t largestMessage = size_t{1} << 29;

/// The parser recurses.
bool isTooDeep(StringRef text) {
  constexpr int deepest = 200;
  int depth = 0;
  bool isInString = false;
  for (const char* next = text.begin(); next < text.end() && depth <= deepest; ++next) {
    if (*next == '\\')
      ++next;
    else if (*next == '"')
      isInString = !isInString;
    else if (!isInString)
      depth += (*next == '[' || *next == '{') - (*next == ']' || *next == '}');
  }
  return depth > deepest;
}

} // namespace

void Inbox::read() {
  for (pollfd wanted{input, POLLIN, 0}; input >= 0 && poll(&wanted, 1, 0) > 0;) {
    char buffer[1 << 16];
    const ssize_t count = llvm::sys::RetryAfterSignal(-1, ::read, input, &buffer[0], sizeof buffer);
    if (count <= 0) input = -1;
    bytes.append(buffer, std::max<ssize_t>(count, 0));
    while (takeFrame()) {
    }
  }
}

void Inbox::wait() const {
  pollfd wanted{input, POLLIN, 0};
  poll(&wanted, 1, -1);
}

/// Whatever comes before a length is passed over, so that the next message is found after a broken one.
bool Inbox::takeFrame() {
  constexpr StringRef header = "content-length:";
  const size_t start = StringRef(bytes).find_insensitive(header);
  bytes.erase(0, start != StringRef::npos ? start : bytes.size() - std::min(bytes.size(), header.size()));
  const size_t end = std::min(bytes.find("\n\r\n"), StringRef(bytes).take_front(1 << 10).find("\n\n"));
  if (start == StringRef::npos || end == StringRef::npos) return false;
  const size_t body = bytes.find('\n', end + 1) + 1;
  size_t length = 0;
  if (StringRef(bytes).substr(header.size()).split('\n').first.trim().getAsInteger(10, length) ||
      length > largestMessage)
    length = 0;
  if (bytes.size() < body + length) return false;
  add(bytes.substr(body, length));
  bytes.erase(0, body + length);
  return true;
}

void Inbox::add(std::string text) {
  // Some editors pass on the bytes of a file that is not in UTF-8.
  Message& message = messages.emplace_back(json::isUTF8(text) ? std::move(text) : json::fixUTF8(text));
  const std::optional<json::Value> value =
      isTooDeep(message.text) ? std::nullopt : llvm::expectedToOptional(json::parse(message.text));
  if (!value) {
    message.flaw = protocol::ErrorCode::ParseError;
    return;
  }
  message.method = at(*value, {"method"}).getAsString().value_or("").str();
  message.id = message.method == cancellation ? at(*value, {"params", "id"}) : at(*value, {"id"});
  const bool isResponse =
      value->getAsObject() && !value->getAsObject()->get("method") && value->getAsObject()->get("id");
  if (at(*value, {"jsonrpc"}) != "2.0" || (message.method.empty() && !isResponse))
    message.flaw = protocol::ErrorCode::InvalidRequest;
}

Inbox::Message Inbox::take() {
  Message message = std::move(messages.front());
  messages.pop_front();
  if (message.method == cancellation) message.id = nullptr;
  return message;
}

bool Inbox::isCancelled(const json::Value& id) const {
  return llvm::any_of(messages,
                      [&](const Message& each) { return each.method == cancellation && each.id == id; });
}

} // namespace ufort::lsp
