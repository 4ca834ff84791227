/** What every technique shares: budget, seeding, stream, outcome, events and models. */
module org.multimodal.common {
    requires transitive io.jenetics.base;
    requires static org.jspecify;

    exports org.multimodal.common;
    exports org.multimodal.common.internal to
            org.multimodal.eism,
            org.multimodal.forking,
            org.multimodal.nurga,
            org.multimodal.bipop,
            org.multimodal.rgaatp,
            org.multimodal.auto;
}
