package io.hypertour.timefold;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;

/** What Timefold and the adapter log until it is closed, as lines that begin with the level. */
final class CapturedLog extends AppenderBase<ILoggingEvent> implements AutoCloseable {
    private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    private final Level before = root.getLevel();
    final List<String> lines = new CopyOnWriteArrayList<>();

    CapturedLog() {
        start();
        root.addAppender(this);
        root.setLevel(Level.INFO);
    }

    @Override
    protected void append(ILoggingEvent event) {
        lines.add(event.getLevel() + " " + event.getFormattedMessage());
    }

    /** Returns the lines that end a search, whether Timefold's or Hypertour's. */
    List<String> searchEnds() {
        return lines.stream()
                .filter(line -> line.matches("INFO (Local Search|Hypertour) phase \\(\\d\\) ended.*"))
                .toList();
    }

    /** Returns the steps of the last search, or 0 if the solver ended before it. */
    long searchSteps() {
        List<String> ends = searchEnds();
        return ends.isEmpty() ? 0 : Long.parseLong(World.last(ends).replaceAll(".*step total \\((\\d+).*", "$1"));
    }

    @Override
    public void close() {
        root.setLevel(before);
        root.detachAppender(this);
    }
}
