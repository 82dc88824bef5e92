package io.hypertour.cli.output;

import io.hypertour.cli.engine.BadInputException;
import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;

/** A file that is checked before the work starts and replaced in one step once its content is complete. */
public final class OutputFile {

    /** Produces a file's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** Converts an option's value. A path forgets the slash at its end, so a folder is refused here. */
    public static final class Name implements ITypeConverter<Path> {
        @Override
        public Path convert(String name) {
            if (name.isEmpty()) {
                throw new BadInputException("The name of the output is empty. Maybe a variable is not set.");
            }
            if (name.endsWith("/") || name.endsWith(File.separator)) {
                throw folder(name);
            }
            return Path.of(name);
        }
    }

    private static final Pattern DESCRIPTOR = Pattern.compile("/dev/(stdout|stderr)|/(?:dev|proc/self)/fd/(\\d+)");

    private final Path path;

    private OutputFile(Path path) {
        this.path = path;
    }

    /** Refuses a path that cannot be written or that is one of the inputs. Leaves no file behind. */
    public static OutputFile checked(Path path, Collection<Path> inputs) {
        OutputFile file = new OutputFile(path);
        try {
            file.check(inputs);
        } catch (IOException e) {
            throw file.unwritable(e);
        }
        return file;
    }

    /** Writes UTF-8 text. If that fails, what was there before is still there. */
    public void write(Content content) {
        try {
            FileDescriptor standard = standardStream();
            if (standard != null) {
                // Opened by its name, the stream would get a position of its own, and later output would overwrite
                // this.
                Writer out = new BufferedWriter(
                        new OutputStreamWriter(new FileOutputStream(standard), StandardCharsets.UTF_8));
                content.writeTo(out);
                out.flush();
            } else if (isStream()) {
                try (Writer out = Files.newBufferedWriter(path, StandardOpenOption.APPEND)) {
                    content.writeTo(out);
                }
            } else {
                replace(content);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private void check(Collection<Path> inputs) throws IOException {
        if (Files.isDirectory(path)) {
            throw folder(path.toString());
        }
        if (Files.exists(path)) {
            for (Path input : inputs) {
                if (Files.isRegularFile(input) && Files.isSameFile(input, path)) {
                    throw new BadInputException(
                            path + ": The output would overwrite an input. Maybe choose another name.");
                }
            }
            if (!Files.isWritable(path)) {
                throw new AccessDeniedException(path.toString());
            }
        }
        if (!isStream()) {
            // Creating the very name finds what the folder's permissions do not tell, such as a name too long.
            Path target = target();
            Files.delete(Files.createFile(Files.exists(target) ? draftBeside(target) : target));
        }
    }

    private void replace(Content content) throws IOException {
        Path target = target();
        Path draft = Files.createFile(draftBeside(target));
        // A signal ends the process without running the block below to its end.
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
                    Writer out = new BufferedWriter(Channels.newWriter(channel, StandardCharsets.UTF_8))) {
                copyAccess(target, draft);
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Gives the draft the permissions of the file that it replaces and, where that is allowed, its group and owner. */
    private static void copyAccess(Path target, Path draft) throws IOException {
        PosixFileAttributeView access = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (access == null || !Files.exists(target)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        access.setPermissions(old.permissions());
        try {
            access.setGroup(old.group());
            access.setOwner(old.owner());
        } catch (FileSystemException ignored) {
            // Only an administrator may give a file away, and that is no reason to lose the result.
        }
    }

    /** A device, a pipe or an open descriptor such as {@code /dev/stdout} is written to, never replaced. */
    private boolean isStream() {
        return Files.exists(path) && (!Files.isRegularFile(path) || descriptor().matches());
    }

    private @Nullable FileDescriptor standardStream() {
        Matcher descriptor = descriptor();
        return switch (descriptor.matches() ? descriptor.replaceFirst("$1$2") : "") {
            case "stdout", "1" -> FileDescriptor.out;
            case "stderr", "2" -> FileDescriptor.err;
            default -> null;
        };
    }

    private Matcher descriptor() {
        return DESCRIPTOR.matcher(path.toAbsolutePath().toString());
    }

    /** Follows symbolic links, dangling ones too, so that they stay links. */
    private Path target() throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == 40) {
                throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static Path draftBeside(Path target) {
        return target.resolveSibling(".hypertour-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
    }

    private static BadInputException folder(String name) {
        return new BadInputException(name + ": The output is a folder. Maybe name a file in it.");
    }

    private BadInputException unwritable(IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = Files.isDirectory(path.toAbsolutePath().resolveSibling("."))
                    ? "no file can be made in its folder"
                    : "its folder does not exist";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException failure) {
            reason = failure.getReason();
        }
        return new BadInputException(
                path + ": The output cannot be written (" + reason + "). Maybe choose another path.", cause);
    }
}
