// Whatever the order of operations, a buffered file must behave as a string does.
#include "runtime/io/file.h"

#include <gtest/gtest.h>

#include <random>
#include <sys/mman.h>

namespace ufort::runtime {
namespace {

TEST(File, AgreesWithAStringUnderRandomOperations) {
  std::mt19937 random(1);
  const auto below = [&](size_t bound) { return random() % bound; };
  File file;
  file.attach(memfd_create("test", 0));
  std::string model;
  size_t position = 0;
  for (int step = 0; step < 5'000; ++step) {
    std::string bytes(1 + below(below(8) == 0 ? 150'000 : 300), static_cast<char>('a' + step % 26));
    const size_t operation = below(20);
    if (operation < 7) {
      ASSERT_TRUE(file.write(bytes.data(), bytes.size()));
      model.resize(std::max(model.size(), position));
      model.replace(position, bytes.size(), bytes);
      position += bytes.size();
    } else if (operation < 13) {
      bytes.resize(file.read(bytes.data(), bytes.size()));
      ASSERT_EQ(bytes, model.substr(std::min(position, model.size()), bytes.size())) << step;
      position += bytes.size();
    } else if (operation < 18) {
      position =
          below(2) == 0 ? below(model.size() + 100) : position - below(std::min<size_t>(position, 500) + 1);
      ASSERT_TRUE(file.seek(static_cast<int64_t>(position)));
    } else if (operation == 18) {
      ASSERT_TRUE(below(2) == 0 ? file.flush() : file.synchronize());
    } else if (position <= model.size()) {
      ASSERT_TRUE(file.truncate());
      model.resize(position);
    }
    ASSERT_EQ(file.position(), position) << step;
    ASSERT_EQ(file.size(), model.size()) << step;
  }
  EXPECT_TRUE(file.close());
}

} // namespace
} // namespace ufort::runtime
