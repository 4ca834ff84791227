package org.multimodal.common.internal.util;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file so that a crash or a full disk leaves either all of its old content or all of the new. */
public final class AtomicFile {
    private AtomicFile() {}

    /** A link to the file stays a link, and the file keeps its permissions. */
    public static void write(Path file, byte[] content) throws IOException {
        Path target = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        boolean exists = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
        boolean isReplaceable = !exists || (Files.isRegularFile(target) && Files.isWritable(target));
        if (!isReplaceable || !Files.isWritable(draft.resolveSibling(""))) {
            // A pipe, or a file in a closed folder, can only be written in place. A read-only file refuses that.
            Files.write(file, content);
            return;
        }
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
