package io.hypertour.cli.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds room for names beside their points, first come first served, so that none covers a name or a point. */
final class Labels {

    /** A line of text, by its left end and its baseline. */
    record Box(int left, int base, int width) {}

    private final int fontSize;
    private final int pageWidth;
    private final int[] xs;
    private final int[] ys;
    private final List<Box> taken = new ArrayList<>();

    Labels(int fontSize, int pageWidth, int[] xs, int[] ys) {
        this.fontSize = fontSize;
        this.pageWidth = pageWidth;
        this.xs = xs;
        this.ys = ys;
    }

    /** Returns a width that a text exceeds in none of the usual fonts, since the viewer chooses one. */
    static int width(String text, int fontSize) {
        return (int)
                (fontSize * text.codePoints().mapToDouble(Labels::letterWidth).sum());
    }

    private static double letterWidth(int letter) {
        if (letter < 0x250) {
            return "ijlft.,:;'! ".indexOf(letter) >= 0
                    ? 0.4
                    : "mwMW@%ÆæŒœ".indexOf(letter) >= 0 ? 1.1 : Character.isUpperCase(letter) ? 0.8 : 0.65;
        }
        // Other alphabets have wide capitals. From the punctuation on there are square characters, and emoji.
        return letter >= 0x2000 ? 1.3 : Character.isUpperCase(letter) ? 1.1 : 0.85;
    }

    /** Takes a free corner next to a point, if there is one. */
    Optional<Box> place(String text, int point) {
        int x = xs[point];
        int y = ys[point];
        int width = width(text, fontSize);
        int gap = fontSize / 2;
        for (int base : new int[] {y - gap, y + gap + fontSize * 3 / 4}) {
            for (int left : new int[] {x + gap, x - gap - width}) {
                Box box = new Box(left, base, width);
                if (left >= 0 && left + width <= pageWidth && isFree(box)) {
                    taken.add(box);
                    return Optional.of(box);
                }
            }
        }
        return Optional.empty();
    }

    /** Takes the corner of a point that faces the middle of the page, free or not. */
    Box force(String text, int point) {
        int width = width(text, fontSize);
        int gap = fontSize / 2;
        Box box =
                new Box(xs[point] < pageWidth / 2 ? xs[point] + gap : xs[point] - gap - width, ys[point] - gap, width);
        taken.add(box);
        return box;
    }

    private boolean isFree(Box box) {
        int rim = fontSize / 4;
        return taken.stream().noneMatch(other -> overlap(box, other))
                && IntStream.range(0, xs.length)
                        .noneMatch(i -> xs[i] > box.left() - rim
                                && xs[i] < box.left() + box.width() + rim
                                && ys[i] > box.base() - fontSize
                                && ys[i] < box.base() + rim);
    }

    private boolean overlap(Box a, Box b) {
        return Math.abs(a.base() - b.base()) < fontSize
                && a.left() < b.left() + b.width()
                && b.left() < a.left() + a.width();
    }
}
