package io.hypertour.timefold.bridge;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** The classes, fields and methods that a class file refers to, as in section 4.4 of the JVM specification. */
final class ConstantPool {
    record Member(String owner, String name, String descriptor) {}

    private final List<String> classes = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();

    ConstantPool(InputStream file) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(file));
        in.skipNBytes(8); // The magic number and the version.
        int size = in.readUnsignedShort();
        int[] tags = new int[size];
        int[] first = new int[size];
        int[] second = new int[size];
        String[] texts = new String[size];
        for (int i = 1; i < size; i += tags[i] == 5 || tags[i] == 6 ? 2 : 1) {
            tags[i] = in.readUnsignedByte();
            switch (tags[i]) {
                case 1 -> texts[i] = in.readUTF();
                case 5, 6 -> in.skipNBytes(8); // A long or a double, which takes two entries.
                case 7, 8, 16, 19, 20 -> first[i] = in.readUnsignedShort();
                case 15 -> in.skipNBytes(3);
                default -> {
                    first[i] = in.readUnsignedShort();
                    second[i] = in.readUnsignedShort();
                }
            }
        }
        for (int i = 1; i < size; i++) {
            if (tags[i] == 7) {
                classes.add(texts[first[i]].replace('/', '.'));
            } else if (tags[i] >= 9 && tags[i] <= 11) {
                members.add(new Member(
                        texts[first[first[i]]].replace('/', '.'), texts[first[second[i]]], texts[second[second[i]]]));
            }
        }
    }

    List<String> classes() {
        return classes;
    }

    List<Member> members() {
        return members;
    }
}
