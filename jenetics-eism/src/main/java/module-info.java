/** Trap-aware restarts: the Extended Innately Split Model. */
@SuppressWarnings("requires-automatic") // EJML has no module descriptors.
module org.multimodal.eism {
    requires transitive org.multimodal.common;
    requires static org.jspecify;
    requires ejml.core;
    requires ejml.ddense;

    exports org.multimodal.eism;
    exports org.multimodal.eism.internal to
            org.multimodal.auto;
}
