package org.multimodal.auto;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.Optimize;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.common.Variables;

/** On Windows no other program can read bytes that are locked. Runs and studies take the same lock. */
class JournalLockContractTest {
    private static final long PETABYTE = 1L << 50;

    @Test
    void theLockLeavesTheContentFreeAndKeepsOutAnEarlierRelease(@TempDir Path folder) throws IOException {
        Path journal = folder.resolve("study.csv");
        try (Study<Variables.Values, Double> study = Study.builder(
                                Variables.of(Variables.real("x", 0, 1)), Optimize.MINIMUM)
                        .journal(journal)
                        .build();
                FileChannel other = FileChannel.open(journal, READ, WRITE)) {
            study.ask(1);

            try (FileLock content = other.tryLock(0, PETABYTE, true)) {
                assertThat(content).isNotNull();
            }
            assertThatThrownBy(other::tryLock).isInstanceOf(OverlappingFileLockException.class);
        }
    }
}
