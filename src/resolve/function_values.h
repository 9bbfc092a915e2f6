// Function values whose text shows what they are.
#pragma once

#include <optional>
#include <span>

#include "resolve/expressions.h"

namespace plnc {

/// How many parameters the term has, if it is a lambda.
std::optional<std::uint32_t> lambda_parameters(Resolver& resolver, TermId term);

/// What `function` is once it has so many more arguments.
Meaning meaning_when_applied(Resolver& resolver, Name function, std::uint32_t added);

void apply_known(Resolver& resolver, const Task& task, const Name& function, std::span<const TermId> added,
                 const Meaning& meaning);
void invoke_lambda(Resolver& resolver, const Task& task, TermId lambda, std::span<const TermId> added);

/// call/N knows no arithmetic, so a closure such as `*(2)` goes through the support. Gives whether it is one.
bool push_operator_as_closure(Resolver& resolver, const Task& closure);

/// Where a test is wanted, a predicate will do if no function of its name fits. Gives whether the term is
/// one.
bool push_predicate_as_test(Resolver& resolver, TermId term, NodeId into, Place place);

/// Pushes an argument that will be applied, and marks its node if it names a function or an operator.
void push_function_value(Resolver& resolver, TermId term, NodeId into, Place place);

}  // namespace plnc
