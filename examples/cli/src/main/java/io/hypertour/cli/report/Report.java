package io.hypertour.cli.report;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.output.OutputFile;
import io.hypertour.cli.results.Results;
import io.hypertour.cli.results.Run;
import io.hypertour.cli.suite.Suite;
import java.awt.AWTError;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A report on a set of runs. Not thread-safe.
 *
 * <pre>{@code
 * Report report = new Report(ResultsReader.read(files), List.of(Suite.DM3));
 * System.out.print(report.summary());
 * report.writeTo(Path.of("report"), System.err::println);
 * }</pre>
 */
public final class Report {
    private static final String PAGE = "report.html";
    private static final String MARKDOWN = "report.md";
    private static final String SUMMARY = "summary.csv";
    private static final String RUNS = "runs.csv";
    private static final String TESTS = "tests.csv";

    private final Study study;
    private final List<Comparison> comparisons;
    private final List<Table> papers;

    /** Shows the papers' figures for the given suites or, with none given, for each suite that is complete. */
    public Report(Results results, List<Suite> suites) {
        study = new Study(results);
        comparisons = Comparison.all(study);
        papers = PaperTable.all(study, suites);
    }

    /** The main tables, for a terminal. */
    public String summary() {
        return TextTables.terminal(lead(), overview());
    }

    /** Writes all files into a {@linkplain #prepare prepared} folder and returns the page's path. */
    public Path writeTo(Path folder, Consumer<String> warnings) {
        Table shares = Tables.shares(study);
        List<Table> all = new ArrayList<>(overview());
        all.addAll(List.of(
                shares,
                Tables.details(study.cells(), true),
                SignificanceTables.mannWhitney(comparisons, study.rows())));
        all.removeIf(table -> table.rows().isEmpty());
        write(folder.resolve(MARKDOWN), TextTables.markdown(lead(), all));
        write(folder.resolve(SUMMARY), CsvFiles.summary(study));
        write(folder.resolve(RUNS), CsvFiles.runs(study));
        write(folder.resolve(TESTS), CsvFiles.tests(comparisons));
        boolean withCharts = canDrawText();
        if (!withCharts) {
            warnings.accept("The page has no charts, because Java cannot draw text on this machine. "
                    + "Maybe install fontconfig and a font, or make the report elsewhere.");
        }
        Path page = folder.resolve(PAGE);
        write(page, new HtmlPage(study, comparisons, withCharts).render(lead(), overview(), shares));
        return page;
    }

    /** Makes the folder, and refuses it if the report could not be written there or would replace an input. */
    public static void prepare(Path folder, List<Path> inputs) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new BadInputException(folder + ": The report's folder cannot be made. Maybe name another.", e);
        }
        for (String name : List.of(PAGE, MARKDOWN, SUMMARY, RUNS, TESTS)) {
            OutputFile.checked(folder.resolve(name), inputs);
        }
    }

    private List<Table> overview() {
        List<Table> tables = new ArrayList<>(List.of(Tables.quality(study), Tables.speed(study)));
        tables.add(SignificanceTables.wilcoxon(comparisons));
        tables.add(Tables.unchecked(study));
        tables.addAll(papers);
        tables.removeIf(table -> table.rows().isEmpty());
        return tables;
    }

    private String lead() {
        String machines = study.runs().stream()
                .map(Run::machine)
                .filter(machine -> !machine.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        return count(study.runs().size(), "run") + " of "
                + count(study.columns().size(), "entrant") + " on "
                + count(study.rows().size(), "instance") + "."
                + (machines.isEmpty() ? "" : " Measured on " + machines + ".");
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Bare containers and cluster nodes often lack fonts or the native libraries for them. */
    private static boolean canDrawText() {
        System.setProperty("java.awt.headless", "true");
        try {
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
            return !font.getStringBounds("0", new FontRenderContext(null, true, true))
                    .isEmpty();
        } catch (LinkageError | AWTError | InternalError | RuntimeException e) {
            return false;
        }
    }

    private static void write(Path file, String content) {
        OutputFile.checked(file, List.of()).write(out -> out.write(content));
    }
}
