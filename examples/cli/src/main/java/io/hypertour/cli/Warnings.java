package io.hypertour.cli;

import io.hypertour.cli.output.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;

/** Prints each warning on standard error, and keeps it for the JSON. */
final class Warnings implements Consumer<String> {

    private final Consumer<String> printer;
    private final List<String> all = new ArrayList<>();

    Warnings(CommandSpec command) {
        printer = Terminal.notes(command);
    }

    @Override
    public void accept(String warning) {
        printer.accept(warning);
        all.add(warning);
    }

    List<String> all() {
        return List.copyOf(all);
    }
}
