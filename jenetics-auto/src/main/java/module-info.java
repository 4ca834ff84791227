/** The techniques combined with CMA-ES and L-SHADE, with nothing to tune. */
@SuppressWarnings("requires-automatic") // EJML has no module descriptors.
module org.multimodal.auto {
    requires transitive org.multimodal.common;
    requires static org.jspecify;
    requires org.multimodal.eism;
    requires ejml.core;
    requires ejml.ddense;

    exports org.multimodal.auto;
}
