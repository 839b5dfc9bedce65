#include "sema/units/inference/equations.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {

void Equations::add(const Equation& equation) { sources[equation.decided] = &all.emplace_back(equation); }

const Measure* Equations::ratioOf(const Equation& equation) const {
  return measures.quotient(equation.given.unit, equation.wanted.unit);
}

void Equations::confirm(const Measure* ratio) {
  llvm::SmallVector<const Measure*, 8> pending{ratio};
  while (!pending.empty())
    for (const Term& term : pending.pop_back_val()->terms)
      if (llvm::isa<Unknown>(term.word) && confirmed[term.word]++ == 0)
        if (const Equation* source = sourceOf(term.word)) pending.push_back(ratioOf(*source));
}

std::vector<Lead> Equations::leadsFrom(const Measure* ratio) const {
  constexpr size_t mostLeads = 48;
  std::vector<Lead> leads;
  const auto isMet = [&](const Word* word) {
    return llvm::any_of(leads, [&](const Lead& lead) { return lead.unknown == word; });
  };
  const auto addTerms = [&](const Measure& measure, units::Rational power, unsigned distance) {
    for (const Term& term : measure.terms) {
      const auto* unknown = llvm::dyn_cast<Unknown>(term.word);
      if (unknown && leads.size() < mostLeads && !isMet(unknown) && (term.exponent * power).isValid())
        leads.push_back({unknown, term.exponent * power, distance});
    }
  };
  addTerms(*ratio, 1, 0);
  for (size_t next = 0; next < leads.size(); ++next) {
    const Lead lead = leads[next];
    const Equation* source = sourceOf(lead.unknown);
    if (!source) continue;
    // The equation may name the unknown only through another that was already in terms of it.
    const Measure* written = ratioOf(*source);
    const auto* own =
        llvm::find_if(written->terms, [&](const Term& term) { return term.word == lead.unknown; });
    if (own == written->terms.end())
      own = llvm::find_if(written->terms, [&](const Term& term) { return isMet(term.word); });
    addTerms(*written, own == written->terms.end() ? lead.exponent : -lead.exponent / own->exponent,
             lead.distance + 1);
  }
  return leads;
}

} // namespace ufort::sema
