package io.hypertour.cli.bench;

import io.hypertour.cli.engine.RunLimits;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * How to start Hypertour in another JVM.
 *
 * @param java the program and the options of the JVM
 * @param entry the jar, or the class path and the main class
 * @param shortSeconds a run with less time than this gets the quick compiler alone, as it does from the launcher
 */
record JvmCommand(List<String> java, List<String> entry, int shortSeconds) {

    /** The JVM lists the options from these variables among its own, so a child would get them twice. */
    private static final List<String> OPTION_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** The Java, the options and the jar that this process was started with. */
    static JvmCommand ofThisProcess() {
        List<String> java = new ArrayList<>();
        java.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        java.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        String classPath = System.getProperty("java.class.path");
        boolean fromJar = System.getProperty("sun.java.command", "").startsWith(classPath + " ");
        return new JvmCommand(
                java,
                fromJar ? List.of("-jar", classPath) : List.of("-cp", classPath, "io.hypertour.cli.Main"),
                Integer.getInteger("hypertour.short.seconds", 0));
    }

    /** A process to be started at once, since its clock runs from now. It has no terminal. */
    ProcessBuilder startingNow(List<String> arguments, double seconds) {
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(java));
        builder.environment().keySet().removeAll(OPTION_VARIABLES);
        List<String> command = builder.command();
        if (seconds < shortSeconds) {
            command.add(1, "-XX:TieredStopAtLevel=1");
        }
        command.addAll(List.of("-Dhypertour.terminal=false", "-Dhypertour.terminal.out=false"));
        command.add("-D" + RunLimits.CLOCK_START + "=" + System.currentTimeMillis());
        command.addAll(entry);
        command.addAll(arguments);
        return builder;
    }
}
