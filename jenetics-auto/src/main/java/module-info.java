/** The techniques combined with CMA-ES and L-SHADE, with nothing to tune. */
module org.multimodal.auto {
    requires transitive org.multimodal.common;
    requires static org.jspecify;
    requires org.multimodal.eism;

    exports org.multimodal.auto;
}
