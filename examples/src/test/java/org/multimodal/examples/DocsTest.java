package org.multimodal.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.contract.Output;
import org.multimodal.contract.Snippets;

class DocsTest {
    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(Stream.of(Path.of("../README.md"), Path.of("../CONTRIBUTING.md")), docs)
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    @Test
    void everySnippetCompilesAndTheFirstProgramRuns(@TempDir Path scratch)
            throws IOException, ReflectiveOperationException {
        List<String> packages = Stream.of("bipop", "eism", "forking", "nurga", "report", "rgaatp")
                .map(name -> "org.multimodal." + name)
                .toList();
        // The Spark example's module compiles that page.
        List<Path> pages =
                pages().stream().filter(page -> !page.endsWith("spark.md")).toList();

        assertThat(Snippets.errors(pages, packages, scratch)).isEmpty();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {scratch.toUri().toURL()})) {
            Method main = loader.loadClass("Main").getMethod("main", String[].class);
            assertThat(Output.of(args -> assertThatNoException().isThrownBy(() -> main.invoke(null, (Object) args))))
                    .singleElement()
                    .asString()
                    .contains(" at {x=");
        }
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link : Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link in %s", page).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(Files.readAllLines(target))
                            .filteredOn(line -> line.startsWith("#"))
                            .map(line -> line.toLowerCase(Locale.ROOT)
                                    .replaceAll("[^\\w -]", "")
                                    .strip()
                                    .replace(' ', '-'))
                            .as("a link in %s", page)
                            .contains(link.group(2));
                }
            }
        }
    }
}
