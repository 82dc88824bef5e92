package io.hypertour.quickstarts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Keeps the manual's code true: each Java or XML block is whole lines of one quickstart or example application file,
 * indentation and blank lines aside. A line of {@code // ...} or {@code <!-- ... -->} stands for lines left out, and
 * lines may also be left out after an import.
 */
class DocumentationTest {

    private static final Path ROOT = Path.of(System.getProperty("hypertour.root", "../.."));
    private static final Pattern BLOCK = Pattern.compile("(?ims)^ *``` *(?:java|xml)\\b[^\\n]*\\n(.*?)^ *```");
    private static final Pattern GAP =
            Pattern.compile("(?m)^\\s*(// \\.\\.\\.|<!-- \\.\\.\\. -->)\\s*$|(?<=^import [\\w. ]{1,200};$)");

    @Test
    void everyCodeBlockIsAnExcerptOfAQuickstart() throws IOException {
        List<String> quickstarts = new ArrayList<>();
        for (Path file : filesUnder(Path.of("src/main"), ".*\\.(java|xml)")) {
            quickstarts.add(Files.readString(file));
        }
        for (Path file : filesUnder(ROOT.resolve("examples/frameworks"), ".*src.main.*\\.java")) {
            quickstarts.add(Files.readString(file));
        }
        List<Path> pages = new ArrayList<>(filesUnder(ROOT.resolve("docs"), ".*\\.md"));
        pages.addAll(filesUnder(ROOT.resolve("README.md"), ".*"));
        List<String> strays = new ArrayList<>();
        for (Path page : pages) {
            strays(Files.readString(page), quickstarts).forEach(block -> strays.add(page.getFileName() + ": " + block));
        }

        assertThat(pages).isNotEmpty();
        assertThat(strays).as("blocks that are in no quickstart").isEmpty();
    }

    @Test
    void noticesABlockThatHasDrifted() {
        List<String> source = List.of("class A {\n    int a;\n\n    int b;\n    int c;\n}");

        assertThat(strays("```java\nint a;\nint b;\n```", source)).isEmpty();
        assertThat(strays("```java\nint a;\n// ...\nint c;\n```", source)).isEmpty();
        assertThat(strays("```java\nint a;\nint c;\n```", source)).hasSize(1);
        assertThat(strays("```xml\nint c;\n<!-- ... -->\nint a;\n```", source)).hasSize(1);
    }

    @Test
    void aBlockMayShowSomeOfTheImports() {
        List<String> source = List.of("import a.A;\nimport b.B;\nimport c.C;\nclass D {\n    int a;\n    int b;\n}");

        assertThat(strays("```java\nimport a.A;\nimport c.C;\n\nint b;\n```", source))
                .isEmpty();
        assertThat(strays("```java\nimport a.A;\nimport e.E;\n\nint b;\n```", source))
                .hasSize(1);
        assertThat(strays("```java\nimport a.A;\nclass D {\nint b;\n```", source))
                .hasSize(1);
    }

    @Test
    void theWalksUseTheVersionsOfThisBuild() throws IOException {
        String build = Files.readString(ROOT.resolve("pom.xml"));
        String ours = element(build, "version");

        assertThat(bareLines(Files.readString(Path.of("src/main/poms/jenetics.xml"))))
                .contains(dependency("hypertour-jenetics-adapter", ours))
                .contains(dependency("jenetics", element(build, "jenetics.version")));
        assertThat(bareLines(Files.readString(Path.of("src/main/poms/timefold.xml"))))
                .contains(dependency("hypertour-timefold-adapter", ours))
                .contains(dependency("timefold-solver-core", element(build, "timefold.version")));
    }

    /** Returns the text of the first element with this name. */
    private static String element(String xml, String name) {
        return Pattern.compile("<" + Pattern.quote(name) + ">([^<]*)")
                .matcher(xml)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static String dependency(String artifact, String version) {
        return "<artifactId>" + artifact + "</artifactId>\n<version>" + version + "</version>";
    }

    private static List<String> strays(String page, List<String> sources) {
        List<String> strays = new ArrayList<>();
        for (Matcher blocks = BLOCK.matcher(page); blocks.find(); ) {
            String block = blocks.group(1);
            if (sources.stream().noneMatch(source -> isExcerpt(block, source))) {
                strays.add(block);
            }
        }
        return strays;
    }

    private static boolean isExcerpt(String block, String source) {
        String text = bareLines(source);
        int position = 0;
        for (String piece : GAP.split(block)) {
            if (!piece.isBlank()) {
                String lines = bareLines(piece);
                int found = text.indexOf(lines, position);
                if (found < 0) {
                    return false;
                }
                position = found + lines.length() - 1;
            }
        }
        return true;
    }

    private static String bareLines(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", "\n", "\n"));
    }

    private static List<Path> filesUnder(Path start, String pattern) throws IOException {
        if (!Files.exists(start)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(start)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().matches(pattern))
                    .toList();
        }
    }
}
