package org.heatprint.host.yaml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/**
 * Arithmetic over an array of values. exp4j parses it; its own evaluator is seven times slower than this tree of
 * lambdas, and allocates. As on paper, −2^2 = −4 and 2^3^2 = 512.
 */
interface Formula {
    double of(double[] values);

    /** Compiles a checked formula. {@code slots} gives each name's place in the array. */
    static Formula compile(FormulaWords words, Map<String, Integer> slots) {
        Deque<Formula> stack = new ArrayDeque<>();
        for (Token token : ShuntingYard.convertToRPN(words.text(), functions(), comparisons(), words.names(), false)) {
            if (token instanceof NumberToken number) {
                double value = number.getValue();
                stack.push(values -> value);
            } else if (token instanceof VariableToken variable) {
                int slot = Objects.requireNonNull(slots.get(variable.getName()));
                stack.push(values -> values[slot]);
            } else if (token instanceof OperatorToken operator) {
                stack.push(operation(operator.getOperator(), stack, words));
            } else {
                stack.push(call(((FunctionToken) token).getFunction().getName(), stack));
            }
        }
        return stack.pop();
    }

    private static Formula operation(Operator operator, Deque<Formula> stack, FormulaWords words) {
        Formula b = stack.pop();
        if (operator.getNumOperands() == 1) {
            return operator.getSymbol().equals("-") ? values -> -b.of(values) : b;
        }
        Formula a = stack.pop();
        return switch (operator.getSymbol()) {
            case "+" -> values -> a.of(values) + b.of(values);
            case "-" -> values -> a.of(values) - b.of(values);
            case "*" -> values -> a.of(values) * b.of(values);
            case "/" -> values -> a.of(values) / b.of(values);
            case "^" -> values -> Math.pow(a.of(values), b.of(values));
            default -> {
                if (a instanceof Comparison) {
                    throw words.fault("comparisons are chained.", "Write (a < x) * (x < b).");
                }
                boolean less = operator.getSymbol().startsWith("<");
                yield new Comparison(
                        less ? a : b, less ? b : a, operator.getSymbol().endsWith("="));
            }
        };
    }

    private static Formula call(String name, Deque<Formula> stack) {
        Formula last = stack.pop();
        DoubleUnaryOperator single = Vocabulary.FUNCTIONS.get(name);
        if (single != null) {
            return values -> single.applyAsDouble(last.of(values));
        }
        Formula before = stack.pop();
        DoubleBinaryOperator pair = Vocabulary.PAIR_FUNCTIONS.get(name);
        if (pair != null) {
            return values -> pair.applyAsDouble(before.of(values), last.of(values));
        }
        Formula condition = stack.pop();
        return values -> {
            double truth = condition.of(values);
            return Double.isNaN(truth) ? truth : (truth != 0 ? before : last).of(values);
        };
    }

    /** 1 or 0; but NaN stays NaN, so that it is reported. */
    record Comparison(Formula smaller, Formula larger, boolean orEqual) implements Formula {
        @Override
        public double of(double[] values) {
            double a = smaller.of(values);
            double b = larger.of(values);
            return a < b ? 1 : a > b ? 0 : a == b ? (orEqual ? 1 : 0) : Double.NaN;
        }
    }

    private static Map<String, Function> functions() {
        Map<String, Function> functions = new HashMap<>();
        Vocabulary.arities()
                .forEach((name, arity) -> functions.put(name, new Function(name, arity) {
                    @Override
                    public double apply(double... arguments) {
                        throw new UnsupportedOperationException("declared for the parser alone");
                    }
                }));
        return functions;
    }

    private static Map<String, Operator> comparisons() {
        Map<String, Operator> operators = new HashMap<>();
        for (String symbol : List.of("<", "<=", ">", ">=")) {
            operators.put(symbol, new Operator(symbol, 2, true, Operator.PRECEDENCE_ADDITION - 1) {
                @Override
                public double apply(double... arguments) {
                    throw new UnsupportedOperationException("declared for the parser alone");
                }
            });
        }
        return operators;
    }
}
