import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.atn.PredictionMode;

// The arguments are a title, the name of a grammar, its rule, and the files.
final class AntlrRace {
    public static void main(String[] args) throws Exception {
        var parse = Class.forName("Ours" + args[1]).getMethod("parse", String.class);
        var newLexer = Class.forName(args[1] + "Lexer").asSubclass(Lexer.class).getConstructor(CharStream.class);
        var parsers = Class.forName(args[1] + "Parser").asSubclass(Parser.class);
        var newParser = parsers.getConstructor(TokenStream.class);
        var rule = parsers.getMethod(args[2]);
        Race.run(args[0], Race.textsOf(List.of(args).subList(3, args.length)), unchecked(text -> parse.invoke(null, text)), unchecked(text -> {
            for (var mode : List.of(PredictionMode.SLL, PredictionMode.LL)) {
                Parser parser = newParser.newInstance(new CommonTokenStream(newLexer.newInstance(CharStreams.fromString(text))));
                parser.removeErrorListeners();
                parser.getInterpreter().setPredictionMode(mode);
                Object tree = rule.invoke(parser);
                if (parser.getNumberOfSyntaxErrors() == 0) return tree;
            }
            throw new AssertionError("ANTLR refuses an example");
        }));
    }

    private interface Reflective {
        Object parse(String text) throws ReflectiveOperationException;
    }

    private static Function<String, Object> unchecked(Reflective parser) {
        return text -> {
            try {
                return parser.parse(text);
            } catch (ReflectiveOperationException error) {
                throw new IllegalStateException(error);
            }
        };
    }
}
