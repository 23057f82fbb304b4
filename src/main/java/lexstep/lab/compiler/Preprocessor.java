package lexstep.lab.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Expands macros and drops the lines that #if excludes. It begins with the words of {@code portable.h}, and OpenCL's names for CUDA's. */
final class Preprocessor {
    /** Macros may handle so many tokens in all, so that one which doubles at each level cannot fill the memory. */
    private static final int MOST_WORK = 400_000;

    /** The headers whose words the lab has built in, or that only the host's code needs. Any in angle brackets counts too. */
    private static final Pattern KNOWN_HEADER =
            Pattern.compile("\"(.*/)?(portable|ties|(cuda|device_|helper_|sm_|vector_)\\w*"
                    + "|c?(std\\w+|assert|limits|math|string|time|inttypes)|iostream|vector|algorithm)(\\.h)?\"");

    /** The parameter that takes all further arguments of a macro whose list ends in three dots. */
    private static final String FURTHER_ARGUMENTS = "__VA_ARGS__";

    private static final List<List<Token>> PREDEFINED = Lexer.lines("""
            #define KERNEL __global__ void
            #define DEVICE static inline __device__
            #define Ints int *
            #define Bytes unsigned char *
            #define THREAD THREAD
            #define BLOCK_INDEX ((int) blockIdx.x)
            #define BLOCK_SIZE ((int) blockDim.x)
            #define INDEX_IN_BLOCK ((int) threadIdx.x)
            #define __CUDACC__ 1
            #define __CUDA_ARCH__ 500
            #define __cplusplus 201703L
            #define __FILE__ "kernels.cu"
            #define and &&
            #define or ||
            #define not !
            #define __threadfence_block() ((void) 0)
            #define __threadfence_system() ((void) 0)
            #define __attribute__(attributes)
            #define __builtin_expect(value, expected) (value)
            #define __FUNCTION__ __func__
            #define noexcept
            #define NIL (-1)
            #define INT_MAX 2147483647
            #define INT_MIN (-2147483647 - 1)
            #define UINT_MAX 4294967295u
            #define true ((bool) 1)
            #define false ((bool) 0)
            #define __kernel __global__
            #define __threadfence() ((void) 0)
            #define get_global_id(dimension) THREAD
            #define get_global_size(dimension) (gridDim.x * blockDim.x)
            #define atomic_add atomicAdd
            #define atomic_sub atomicSub
            #define atomic_min atomicMin
            #define atomic_max atomicMax
            #define atomic_xchg atomicExch
            #define atomic_cmpxchg atomicCAS
            """);

    private final Map<String, Macro> macros = new HashMap<>();
    private final Deque<Branch> branches = new ArrayDeque<>();
    private int work;

    private record Macro(Optional<List<String>> parameters, List<Token> body) {}

    /**
     * An {@code #if} whose {@code #endif} is still to come.
     *
     * @param live whether the lines of its present branch are compiled
     * @param settled whether no later branch can be, because an earlier one was taken or the whole is excluded
     */
    private record Branch(Token start, boolean live, boolean settled) {}

    static List<Token> tokens(String source) {
        Preprocessor preprocessor = new Preprocessor();
        preprocessor.read(PREDEFINED);
        return CppNotation.simplified(preprocessor.read(Lexer.lines(source)));
    }

    private List<Token> read(List<List<Token>> lines) {
        List<Token> done = new ArrayList<>();
        List<Token> pending = new ArrayList<>();
        for (List<Token> line : lines) {
            if (line.size() > 1 && line.get(0).is("#")) {
                done.addAll(expand(pending, List.of(), 0));
                pending.clear();
                directive(line.get(1), line.subList(2, line.size()));
            } else if (isLive()) {
                pending.addAll(line);
            }
        }
        if (!branches.isEmpty()) {
            throw branches.getFirst().start().error("This has no #endif.");
        }
        done.addAll(expand(pending, List.of(), 0));
        return done;
    }

    private boolean isLive() {
        return branches.isEmpty() || branches.getFirst().live();
    }

    private void directive(Token name, List<Token> rest) {
        switch (name.text()) {
            case "if", "ifdef", "ifndef" -> open(name, rest, !isLive());
            case "elif", "else" -> open(name, rest, close(name).settled());
            case "endif" -> close(name);
            default -> {
                if (isLive()) {
                    obey(name, new TokenReader(rest, name));
                }
            }
        }
    }

    private void open(Token name, List<Token> rest, boolean settled) {
        boolean live = !settled
                && switch (name.text()) {
                    case "ifdef", "ifndef" ->
                        macros.containsKey(new TokenReader(rest, name).word().text()) == name.is("ifdef");
                    case "else" -> true;
                    default -> holds(new TokenReader(rest, name), name);
                };
        branches.push(new Branch(name, live, settled || live));
    }

    private Branch close(Token name) {
        if (branches.isEmpty()) {
            throw name.error("This #" + name.text() + " has no #if.");
        }
        return branches.pop();
    }

    private boolean holds(TokenReader line, Token name) {
        List<Token> condition = new ArrayList<>();
        while (!line.peek().isEnd()) {
            if (line.accept("defined")) {
                boolean bracketed = line.accept("(");
                condition.add(number(macros.containsKey(line.word().text()) ? 1 : 0, name));
                if (bracketed) {
                    line.expect(")");
                }
            } else {
                condition.add(line.next());
            }
        }
        List<Token> numbers = expand(condition, List.of(), 0).stream()
                .map(token -> token.isWord() && !token.is("bool") && !token.is("int") ? number(0, token) : token)
                .toList();
        return new ExpressionCompiler(new TokenReader(numbers, name), new Scope(Map.of(), true), new Assembler())
                        .constant()
                != 0;
    }

    private static Token number(int value, Token place) {
        return new Token(Integer.toString(value), place.line(), place.column(), place.length());
    }

    private void obey(Token name, TokenReader line) {
        switch (name.text()) {
            case "define" -> define(line);
            case "undef" -> macros.remove(line.word().text());
            case "pragma", "warning" -> {}
            case "include" -> {
                if (!line.peek().is("<")
                        && !KNOWN_HEADER.matcher(line.peek().text()).matches()) {
                    throw line.peek()
                            .error(
                                    "The lab tests one file, so it cannot include "
                                            + line.peek().text()
                                            + ". Paste in what the kernels need; portable.h, ties.h and the standard headers are there already.");
                }
            }
            default -> throw name.error("The lab does not know #" + name.text() + ".");
        }
    }

    private void define(TokenReader line) {
        Token name = line.word();
        Optional<List<String>> parameters = Optional.empty();
        if (line.peek().column() == name.column() + name.length() && line.accept("(")) {
            List<String> names = new ArrayList<>();
            line.eachUntil(
                    ")",
                    () -> names.add(
                            line.accept("...") ? FURTHER_ARGUMENTS : line.word().text()));
            parameters = Optional.of(names);
        }
        macros.put(name.text(), new Macro(parameters, line.rest()));
        if (name.is("NDEBUG")) {
            read(Lexer.lines("#define assert(...) ((void) 0)"));
        }
    }

    /** Expands all macros but those that are being expanded already. */
    private List<Token> expand(List<Token> tokens, List<String> open, int depth) {
        List<Token> done = new ArrayList<>();
        TokenReader reader = new TokenReader(tokens, new Token("", 1, 1, 0));
        while (!reader.peek().isEnd()) {
            Token token = reader.next();
            spend(token, 1, depth);
            Macro macro = open.contains(token.text()) ? null : macros.get(token.text());
            if (macro == null || (macro.parameters().isPresent() && !reader.accept("("))) {
                done.add(token.is("__LINE__") ? number(token.line(), token) : token);
                continue;
            }
            List<List<Token>> arguments = macro.parameters().isEmpty()
                    ? List.of()
                    : arguments(reader, token, macro.parameters().get()).stream()
                            .map(argument -> expand(argument, open, depth + 1))
                            .toList();
            List<String> inner =
                    Stream.concat(open.stream(), Stream.of(token.text())).toList();
            done.addAll(expand(substitute(macro, token, arguments), inner, depth + 1));
        }
        return done;
    }

    private List<Token> substitute(Macro macro, Token use, List<List<Token>> arguments) {
        List<String> parameters = macro.parameters().orElse(List.of());
        if (arguments.size() != parameters.size()) {
            throw use.error(use.quoted() + " takes " + parameters.size() + " arguments, not " + arguments.size() + ".");
        }
        List<Token> body = new ArrayList<>();
        String sign = "";
        for (Token token : macro.body()) {
            if (token.is("#") || token.is("##")) {
                sign = token.text();
                continue;
            }
            int parameter = parameters.indexOf(token.text());
            List<Token> part = parameter < 0 ? List.of(token.at(use)) : arguments.get(parameter);
            spend(use, part.size() + parameters.size(), 0);
            if (sign.equals("##") && !body.isEmpty()) {
                paste(body, part, use);
            } else {
                body.addAll(sign.equals("#") ? List.of(asString(part, use)) : part);
            }
            sign = "";
        }
        return body;
    }

    /** Carries out {@code ##}, which joins two words. After a comma, it drops that comma if no arguments follow. */
    private void paste(List<Token> body, List<Token> part, Token use) {
        Token last = body.remove(body.size() - 1);
        if (last.is(",") != part.isEmpty()) {
            body.add(last);
            body.addAll(part);
        } else if (!part.isEmpty()) {
            spend(use, last.text().length() + part.get(0).text().length(), 0);
            body.add(last.withText(last.text() + part.get(0).text()));
            body.addAll(part.subList(1, part.size()));
        }
    }

    /** Carries out {@code #}, which makes a string of an argument. */
    private Token asString(List<Token> argument, Token use) {
        String text = argument.stream().map(Token::text).collect(Collectors.joining());
        spend(use, text.length(), 0);
        return use.withText(Literals.quoted(text));
    }

    private List<List<Token>> arguments(TokenReader reader, Token use, List<String> parameters) {
        int further = parameters.indexOf(FURTHER_ARGUMENTS);
        List<List<Token>> arguments = new ArrayList<>();
        reader.eachUntil(")", () -> {
            List<Token> argument = reader.balancedUpTo(arguments.size() == further ? Set.of(")") : Set.of(",", ")"));
            spend(use, argument.size(), 0);
            arguments.add(argument);
        });
        if (arguments.size() == further) {
            arguments.add(List.of());
        }
        return arguments;
    }

    private void spend(Token place, int tokens, int depth) {
        work += tokens;
        if (work > MOST_WORK || depth > TokenReader.DEEPEST) {
            throw place.error("The macros here expand to more than the lab takes.");
        }
    }
}
