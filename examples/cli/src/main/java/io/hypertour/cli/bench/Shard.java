package io.hypertour.cli.bench;

import io.hypertour.cli.engine.BadInputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One part of a campaign. Shard 0 is shard n, so a job array may count from 0 or from 1. */
record Shard(int index, int count) {
    static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    static Shard parse(String text) {
        Matcher form = FORM.matcher(text);
        if (form.matches()) {
            int index = Integer.parseInt(form.group(1));
            int count = Integer.parseInt(form.group(2));
            if (count > 0 && index <= count) {
                return new Shard(index == 0 ? count : index, count);
            }
        }
        throw new BadInputException(
                "The value of --shard (" + text + ") must be i/n, with i from 0 to n. Maybe write it like 3/8.");
    }

    /** Deals out the whole plan, never what is left of it, so the parts do not depend on who ran first. */
    <T> List<T> of(List<T> plan) {
        return IntStream.range(0, plan.size())
                .filter(position -> position % count == index - 1)
                .mapToObj(plan::get)
                .toList();
    }

    String fileName() {
        return count == 1 ? "results.jsonl" : "results-" + index + "-of-" + count + ".jsonl";
    }
}
