package io.hypertour.cli;

import io.hypertour.cli.bench.BenchCommand;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.generate.GenerateCommand;
import io.hypertour.cli.input.DistanceOption;
import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.report.ReportCommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code hypertour} command. It turns every mistake of the user's into one message and status 2. */
@Command(
        name = "hypertour",
        description = "Solves routing problems with hyper-heuristics and Lin-Kernighan search.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        footerHeading = "%nExamples:%n",
        footer = {
            "  hypertour solve places.csv --start London --out route.gpx",
            "  hypertour check pr1002.tsp pr1002.tour",
            "  hypertour generate clustered 10000 --out clustered.tsp",
            "  hypertour solve --help"
        })
public final class Main {

    static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final List<Map.Entry<String, Class<?>>> COMMANDS = List.of(
            Map.entry("solve", SolveCommand.class),
            Map.entry("check", CheckCommand.class),
            Map.entry("generate", GenerateCommand.class),
            Map.entry("bench", BenchCommand.class),
            Map.entry("report", ReportCommand.class),
            Map.entry("algorithms", AlgorithmsCommand.class));

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"hypertour " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    private Main() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // Looking these converters up would load classes that no option needs.
        System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
        System.exit(run(out, err, args));
    }

    /** Runs a command line and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine command = commands(args.length == 0 ? "" : args[0])
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(Duration.class, Durations::parse)
                .registerConverter(DistanceOption.class, DistanceOption::named)
                .setParameterExceptionHandler((mistake, unused) -> refuse(err, UsageErrors.describe(mistake, args)))
                .setExecutionExceptionHandler((failure, unused, parsed) -> {
                    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                        if (cause instanceof BadInputException) {
                            return refuse(err, String.valueOf(cause.getMessage()));
                        }
                        if (cause instanceof OutOfMemoryError) {
                            return refuse(err, memoryAdvice());
                        }
                    }
                    throw failure;
                });
        try {
            Optional<String> garbled = UsageErrors.garbled(args, System.getProperty("sun.jnu.encoding", "UTF-8"));
            if (garbled.isPresent()) {
                return refuse(err, garbled.get());
            }
            int status = command.execute(args.length == 0 ? new String[] {"--help"} : args);
            if (out.checkError() && status == 0) {
                Terminal.note(err, "The standard output could not be written.");
                return FAILED;
            }
            return status;
        } catch (OutOfMemoryError e) {
            return refuse(err, memoryAdvice());
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a command's annotations is slow, so the others are left out if the first argument names one. */
    private static CommandLine commands(String first) {
        CommandLine root = new CommandLine(new Main());
        for (Map.Entry<String, Class<?>> command : COMMANDS) {
            if (command.getKey().equals(first)) {
                return root.addSubcommand(command.getValue());
            }
        }
        COMMANDS.forEach(command -> root.addSubcommand(command.getValue()));
        return root.addSubcommand(CommandLine.HelpCommand.class);
    }

    static String memoryAdvice() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "The Java heap (" + megabytes + " MB) is too small for this run. Maybe allow more, as in JAVA_OPTS=-Xmx"
                + (4 * megabytes / 1024 + 1) + "g.";
    }

    private static int refuse(PrintWriter err, String message) {
        Terminal.note(err, message);
        return BAD_INPUT;
    }
}
