// The ufort-units command.
#include "driver/calculator/calculate.h"
#include "driver/calculator/cgs.h"
#include "driver/calculator/functions.h"
#include "driver/calculator/listing.h"
#include "driver/calculator/uncertainty.h"

#include <algorithm>
#include <iostream>
#include <optional>
#include <set>

namespace ufort::calculator {
namespace {

constexpr std::string_view help = R"(usage: ufort-units [OPTION...] [EXPRESSION [UNIT]]

Evaluates an expression in plain text, LaTeX or MathJSON, and converts the result to UNIT.
With no EXPRESSION, or with '-', reads one a line from standard input. One may end in '-> UNIT'.

  --to=plain|latex|mathjson  the notation of the result
  --simplify                 name the result's unit: J for N*m
  --cgs                      give the result in centimetres, grams and seconds
  --dimension                print the exponents of m, kg, s, A, K, mol and cd
  --catalogue                list every unit and prefix
  --version, --help

  ufort-units '5 ft 11 in' cm
  ufort-units '180 cm' 'ft + in'
  ufort-units '(9.81 +/- 0.02 m/s^2) * 1.234(5) kg' N
  ufort-units --simplify '10 N * 3 m'
)";

struct Request {
  std::vector<std::string> operands;
  Notation notation = Notation::Plain;
  bool simplifies = false;
  bool usesCgs = false;
  bool givesDimension = false;
  /// What an option such as --help asks for, in place of a calculation.
  std::string answer;
};

void applyOption(std::string_view option, Request& request) {
  if (option == "--to=plain")
    request.notation = Notation::Plain;
  else if (option == "--to=latex")
    request.notation = Notation::Latex;
  else if (option == "--to=mathjson")
    request.notation = Notation::MathJson;
  else if (option == "--simplify")
    request.simplifies = true;
  else if (option == "--cgs")
    request.usesCgs = true;
  else if (option == "--dimension")
    request.givesDimension = true;
  else if (option == "--catalogue")
    request.answer = catalogueListing();
  else if (option == "--version")
    request.answer = "ufort-units " UFORT_VERSION "\n";
  else if (option == "--help" || option == "-h")
    request.answer = help;
  else if (option.starts_with("--to"))
    throw Mistake{"write --to=plain, --to=latex or --to=mathjson"};
  else
    throw Mistake{"unknown option " + units::quote(option) + "; see ufort-units --help"};
}

// `-40 degC` is an expression, not an option.
Request parseCommandLine(std::span<char*> arguments) {
  Request request;
  for (const std::string_view argument : arguments) {
    if (argument == "--") continue;
    if (argument == "-h" || (argument.starts_with("--") && units::isLetter(argument[2])))
      applyOption(argument, request);
    else
      request.operands.push_back(units::toUtf8(argument));
  }
  if (request.operands.size() > 2)
    throw Mistake{"expected an expression and at most one unit; put quotes around each, as in '5 ft' cm"};
  return request;
}

std::size_t columnsOf(std::string_view text) {
  return std::ranges::count_if(text, [](unsigned char c) { return (c & 0xc0) != 0x80; });
}

void showMistake(const std::string& place, const Mistake& mistake, std::string_view text) {
  std::cerr << place << ": error: " << mistake.message << '\n';
  constexpr std::size_t longestShown = 200;
  if (mistake.end == 0 || text.size() > longestShown) return;
  std::string_view marked = text.substr(mistake.begin, mistake.end - mistake.begin);
  marked = marked.substr(0, marked.find_last_not_of(' ') + 1);
  std::cerr << "  " << text << "\n  " << std::string(columnsOf(text.substr(0, mistake.begin)), ' ') << '^'
            << std::string(std::max<std::size_t>(columnsOf(marked), 1) - 1, '~') << '\n';
}

// Prints the result or the mistake. `place` starts each message.
bool calculate(const Request& request, std::string_view expression, const std::string& place) {
  std::vector<std::string_view> targets;
  if (const std::size_t arrow = expression.find("->"); arrow != expression.npos) {
    targets.push_back(expression.substr(arrow + 2));
    expression = expression.substr(0, arrow);
  }
  if (request.operands.size() == 2) targets.emplace_back(request.operands[1]);

  std::string_view beingRead = expression;
  try {
    Warnings warnings;
    Value value = evaluate(expression, warnings);
    for (const std::string_view target : targets) {
      beingRead = target;
      value = convertTo(asQuantity(value), target, warnings);
    }
    if (request.simplifies)
      value = propagate(std::array{asQuantity(value)}, [](auto x) { return simplify(x[0]); });
    if (request.usesCgs) value = propagate(std::array{asQuantity(value)}, [](auto x) { return inCgs(x[0]); });
    if (request.givesDimension) value = dimensionOf(asQuantity(value));
    std::set<std::string_view> shown;
    for (const std::string& warning : warnings)
      if (shown.insert(warning).second) std::cerr << place << ": warning: " << warning << '\n';
    std::cout << write(value, request.notation) << '\n';
    return true;
  } catch (const Mistake& mistake) {
    showMistake(place, mistake, beingRead);
    return false;
  }
}

bool calculateEachLine(const Request& request) {
  bool succeeded = true;
  std::string line;
  for (std::size_t number = 1; std::getline(std::cin, line); ++number) {
    const std::string utf8 = units::toUtf8(line);
    units::Cursor cursor{std::string_view(utf8).substr(0, utf8.find_last_not_of('\r') + 1)};
    cursor.take("\ufeff");
    cursor.skipBlanks();
    if (!cursor.atEnd()) succeeded &= calculate(request, cursor.rest(), "<stdin>:" + std::to_string(number));
  }
  return succeeded;
}

bool run(std::span<char*> arguments) {
  const Request request = parseCommandLine(arguments);
  bool succeeded = true;
  if (!request.answer.empty())
    std::cout << request.answer;
  else if (request.operands.empty() || request.operands[0] == "-")
    succeeded = calculateEachLine(request);
  else
    succeeded = calculate(request, request.operands[0], "ufort-units");
  if (!std::cout.flush()) throw Mistake{"cannot write the result"};
  return succeeded;
}

} // namespace
} // namespace ufort::calculator

int main(int argc, char** argv) {
  using namespace ufort::calculator;
  try {
    return run({argv + 1, argv + argc}) ? 0 : 1;
  } catch (const Mistake& mistake) {
    showMistake("ufort-units", mistake, "");
    return 1;
  }
}
