package org.multimodal.benchmarks.measure;

/** A problem with its budget and its measure. It may be scored on several threads at once. */
public record Task(String name, Scoring scoring) {
    /** One run, which is the same for the same seed. */
    @FunctionalInterface
    public interface Scoring {
        /** Returns a score from 0 to 1, where higher is better. */
        double score(Searcher searcher, long seed);
    }

    /** Drops the commas of the name, which is a key in files of scores. */
    public Task {
        name = name.replace(",", "");
    }
}
