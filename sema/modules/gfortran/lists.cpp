#include "sema/modules/gfortran/lists.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#define ZLIB_CONST
#include <zlib.h>

namespace ufort::sema::gfortran {
namespace {

using llvm::createStringError;
using llvm::StringRef;

constexpr StringRef gzipMagic = "\x1f\x8b";
constexpr StringRef versionTag = "GFORTRAN module version '";
constexpr const char* truncated = "it is truncated";
constexpr const char* damaged = "it is damaged";

constexpr size_t mostBytes = 256 << 20;
constexpr size_t deepestList = 400;

llvm::Expected<std::string> gunzip(StringRef bytes) {
  constexpr int gzipFormat = MAX_WBITS + 16;
  constexpr size_t step = 256 << 10;
  z_stream stream{};
  if (bytes.size() > mostBytes || inflateInit2(&stream, gzipFormat) != Z_OK)
    return createStringError(damaged);
  stream.next_in = bytes.bytes_begin();
  stream.avail_in = bytes.size();
  std::string text;
  int status = Z_OK;
  while (status == Z_OK && text.size() < mostBytes) {
    text.resize(stream.total_out + step);
    stream.next_out = reinterpret_cast<Bytef*>(text.data()) + stream.total_out;
    stream.avail_out = step;
    status = inflate(&stream, Z_NO_FLUSH);
  }
  text.resize(stream.total_out);
  inflateEnd(&stream);
  if (status == Z_STREAM_END) return text;
  return createStringError(status == Z_OK          ? "it holds more than 256 MB"
                           : status == Z_BUF_ERROR ? truncated
                                                   : damaged);
}

/// Where the string that opens at `start` closes. A quote within it is doubled.
size_t closingQuote(StringRef text, size_t start) {
  size_t end = text.find('\'', start + 1);
  while (end != StringRef::npos && text.substr(end).starts_with("''")) end = text.find('\'', end + 2);
  return end;
}

} // namespace

bool Node::has(StringRef word) const {
  return llvm::any_of(items(), [&](const Node& item) { return item.is(word); });
}

uint32_t Node::number() const {
  uint32_t value = 0;
  return kind != Kind::Word || text().getAsInteger(10, value) || value > INT32_MAX ? 0 : value;
}

bool isModuleFile(StringRef bytes) {
  return bytes.starts_with(gzipMagic) || bytes.starts_with("GFORTRAN module");
}

llvm::Expected<std::string> unpack(StringRef bytes) {
  llvm::Expected<std::string> text = bytes.starts_with(gzipMagic) ? gunzip(bytes) : bytes.str();
  if (!text) return text;
  StringRef heading = *text;
  if (!heading.consume_front(versionTag))
    return createStringError("it is not a module file that ufort knows");
  const StringRef version = heading.take_while(llvm::isDigit).take_front(9);
  if (version != "15" && version != "16")
    return createStringError("it is in gfortran's format " + version +
                             ", and ufort reads formats 15 and 16, which GCC 8 to 16 write");
  text->erase(0, text->find('\n'));
  return text;
}

llvm::Expected<Node> parseLists(StringRef text, llvm::BumpPtrAllocator& allocator) {
  // The items of every open list, and where each one's start.
  std::vector<Node> items;
  std::vector<size_t> starts;
  const auto close = [&](size_t start) {
    const Node list(llvm::ArrayRef(items).drop_front(start).copy(allocator));
    items.resize(start);
    return list;
  };
  const auto isWordPart = [](char c) { return llvm::isAlnum(c) || c == '-' || c == '_'; };
  for (size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '(' && starts.size() < deepestList) {
      starts.push_back(items.size());
    } else if (c == ')' && !starts.empty()) {
      items.push_back(close(starts.back()));
      starts.pop_back();
    } else if (c == '\'') {
      const size_t end = closingQuote(text, at);
      if (end == StringRef::npos) return createStringError(truncated);
      items.emplace_back(Node::Kind::String, text.slice(at + 1, end));
      at = end;
    } else if (isWordPart(c)) {
      const size_t start = at;
      while (at + 1 < text.size() && isWordPart(text[at + 1])) ++at;
      items.emplace_back(Node::Kind::Word, text.slice(start, at + 1));
    } else if (!llvm::isSpace(c)) {
      return createStringError(damaged);
    }
  }
  if (!starts.empty()) return createStringError(truncated);
  return close(0);
}

} // namespace ufort::sema::gfortran
