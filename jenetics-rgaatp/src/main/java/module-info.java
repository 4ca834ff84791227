/** Climbs, and restarts only from points above the best so far. */
module org.multimodal.rgaatp {
    requires transitive org.multimodal.common;
    requires static org.jspecify;

    exports org.multimodal.rgaatp;
}
