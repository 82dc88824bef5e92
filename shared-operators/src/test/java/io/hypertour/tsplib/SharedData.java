package io.hypertour.tsplib;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of published instances, which is not part of the repository. */
public final class SharedData {

    private SharedData() {}

    /** Returns the folder. Without it the calling test is skipped, or goes on to fail if the data is required. */
    public static Path folder() {
        Path folder = Path.of(System.getProperty("hypertour.data", "../../shared/data"));
        assumeTrue(Boolean.getBoolean("hypertour.data.required") || Files.isDirectory(folder), "No data in " + folder);
        return folder;
    }
}
