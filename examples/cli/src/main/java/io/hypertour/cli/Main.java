package io.hypertour.cli;

import io.hypertour.cli.bench.BenchCommand;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Names;
import io.hypertour.cli.generate.GenerateCommand;
import io.hypertour.cli.input.Distance;
import io.hypertour.cli.report.ReportCommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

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
        },
        subcommands = {
            SolveCommand.class,
            CheckCommand.class,
            GenerateCommand.class,
            BenchCommand.class,
            ReportCommand.class,
            AlgorithmsCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Main {

    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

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
        System.exit(run(out, err, args));
    }

    /** Runs a command line and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine command = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(Duration.class, converter(Durations::parse))
                .registerConverter(Distance.class, converter(Distance::named))
                .setParameterExceptionHandler((mistake, unused) -> refuse(err, describe(mistake)))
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
            int status = command.execute(args.length == 0 ? new String[] {"--help"} : args);
            if (out.checkError() && status == 0) {
                err.println("hypertour: The standard output could not be written.");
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

    static String memoryAdvice() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "The Java heap (" + megabytes + " MB) is too small for this run. Maybe allow more, as in JAVA_OPTS=-Xmx"
                + (4 * megabytes / 1024 + 1) + "g.";
    }

    private static int refuse(PrintWriter err, String message) {
        err.println("hypertour: " + message);
        return BAD_INPUT;
    }

    private static String describe(ParameterException mistake) {
        if (mistake.getCause() instanceof TypeConversionException conversion
                && conversion.getCause() instanceof BadInputException cause) {
            return String.valueOf(cause.getMessage());
        }
        String message = String.valueOf(mistake.getMessage()).replaceFirst("\\.?$", ".");
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        Optional<String> meant = mistake instanceof UnmatchedArgumentException unmatched
                ? unmatched.getUnmatched().stream().findFirst().flatMap(word -> nearest(word, command))
                : Optional.empty();
        return message
                + meant.map(name -> " Maybe you meant " + name + "?")
                        .orElse(" Maybe see " + command.qualifiedName() + " --help.");
    }

    private static Optional<String> nearest(String word, CommandSpec command) {
        if (!word.startsWith("-")) {
            return Names.nearest(word, command.subcommands().keySet());
        }
        List<String> options = command.options().stream()
                .map(option -> option.longestName().replaceFirst("^-+", ""))
                .toList();
        return Names.nearest(word.replaceAll("^-+|=.*", ""), options).map(name -> "--" + name);
    }

    private static <T> ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (BadInputException e) {
                TypeConversionException conversion = new TypeConversionException(e.getMessage());
                conversion.initCause(e);
                throw conversion;
            }
        };
    }
}
