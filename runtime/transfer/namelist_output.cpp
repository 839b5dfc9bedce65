// Writes each object on a line of its own, and a derived type component by component.
#include "runtime/transfer/list_output.h"
#include "runtime/transfer/namelist.h"

#include <cinttypes>

namespace ufort::runtime {
namespace {

void appendUpper(Text& text, std::string_view name) {
  std::transform(name.begin(), name.end(), text.extend(name.size()), toUpper);
}

void appendSubscripts(Text& name, std::span<const Axis> axes, int64_t element) {
  for (const Axis& axis : axes) {
    char subscript[32];
    std::snprintf(subscript, sizeof subscript, "%c%" PRId64, &axis == axes.data() ? '(' : ',',
                  axis.lower + element % axis.extent);
    name.add(subscript);
    element /= axis.extent;
  }
  if (!axes.empty()) name.push(')');
}

class NamelistWriter {
public:
  explicit NamelistWriter(Statement& statement)
      : statement(statement), name(statement.objectName), list(statement) {}

  void write() {
    name.assign("&");
    appendUpper(name, statement.namelistName);
    bool succeeded = !statement.hasFailed() && list.output().write(name.view());
    name.clear();
    succeeded = succeeded && forEachMember(statement, nullptr, [this](const NamelistEntry& object) {
                  return writeEntry(object, object.address);
                });
    if (succeeded && startLine()) list.writeWord("/");
    list.finish();
  }

private:
  Statement& statement;
  Text& name;
  ListWriter list;

  // A scalar internal file gets the whole group in its one record.
  bool startLine() { return list.output().isLastOfFile() || list.output().advance(); }

  bool writeEntry(const NamelistEntry& entry, char* address) {
    size_t start = name.size();
    appendUpper(name, entry.name);
    int64_t element = 0;
    bool succeeded = forEachRun(entry.at(address), axesOf(statement, entry), [&](const Items& run) {
      for (int64_t index = 0; index < run.count; ++index, ++element)
        if (!(entry.type == ItemType::Derived ? writeComponents(entry, run[index].address, element)
                                              : writeValue(entry, run[index], element == 0)))
          return false;
      return true;
    });
    name.resize(start);
    return succeeded;
  }

  bool writeComponents(const NamelistEntry& entry, char* address, int64_t element) {
    size_t start = name.size();
    appendSubscripts(name, axesOf(statement, entry), element);
    name.push(entry.defined.procedure ? '=' : '%');
    bool succeeded = entry.defined.procedure
                         ? startLine() && list.writeDefined(address, entry.defined, name.view())
                         : forEachMember(statement, &entry, [&](const NamelistEntry& component) {
                             return writeEntry(component, address + component.offset);
                           });
    name.resize(start);
    return succeeded;
  }

  bool writeValue(const NamelistEntry& entry, const Item& item, bool isFirst) {
    const char separator = statement.settings.separator();
    if (!isFirst) return list.writeValue(item, entry.unit, "", {&separator, 1});
    name.push('=');
    return startLine() && list.writeValue(item, entry.unit, name.view(), {&separator, 1});
  }
};

} // namespace

void writeNamelist(Statement& statement) {
  // Without quotes the strings would not read back.
  if (statement.settings.delim == Delim::Unset) statement.settings.delim = Delim::Quote;
  NamelistWriter(statement).write();
}

} // namespace ufort::runtime
