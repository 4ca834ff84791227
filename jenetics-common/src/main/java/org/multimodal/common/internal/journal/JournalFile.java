package org.multimodal.common.internal.journal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A journal's bytes, held by one writer at a time. It is no {@code FileChannel}, which an interrupt would close in the
 * middle of a batch.
 */
public final class JournalFile {
    /**
     * On POSIX systems, closing any handle of a file frees the lock, so the JVM's own runs must not even open it. A
     * file is known by its key, which its hard links share.
     */
    private static final Set<Object> HELD = ConcurrentHashMap.newKeySet();

    /** Forcing every batch to the disk would cost a cheap fitness more than a power cut. */
    private static final Duration SYNC_INTERVAL = Duration.ofSeconds(1);

    /**
     * Windows lets no other program read locked bytes, so the lock is on one that no file reaches. A lock on the whole
     * file, as earlier releases take it, covers that too.
     */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private final Path path;
    private @Nullable RandomAccessFile file;
    private Object key = "";
    private long length = -1;

    /** Editors save by replacing a file, after which our handle would write to one that has no name. */
    private @Nullable Object identity;

    private long lastSync = System.nanoTime();
    private boolean unsynced;

    /** A write that fails may leave a part of its bytes, which other workers must not take for another program's. */
    private @Nullable IOException failedWrite;

    public JournalFile(Path given) throws IOException {
        Path absolute = given.toAbsolutePath();
        Path folder = absolute.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new JournalException("cannot be created: the folder " + folder + " does not exist.");
        }
        this.path = folder == null || Files.exists(absolute)
                ? absolute.toRealPath()
                : folder.toRealPath().resolve(absolute.getFileName());
    }

    /** Opens and locks the file, unless that is done. */
    public RandomAccessFile hold() throws IOException {
        if (file != null) {
            return file;
        }
        if (length < 0 && !Files.exists(path)) {
            create();
        }
        key = keyOf(path);
        if (!HELD.add(key)) {
            throw inUse();
        }
        try {
            file = new RandomAccessFile(path.toFile(), "rw");
            if (file.getChannel().tryLock(LOCKED_BYTE, 1, false) == null) {
                throw inUse();
            }
            if (length < 0) {
                length = file.length();
                identity = identity();
            }
            return file;
        } catch (IOException | RuntimeException e) {
            if (file == null) {
                HELD.remove(key);
            }
            release();
            throw e instanceof JournalException known
                    ? known
                    : e instanceof OverlappingFileLockException ? inUse() : new JournalException("cannot be opened", e);
        }
    }

    private void create() throws IOException {
        try {
            Files.createFile(path);
        } catch (FileAlreadyExistsException e) {
            throw inUse();
        }
    }

    private static Object keyOf(Path file) throws IOException {
        return Objects.requireNonNullElse(
                Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file.toRealPath());
    }

    /** Tells whether a run in this JVM is writing to a file. */
    public static boolean isHeld(Path file) throws IOException {
        return HELD.contains(keyOf(file));
    }

    private @Nullable Object identity() throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    }

    private static JournalException inUse() {
        return new JournalException("is in use by another run. Wait for that to end, or give this one another file.");
    }

    public void release() throws IOException {
        if (file != null) {
            try (RandomAccessFile closing = file) {
                if (unsynced && failedWrite == null) {
                    sync(closing);
                }
            } finally {
                file = null;
                HELD.remove(key);
            }
        }
    }

    public long length() {
        return length;
    }

    /** Fills a buffer from an offset, and returns the number of bytes, which is 0 at the end. */
    public synchronized int read(long offset, byte[] buffer) throws IOException {
        int count = (int) Math.min(buffer.length, length - offset);
        hold().seek(offset);
        hold().readFully(buffer, 0, count);
        return count;
    }

    /** Throws unless the file is as this run left it, as it may not be after a stream has paused. */
    void requireUnchanged() throws IOException {
        if (failedWrite != null) {
            throw new JournalException("cannot be written", failedWrite);
        }
        if (hold().length() != length || !Files.exists(path) || !Objects.equals(identity, identity())) {
            throw new JournalException("was changed by another run or program while this one was using it.");
        }
    }

    /** Writes at an offset, in place of all that follows it. */
    public synchronized void write(long offset, byte[] bytes) throws IOException {
        requireUnchanged();
        try {
            if (offset < length) {
                hold().setLength(offset);
            }
            hold().seek(offset);
            hold().write(bytes);
            length = offset + bytes.length;
            unsynced = true;
            if (System.nanoTime() - lastSync > SYNC_INTERVAL.toNanos()) {
                sync(hold());
            }
        } catch (IOException e) {
            failedWrite = e;
            throw e;
        }
    }

    /** Waits until all that was written is on the disk. */
    public void force() throws IOException {
        if (unsynced) {
            sync(hold());
        }
    }

    private void sync(RandomAccessFile open) throws IOException {
        unsynced = false;
        open.getFD().sync();
        lastSync = System.nanoTime();
    }
}
