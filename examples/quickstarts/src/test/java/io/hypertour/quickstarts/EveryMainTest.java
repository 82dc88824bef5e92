package io.hypertour.quickstarts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Finds the quickstarts by itself, so that a new one cannot be forgotten. */
class EveryMainTest {

    static List<String> mains() throws IOException {
        Path sources = Path.of("src/main/java");
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (Files.readString(file).contains("static void main(")) {
                    String name = sources.relativize(file).toString();
                    names.add(name.replace(File.separatorChar, '.').replaceFirst("\\.java$", ""));
                }
            }
        }
        return names;
    }

    @ParameterizedTest
    @MethodSource("mains")
    @Timeout(120)
    void runsAndPrintsAResult(String name) throws ReflectiveOperationException {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            Class.forName(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(original);
        }

        assertThat(printed.toString(StandardCharsets.UTF_8)).containsPattern("\\d");
    }
}
