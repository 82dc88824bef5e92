package io.hypertour.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One call of a program, with a temporary folder. Closing it, or Ctrl-C, ends the program and removes the folder. */
final class TimedProcess implements AutoCloseable {
    private static final int TAIL_BYTES = 300;

    private final Path folder;
    private final Thread onShutdown = new Thread(this::cleanUp);
    private volatile @Nullable Process process;
    private volatile boolean ended;

    /**
     * How the program ended.
     *
     * @param seconds the wall time of the whole process
     */
    record Exit(boolean inTime, int status, double seconds) {}

    TimedProcess() throws IOException {
        folder = Files.createTempDirectory("hypertour-run");
        Runtime.getRuntime().addShutdownHook(onShutdown);
    }

    Path folder() {
        return folder;
    }

    /** The file for what the program prints, from which {@link #lastWords} quotes. */
    File log() {
        return folder.resolve("log").toFile();
    }

    Exit run(ProcessBuilder builder, double timeoutSeconds) throws IOException, InterruptedException {
        long started = System.nanoTime();
        Process running = builder.start();
        process = running;
        running.getOutputStream().close();
        boolean inTime = running.waitFor(Math.round(timeoutSeconds * 1000), TimeUnit.MILLISECONDS);
        if (ended) {
            throw new InterruptedException("A shutdown ended the program, so its run does not count.");
        }
        return new Exit(inTime, inTime ? running.exitValue() : -1, (System.nanoTime() - started) / 1e9);
    }

    /** The end of what the program printed, on one line. */
    String lastWords() throws IOException {
        Path log = log().toPath();
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(0, Files.size(log) - TAIL_BYTES));
            return new String(in.readNBytes(TAIL_BYTES), UTF_8).strip().replaceAll("\\s+", " ");
        }
    }

    @Override
    public void close() {
        cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void cleanUp() {
        if (ended) {
            return;
        }
        ended = true;
        Process running = process;
        if (running != null) {
            List<ProcessHandle> children = running.descendants().toList();
            running.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            running.onExit().join();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException e) {
            // A leftover temporary folder is no reason to lose the run.
            folder.toFile().deleteOnExit();
        }
    }
}
