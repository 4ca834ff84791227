/** Searches for any engine, with nothing to tune. */
module org.multimodal.auto {
    requires transitive org.multimodal.common;
    requires static org.jspecify;
    requires org.multimodal.bipop;
    requires org.multimodal.eism;

    exports org.multimodal.auto;
}
