package org.multimodal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.Optimize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.common.Event;

class ReportFileTest {

    /** A file that is written in place would change under its second name too. */
    @Test
    void aReportIsReplacedInOneStep(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("report.html"), "earlier");
        Path before = Files.createLink(folder.resolve("before.html"), file);
        HtmlReport report = HtmlReport.of(file);
        report.accept(new Event.Started<>(1, OptionalLong.empty(), Optimize.MINIMUM));

        report.write();

        assertThat(before).hasContent("earlier");
        assertThat(file).content().contains("Search report");
        assertThat(folder.toFile().list()).hasSize(2);
    }
}
