/** What every technique shares: budget, seeding, stream, outcome, events and models. */
module org.multimodal.common {
    requires transitive io.jenetics.base;
    requires static org.jspecify;

    exports org.multimodal.common;
    exports org.multimodal.common.internal.util to
            org.multimodal.report,
            org.multimodal.eism,
            org.multimodal.forking,
            org.multimodal.nurga,
            org.multimodal.bipop,
            org.multimodal.rgaatp,
            org.multimodal.auto;
    exports org.multimodal.common.internal.geometry to
            org.multimodal.eism,
            org.multimodal.forking,
            org.multimodal.nurga,
            org.multimodal.bipop,
            org.multimodal.rgaatp,
            org.multimodal.auto;
    exports org.multimodal.common.internal.invariants to
            org.multimodal.bipop,
            org.multimodal.auto;
    exports org.multimodal.common.internal.calls to
            org.multimodal.eism,
            org.multimodal.forking,
            org.multimodal.nurga,
            org.multimodal.bipop,
            org.multimodal.rgaatp,
            org.multimodal.auto;
    exports org.multimodal.common.internal.evaluation to
            org.multimodal.eism,
            org.multimodal.forking,
            org.multimodal.nurga,
            org.multimodal.bipop,
            org.multimodal.rgaatp,
            org.multimodal.auto;
    exports org.multimodal.common.internal.run to
            org.multimodal.eism,
            org.multimodal.forking,
            org.multimodal.nurga,
            org.multimodal.bipop,
            org.multimodal.rgaatp,
            org.multimodal.auto;
    exports org.multimodal.common.internal.population to
            org.multimodal.eism,
            org.multimodal.forking,
            org.multimodal.nurga,
            org.multimodal.bipop,
            org.multimodal.rgaatp,
            org.multimodal.auto;
    exports org.multimodal.common.internal.variables to
            org.multimodal.auto,
            org.multimodal.report;
    exports org.multimodal.common.internal.fitness to
            org.multimodal.auto,
            org.multimodal.report;
    exports org.multimodal.common.internal.zoom to
            org.multimodal.bipop;
    exports org.multimodal.common.internal.parts to
            org.multimodal.eism,
            org.multimodal.nurga,
            org.multimodal.bipop,
            org.multimodal.rgaatp;
    exports org.multimodal.common.internal.journal to
            org.multimodal.auto;
    exports org.multimodal.common.internal.studies to
            org.multimodal.auto;
    exports org.multimodal.common.internal.table to
            org.multimodal.auto;
}
