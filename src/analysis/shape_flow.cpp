#include "analysis/shape_flow.h"

#include <algorithm>

#include "analysis/bindings.h"
#include "analysis/call_fit.h"
#include "analysis/schemes.h"
#include "base/override.h"
#include "base/term_shapes.h"

namespace plnc {
namespace {

/// The flow recurses, so a larger clause is taken to accept anything.
constexpr std::size_t kMostFollowedNodes = 2000;

/// What the code around a goal is prepared for.
enum class Tolerance : std::uint8_t { None, Failure, Errors };

class ShapeFlow {
 public:
  ShapeFlow(Typings& typings, const Clause& clause) : typings_(typings), clause_(clause) {}

  Case head() {
    Case made{std::vector(arity_defined_by(core_, kRule), Shape::Any)};
    const Node& head = clause_.head();
    for (std::uint32_t at = 0; head.op == Op::Construct && at < head.count; ++at)
      made.arguments[at] = known_.of(head.child(at));
    return made;
  }

  ClauseShapes run() && {
    const Node& rule = core_[kRule];
    // A test's options may ask for failure or an exception.
    if (clause_.head().count == 2 && typings_.definitions.loading().is_test(clause_))
      tolerance_ = Tolerance::Errors;
    tolerating(Tolerance::Failure, [&] { goal(rule.child(rule_part::kGuard)); });
    goal(rule.child(rule_part::kBody));
    const Shape result = rule.is_equation() ? value(rule.child(rule_part::kResult)) : Shape::Any;
    if (is_reached()) {
      found_.success = head();
      if (rule.is_equation()) found_.success->arguments.back() = result;
    }
    const Symbol* own = clause_.passage->predicate;
    found_.is_recursive = std::ranges::any_of(
        core_.nodes(), [&](const Node& node) { return node.symbol == own && &node != &clause_.head(); });
    return std::move(found_);
  }

 private:
  using Kind = Mismatch::Kind;

  [[nodiscard]] bool is_reached() const { return known_.path.is_reached; }

  template <typename Work>
  void tolerating(Tolerance more, Work work) {
    const Override tolerant(tolerance_, std::max(tolerance_, more));
    work();
  }

  /// For what may run later, again or never: nothing is learnt from it.
  template <typename Work>
  void apart(Work work) {
    ShapeBindings::Path before = known_.path;
    work();
    known_.path = std::move(before);
  }

  void note_escape() {
    Case here = head();
    here.returns = false;
    for (std::size_t at = 0; found_.escape && at < here.arguments.size(); ++at)
      here.arguments[at] = shapes_.join(here.arguments[at], found_.escape->arguments[at]);
    found_.escape = std::move(here);
  }

  /// Arithmetic raises an error where a predicate would fail.
  void report(const Mismatch& mismatch) {
    const Node& site = core_[mismatch.site];
    const bool raises =
        mismatch.wanted == Shape::Evaluable && (site.symbol == nullptr || !site.symbol->is_in_sight());
    if (tolerance_ <= (raises ? Tolerance::Failure : Tolerance::None)) found_.mismatches.push_back(mismatch);
  }

  /// Gives whether the term can have that shape.
  bool demand(Kind kind, NodeId site, NodeId term, Shape wanted) {
    if (!is_reached()) return false;
    if (const Shape found = known_.of(term); have_no_common_item(shapes_, found, wanted))
      report({kind, site, term, found, wanted});
    const std::optional<ShapeBindings::Clash> clash = known_.narrow(term, wanted);
    if (clash) report({kind, site, clash->culprit, clash->found, clash->wanted});
    return known_.path.is_reached = !clash;
  }

  // Expressions

  Shape value(NodeId id) {
    compute(id);
    return is_reached() ? known_.of(id) : Shape::Nothing;
  }

  void compute_children(const Node& node) {
    for (std::uint32_t at = 0; at < node.count; ++at) {
      if (node.op == Op::Construct && known_.is_suspended(node, at)) {
        apart([&] { compute(node.child(at)); });
      } else {
        compute(node.child(at));
      }
    }
  }

  void compute(NodeId id) {
    const Node& node = core_[id];
    if (node.is_leaf() || !is_reached()) return;
    const Shape result = result_of(id, node);
    known_.set(id, result);
    if (result == Shape::Nothing) known_.path.is_reached = false;
  }

  Shape result_of(NodeId id, const Node& node) {
    if (node.is_block()) {
      apart([&] { goal(id); });
      return Shape::Any;
    }
    switch (node.op) {
      case Op::Arithmetic:
      case Op::Test:
        return operation(id, node);
      case Op::Call:
        return call(id);
      case Op::HostCall:
        return value(node.child(1));
      case Op::Conditional:
        return conditional(node);
      case Op::Project:
        goal(node.child(0));
        return value(node.child(1));
      case Op::Comprehension:
      case Op::Solutions:
      case Op::Bag:
        return collection(node);
      case Op::Lambda:
        lambda(id, {});
        return shape_of_closure();
      case Op::Throw:
        note_escape();
        return Shape::Nothing;
      default:
        compute_children(node);
        return Shape::Any;
    }
  }

  Shape operation(NodeId id, const Node& node) {
    compute_children(node);
    const bool is_numeric = node.op == Op::Arithmetic || is_arithmetic_comparison(node.name);
    for (std::uint32_t at = 0; is_numeric && at < node.count; ++at) {
      if (core_.part(node, at).op != Op::Literal)
        demand(Kind::Argument, id, node.child(at), Shape::Evaluable);
    }
    return node.op == Op::Test ? shapes_.truth() : Shape::Number;
  }

  Shape conditional(const Node& node) {
    const ShapeBindings::Path before = known_.path;
    ShapeBindings::Path after{{}, false};
    Shape result = Shape::Nothing;
    for (std::uint32_t at = 0; at < node.count; ++at) {
      known_.path = before;
      if (at + 1 < node.count) tolerating(Tolerance::Failure, [&] { goal(node.child(at++)); });
      result = shapes_.join(result, value(core_.child(node.child(at), 0)));
      known_.join(after);
      after = known_.path;
    }
    return result;
  }

  /// The list of a comprehension, or of a goal's solutions.
  Shape collection(const Node& node) {
    Shape item = Shape::Any;
    apart([&] {
      if (node.op == Op::Comprehension) {
        for (std::uint32_t at = 0; at + 1 < node.count; ++at) qualifier(node.child(at));
        item = value(node.child(node.count - 1));
      } else {
        goal(node.child(solutions_part::kGoal));
        const Node& templates = core_.part(node, solutions_part::kTemplates);
        for (std::uint32_t at = 0; at < templates.count; ++at) item = value(templates.child(at));
      }
    });
    return shapes_.list_of(item == Shape::Nothing ? Shape::Any : item);
  }

  void qualifier(NodeId id) {
    if (core_[id].op != Op::Generator) return tolerating(Tolerance::Failure, [&] { goal(id); });
    const NodeId list = core_.child(id, generator_part::kList);
    const Shape item = shapes_.items(value(list));
    if (demand(Kind::Argument, id, list, shapes_.list_of(Shape::Any)) && item != Shape::Nothing)
      demand(Kind::Pattern, id, core_.child(id, generator_part::kPattern), item);
  }

  // Function values

  /// Its functor is not known yet, but it is no number and no list. It may stand after a host module.
  Shape shape_of_closure() {
    const Shape plain = shapes_.term(atoms::kFun, std::array{Shape::Any});
    if (!typings_.program.outline().module) return plain;
    return shapes_.join(plain, shapes_.term(atoms::kColon, std::array{Shape::Any, Shape::Any}));
  }

  /// Gives its result, and narrows `given` to what it takes.
  Shape lambda(NodeId id, std::span<Shape> given) {
    const Node& head = core_.part(core_[id], rule_part::kHead);
    const std::uint32_t count = given.size() == head.count ? head.count : 0;
    Shape result = Shape::Any;
    apart([&] {
      for (std::uint32_t at = 0; at < count; ++at) demand(Kind::Pattern, id, head.child(at), given[at]);
      const std::optional<Case> escape_before = std::exchange(found_.escape, std::nullopt);
      result = value(core_.child(id, rule_part::kResult));
      for (std::uint32_t at = 0; at < count && is_reached() && !found_.escape; ++at)
        given[at] = known_.of(head.child(at));
      found_.escape = escape_before;
    });
    return result == Shape::Nothing || given.size() != head.count ? Shape::Any : result;
  }

  Shape apply(NodeId site, NodeId function, std::span<Shape> given) {
    const Node& node = core_[function];
    if (node.op == Op::Lambda) return lambda(function, given);
    compute(function);
    if (node.stance == Stance::KnownOperator)
      return is_comparison(node.name) ? shapes_.truth() : Shape::Number;
    const bool is_known = node.stance == Stance::KnownFunction && node.is_named_data() &&
                          node.symbol != nullptr && node.symbol->arity == node.count + given.size() + 1;
    const Shape value = is_reached() ? known_.of(function) : Shape::Any;
    if (shapes_.join(value, shapes_.join(Shape::Number, shapes_.list_of(Shape::Any))) ==
        shapes_.join(Shape::Number, shapes_.list_of(Shape::Any)))
      report({Kind::Argument, site, function, value, shapes_.term(atoms::kFun, std::array{Shape::Any})});
    if (!is_known || !is_reached() || !typings_.of(*node.symbol).cases) return Shape::Any;
    const std::vector<Case>& cases = *typings_.of(*node.symbol).cases;
    std::vector<Shape> arguments = shapes_of_children(node);
    arguments.insert(arguments.end(), given.begin(), given.end());
    const CallFit fit = fit_call(shapes_, cases, arguments);
    if (fit.escapes) return Shape::Any;
    if (fit.arguments.empty()) {
      report({Kind::Function, site, function, given.back(), taken_at(shapes_, cases, arguments.size() - 1)});
      // A later round may let it return.
      return node.symbol == clause_.passage->predicate ? Shape::Nothing : Shape::Any;
    }
    std::copy_n(fit.arguments.begin() + node.count, given.size(), given.begin());
    return fit.arguments[arguments.size()];
  }

  // Calls

  std::vector<Shape> shapes_of_children(const Node& node) {
    std::vector<Shape> all(node.count);
    for (std::uint32_t at = 0; at < node.count; ++at) all[at] = known_.of(node.child(at));
    return all;
  }

  /// Of a Call, Goal or NonTerminal. Gives the result of a Call.
  Shape call(NodeId id) {
    const Node& node = core_[id];
    static const Typing kUnknown;
    const Typing& typing = node.symbol != nullptr ? typings_.of(*node.symbol) : kUnknown;
    if (!typing.scheme.empty() && node.op != Op::NonTerminal) return call_by_scheme(id, typing.scheme);
    const auto is_goal = [](const Node& each) { return each.is_block() || each.is_solutions(); };
    if (std::ranges::any_of(core_.children(node), is_goal)) return call_with_goals(id);
    compute_children(node);
    if (!typing.cases || !is_reached()) return Shape::Any;
    const Override tolerant(tolerance_, typing.is_test ? Tolerance::Errors : tolerance_);
    return call_by_cases(id, *typing.cases);
  }

  Shape call_with_goals(NodeId id) {
    const Node& node = core_[id];
    const std::string_view name =
        node.comes_from(Origin::Engine) ? typings_.program.context.text(node.name) : "";
    const bool needs_success = name == "findall" || name == "forall" || name == "once" || name == "call" ||
                               name == "bagof" || name == "setof";
    tolerating(needs_success ? Tolerance::None : Tolerance::Errors, [&] { compute_children(node); });
    if (name != "findall" || node.symbol->arity != 3 || !is_reached()) return Shape::Any;
    const Shape solutions = known_.of(node.child(0));
    if (node.op == Op::Goal) demand(Kind::Pattern, id, node.child(1), solutions);
    return solutions;
  }

  Shape call_by_cases(NodeId id, std::span<const Case> cases) {
    const Node& node = core_[id];
    const std::vector<Shape> given = shapes_of_children(node);
    const CallFit fit = fit_call(shapes_, cases, given);
    if (fit.escapes) note_escape();
    if (fit.arguments.empty()) {
      if (!fit.escapes) report_misfit(id, cases, given);
      return Shape::Nothing;
    }
    const Override tolerant(tolerance_, fit.escapes ? Tolerance::Errors : tolerance_);
    for (std::uint32_t at = 0; at < node.count; ++at) {
      // The empty list alone may have chosen the case.
      const bool may_be_empty = shapes_.find(given[at], atoms::kNil, 0) != nullptr;
      demand(Kind::Argument, id, node.child(at), fit.arguments[at]);
      if (may_be_empty && shapes_.items(fit.arguments[at]) == Shape::Nothing) {
        const Shape taken = taken_at(shapes_, cases, at);
        if (have_no_common_item(shapes_, given[at], taken))
          report({Kind::Argument, id, node.child(at), given[at], taken});
      }
    }
    return node.op == Op::Call ? fit.arguments[node.count] : Shape::Any;
  }

  void report_misfit(NodeId id, std::span<const Case> cases, const std::vector<Shape>& given) {
    const Node& node = core_[id];
    Mismatch mismatch{Kind::Argument, id, id, Shape::Nothing, Shape::Nothing};
    for (std::uint32_t at = 0; at < node.count && mismatch.culprit == id; ++at) {
      if (const auto clash = known_.narrow(node.child(at), taken_at(shapes_, cases, at)))
        mismatch = {Kind::Argument, id, clash->culprit, clash->found, clash->wanted};
    }
    if (const auto swap = node.written.as_operator ? std::nullopt : find_swap(shapes_, cases, given))
      mismatch.swap = {node.child(swap->first), node.child(swap->second)};
    report(mismatch);
  }

  Shape call_by_scheme(NodeId id, std::span<const std::string_view> words) {
    const Node& node = core_[id];
    SchemeLetters letters(shapes_);
    const bool takes_function = words.front().starts_with('<');
    for (std::uint32_t at = takes_function ? 1 : 0; at < node.count; ++at) compute(node.child(at));
    for (std::uint32_t at = takes_function ? 1 : 0; at < node.count; ++at) {
      std::string_view demanded = words[at];
      std::string_view bound = demanded;
      if (demanded.starts_with('>')) continue;
      const Shape wanted = letters.demand(demanded);
      if (!demand(Kind::Argument, id, node.child(at), wanted)) return Shape::Nothing;
      letters.bind(bound, shapes_.meet(known_.of(node.child(at)), wanted));
    }
    if (takes_function && is_reached()) apply_by_scheme(id, words, letters);
    const auto output = std::ranges::find(words, '>', [](std::string_view each) { return each.front(); });
    std::string_view word = output->substr(1);
    const Shape result = letters.value(word);
    const auto at = static_cast<std::uint32_t>(output - words.begin());
    if (at == node.count) return result;
    if (result != Shape::Nothing) demand(Kind::Pattern, id, node.child(at), result);
    return Shape::Any;
  }

  void apply_by_scheme(NodeId id, std::span<const std::string_view> words, SchemeLetters& letters) {
    const Node& node = core_[id];
    const std::string_view function = words.front().substr(1);
    const auto count = static_cast<std::size_t>(node.symbol->modes.front() - '1');
    std::string_view rest = function;
    std::vector<Shape> given;
    while (given.size() < count) given.push_back(letters.value(rest));
    // An empty list gives it nothing.
    std::ranges::replace(given, Shape::Nothing, Shape::Any);
    const Shape result = apply(id, node.child(0), given);
    std::string_view demanded = rest;
    if (const Shape wanted = letters.demand(demanded);
        result != Shape::Nothing && shapes_.meet(result, wanted) == Shape::Nothing)
      report({Kind::Result, id, node.child(0), result, wanted});
    letters.bind(rest, result);
    for (std::uint32_t at = 1; at < node.count && !typings_.program.modules->has_lazy_lists(); ++at) {
      if (!words[at].ends_with('A')) continue;
      tolerating(Tolerance::Errors, [&] {
        demand(Kind::Argument, id, node.child(at), shapes_.list_of(given[function.find('a')]));
      });
    }
  }

  // Goals

  void goal(NodeId id) {
    const Node& node = core_[id];
    if (!is_reached()) return;
    if (node.op == Op::And || node.is_block()) {
      for (std::uint32_t at = 0; at < node.count; ++at) goal(node.child(at));
    } else if (node.op == Op::Goal || node.op == Op::NonTerminal) {
      if (call(id) == Shape::Nothing) known_.path.is_reached = false;
    } else if (node.op == Op::HostGoal) {
      goal(node.child(1));
    } else if (node.op == Op::Control) {
      control(node);
    } else if (node.is_unification()) {
      unification(id);
    } else {
      compute_children(node);
    }
  }

  void unification(NodeId id) {
    NodeId left = core_.child(id, 0);
    NodeId right = core_.child(id, 1);
    compute_children(core_[id]);
    if (!is_reached()) return;
    // A pattern takes the blame.
    if (core_[left].is_computed() || (core_[left].op == Op::Variable && !core_[right].is_computed()))
      std::swap(left, right);
    const Shape first = known_.of(left);
    if (demand(Kind::Pattern, id, left, known_.of(right)))
      tolerating(Tolerance::Errors, [&] { demand(Kind::Pattern, id, right, first); });
  }

  void control(const Node& node) {
    const auto condition = [&] { tolerating(Tolerance::Failure, [&] { goal(node.child(0)); }); };
    if (node.name == atoms::kNot) return apart(condition);
    if (node.count == 1) return goal(node.child(0));
    if (is_if_then(node.name)) {
      condition();
      return goal(node.child(1));
    }
    ShapeBindings::Path other = known_.path;
    const Node& first = core_.part(core_.part(node, 0), 0);
    first.op == Op::Control&& is_if_then(first.name) ? goal(node.child(0)) : condition();
    std::swap(known_.path, other);
    goal(node.child(1));
    known_.join(other);
  }

  Typings& typings_;
  Shapes& shapes_ = typings_.shapes;
  const Clause& clause_;
  const Core& core_ = clause_.core;
  ShapeBindings known_{typings_, core_};
  Tolerance tolerance_ = Tolerance::None;
  ClauseShapes found_;
};

bool is_followed(const Clause& clause) {
  return clause.core.nodes().size() <= kMostFollowedNodes && clause.core[kRule].op != Op::ChrRule;
}

}  // namespace

ClauseShapes shapes_of_clause(Typings& typings, const Clause& clause) {
  return is_followed(clause) ? ShapeFlow(typings, clause).run()
                             : ClauseShapes{shapes_of_head(typings, clause)};
}

Case shapes_of_head(Typings& typings, const Clause& clause) {
  return is_followed(clause) ? ShapeFlow(typings, clause).head()
                             : Case{std::vector(arity_defined_by(clause.core, kRule), Shape::Any)};
}

}  // namespace plnc
