/** Trap-aware restarts: the Extended Innately Split Model. */
module org.multimodal.eism {
    requires transitive org.multimodal.common;
    requires static org.jspecify;

    exports org.multimodal.eism;
    exports org.multimodal.eism.internal to
            org.multimodal.auto;
}
