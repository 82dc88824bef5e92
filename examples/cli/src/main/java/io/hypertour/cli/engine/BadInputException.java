package io.hypertour.cli.engine;

/** A mistake in a file or an option. The command prints the message alone and ends with status 2. */
public final class BadInputException extends RuntimeException {

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Passes on a library's refusal, whose message is already written for the user. */
    public BadInputException(Exception cause) {
        super(cause.getMessage(), cause);
    }

    /** Refuses an option's value unless it is from 1 to {@code most}. */
    public static void requireRange(String option, long value, long most) {
        if (value < 1 || value > most) {
            throw new BadInputException("The value of " + option + " (" + value + ") must be "
                    + (most == Long.MAX_VALUE ? "at least 1." : "from 1 to " + most + "."));
        }
    }
}
