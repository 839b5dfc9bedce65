// What the generated parser stands on. ANTLR's own bookkeeping serves listeners, whole parse trees and error
// recovery, none of which we use; these classes put a few inline instructions in its place.
#pragma once

#include "frontend/prescan/token.h"

#include <llvm/Support/Allocator.h>

#include <Parser.h>
#include <ParserRuleContext.h>
#include <TokenStream.h>

#include <span>
#include <vector>

namespace ufort::syntax {

/// The tokens of one statement. The last is EOF, and is never passed.
class TokenCursor final : public antlr4::TokenStream {
public:
  void reset(std::span<Token> statement) {
    tokens = statement;
    current = tokens.data();
  }

  Token* LT(ssize_t k) override {
    if (k == 1) return current;
    ssize_t at = static_cast<ssize_t>(index()) + (k > 0 ? k - 1 : k);
    return at < 0 ? nullptr : &tokens[std::min(static_cast<size_t>(at), tokens.size() - 1)];
  }
  size_t LA(ssize_t k) override { return LT(k)->type; }
  void consume() override { current += current->type != antlr4::Token::EOF ? 1 : 0; }
  size_t index() override { return static_cast<size_t>(current - tokens.data()); }
  void seek(size_t index) override { current = tokens.data() + index; }
  size_t size() override { return tokens.size(); }
  Token* get(size_t index) const override { return &tokens[index]; }
  ssize_t mark() override { return 0; }
  void release(ssize_t) override {}

  // Only ANTLR's own messages would use these.
  antlr4::TokenSource* getTokenSource() const override { return nullptr; }
  std::string getSourceName() const override { return {}; }
  std::string getText() override { return {}; }
  std::string getText(const antlr4::misc::Interval&) override { return {}; }
  std::string getText(antlr4::RuleContext*) override { return {}; }
  std::string getText(antlr4::Token*, antlr4::Token*) override { return {}; }

private:
  std::span<Token> tokens;
  Token* current = nullptr;
};

/// Thrown at the first token that does not fit.
struct SyntaxError {
  const Token* found;
  const Token* statementStart; ///< Of the innermost statement, which may be the body of a one-line IF.
  std::vector<size_t> expected;
};

class ContextBase : public antlr4::ParserRuleContext {
public:
  using ParserRuleContext::ParserRuleContext;

  Range range() const {
    return {static_cast<Token*>(start)->range.begin, static_cast<Token*>(stop)->range.end};
  }
};

/// Owns the contexts of one statement.
class ContextPool {
public:
  ContextPool() = default;
  ContextPool(const ContextPool&) = delete;
  ContextPool& operator=(const ContextPool&) = delete;
  ~ContextPool() { reset(); }

  template <typename T> T* createInstance(antlr4::ParserRuleContext* parent, size_t state) {
    T* context = new (allocator.Allocate<T>()) T(parent, state);
    contexts.push_back(context);
    return context;
  }

  void reset() {
    for (ContextBase* context : contexts) context->~ContextBase();
    contexts.clear();
    allocator.Reset();
  }

private:
  llvm::BumpPtrAllocatorImpl<llvm::MallocAllocator, 65536> allocator;
  std::vector<ContextBase*> contexts;
};

/// The generated code finds these members by name, ahead of antlr4::Parser's.
class ParserBase : public antlr4::Parser {
public:
  /// The stream must be a TokenCursor.
  explicit ParserBase(antlr4::TokenStream* stream);

  /// Frees the previous statement's contexts.
  void begin(std::span<Token> statement) {
    _tracker.reset();
    _input->reset(statement);
    _ctx = nullptr;
  }

  [[noreturn]] void fail();

  Token* match(size_t type) final {
    if (_input->LA(1) != type) fail();
    return consume();
  }
  Token* consume() final {
    Token* token = _input->LT(1);
    _input->consume();
    return token;
  }
  void enterRule(antlr4::ParserRuleContext* context, size_t ruleState, size_t) final {
    setState(ruleState);
    _ctx = context;
    context->start = _input->LT(1);
  }
  void exitRule() {
    _ctx->stop = _input->LT(-1);
    _ctx = static_cast<antlr4::ParserRuleContext*>(_ctx->parent);
  }
  void enterOuterAlt(antlr4::ParserRuleContext*, size_t) final {}

  // From ANTLR 4.10 on, its own are inline.
#if !__has_include(<Version.h>)
  void setState(size_t next) { state = next; }
  size_t getState() const final { return state; }

private:
  size_t state = 0;
#endif

protected:
  /// Gives up on the statement at the first error.
  struct BailOut {
    void sync(ParserBase*) const {}
    void reportMatch(ParserBase*) const {}
    void recover(ParserBase*, const std::exception_ptr&) const {}
    [[noreturn]] Token* recoverInline(ParserBase* parser) const { parser->fail(); }
    [[noreturn]] void reportError(ParserBase* parser, const antlr4::RecognitionException&) const {
      parser->fail();
    }
  };

  static constexpr BailOut bailOut{};
  static constexpr const BailOut* _errHandler = &bailOut; // NOLINT(readability-identifier-naming)
  TokenCursor* _input;                                    // NOLINT(readability-identifier-naming)
  ContextPool _tracker;                                   // NOLINT(readability-identifier-naming)
};

} // namespace ufort::syntax
