package org.multimodal.contract;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles the Java blocks of Markdown pages, each as the body of a method unless it is a whole class Main. */
public final class Snippets {
    private static final Pattern BLOCK = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*$");

    /** What a page may take as given. */
    private static final String CONTEXT = """
            import io.jenetics.*;
            import io.jenetics.engine.*;
            import io.jenetics.util.*;
            import java.nio.file.*;
            import java.util.*;
            import java.util.concurrent.*;
            import java.util.function.Function;
            import org.multimodal.auto.*;
            import org.multimodal.common.*;
            %s
            class %s {
                Function<double[], Double> fitness;
                InvertibleCodec<double[], DoubleGene> codec;
                Engine<DoubleGene, Double> engine;
                Phenotype<DoubleGene, Double> best;
                Engine<BitGene, Integer> bitEngine;

                void run() throws Exception {
            %s
                }
            }
            """;

    private Snippets() {}

    /** Returns the compiler's errors. Throws if the pages have no block at all. */
    public static List<String> errors(List<Path> pages, List<String> packages, Path scratch) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path page : pages) {
            for (MatchResult block :
                    BLOCK.matcher(Files.readString(page)).results().toList()) {
                String name = page.getFileName().toString().replaceAll("\\W", "_") + sources.size();
                String imports = Stream.concat(
                                packages.stream().map(each -> "import " + each + ".*;"),
                                IMPORT.matcher(block.group(1)).results().map(MatchResult::group))
                        .collect(Collectors.joining("\n"));
                String body = IMPORT.matcher(block.group(1)).replaceAll("");
                boolean whole = body.contains("public class Main");
                sources.add(Files.writeString(
                        scratch.resolve((whole ? "Main" : name) + ".java"),
                        whole ? block.group(1) : CONTEXT.formatted(imports, name, body)));
            }
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            List<String> options = List.of("-proc:none", "-d", scratch.toString());
            compiler.getTask(null, files, diagnostics, options, null, files.getJavaFileObjectsFromPaths(sources))
                    .call();
        }
        return diagnostics.getDiagnostics().stream().map(String::valueOf).toList();
    }
}
