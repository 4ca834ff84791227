package org.multimodal.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.internal.util.AtomicFile;
import org.multimodal.report.internal.History;
import org.multimodal.report.internal.Page;
import org.multimodal.report.internal.Plane;

/**
 * Writes one self-contained HTML file when a run ends or fails: the best solution and the limits that hold it back, the
 * progress, the variables that matter, and other good solutions. It works offline, and makes no evaluation of its own.
 *
 * <pre>{@code
 * Multimodal.builder(engine).evaluations(50_000).listener(HtmlReport.of(Path.of("report.html"))).build().run();
 * }</pre>
 *
 * <p>It keeps an even sample of a long run, so its memory and its file stay small. It follows one run at a time, and
 * starts afresh with each. A stream that you limit yourself never tells its listeners that it has ended, so call {@link
 * #write()} after it.
 */
public final class HtmlReport implements Consumer<Event<?, ?>> {
    private final Path file;
    private final String title;
    private final List<String> names;
    private final @Nullable Plane plane;
    private @Nullable History history;

    private HtmlReport(Builder builder) {
        this.file = builder.file;
        this.title = builder.title;
        this.names = builder.names;
        this.plane = builder.plane;
    }

    /**
     * {@return a report with the default options}
     *
     * @param file where to write it, in a folder that exists
     * @throws IllegalArgumentException if the file cannot be written
     */
    public static HtmlReport of(Path file) {
        return builder(file).build();
    }

    /**
     * {@return a builder of a report}
     *
     * @param file where to write it, in a folder that exists
     */
    public static Builder builder(Path file) {
        return new Builder(file);
    }

    @Override
    public synchronized void accept(Event<?, ?> event) {
        if (event instanceof Event.Started<?, ?> started) {
            history = new History(started, names, plane);
        }
        if (history != null) {
            history.follow(event);
            if (event instanceof Event.Finished) {
                write();
            }
        }
    }

    /**
     * Writes the report now, in place of any earlier one. Before a run has ended, its only optimum is its best so far.
     *
     * @throws IllegalStateException if no run has started
     * @throws UncheckedIOException if the file cannot be written
     */
    public synchronized void write() {
        if (history == null) {
            throw new IllegalStateException("No run has started. Pass this report to a builder's listener(..) first.");
        }
        try {
            AtomicFile.write(file, Page.render(title, history).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("The report " + file + " cannot be written: " + e, e);
        }
    }

    /** The options of {@link HtmlReport}. */
    public static final class Builder {
        private final Path file;
        private String title = "Search report";
        private List<String> names = List.of();
        private @Nullable Plane plane;

        private Builder(Path file) {
            this.file = requireNonNull(file, "file");
        }

        /**
         * Sets the heading.
         *
         * @param title plain text, not HTML
         * @return this builder
         */
        public Builder title(String title) {
            this.title = requireNonNull(title, "title");
            return this;
        }

        /**
         * Names the variables, in gene order. The others have the names of their {@code Variables}, or else x1, x2 and
         * so on.
         *
         * @param names plain text, not HTML
         * @return this builder
         */
        public Builder variableNames(String... names) {
            this.names = List.of(names);
            return this;
        }

        /**
         * Chooses the variables that the map opens with. A run of a problem with too few fails at its first batch.
         *
         * @param across the index of the horizontal one, from 0
         * @param up the index of the vertical one
         * @return this builder
         */
        public Builder map(int across, int up) {
            this.plane = new Plane(across, up);
            return this;
        }

        /**
         * Builds the report. The file is checked now, so that a wrong path does not show only after a long run.
         *
         * @return the listener
         * @throws IllegalArgumentException if the map's variables are negative or equal, or the file cannot be written
         */
        public HtmlReport build() {
            if (plane != null && (Math.min(plane.across(), plane.up()) < 0 || plane.across() == plane.up())) {
                throw new IllegalArgumentException("map must be two different indices from 0, but was %s and %s."
                        .formatted(plane.across(), plane.up()));
            }
            Path folder = file.toAbsolutePath().getParent();
            if (folder == null
                    || !Files.isDirectory(folder)
                    || Files.isDirectory(file)
                    || !Files.isWritable(Files.exists(file) ? file : folder)) {
                throw new IllegalArgumentException(
                        "The report must be a writable file in a folder that exists, but was " + file + ".");
            }
            return new HtmlReport(this);
        }
    }
}
