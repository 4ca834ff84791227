/** The non-uniform mapping of offspring towards the best point. */
module org.multimodal.nurga {
    requires transitive org.multimodal.common;
    requires static org.jspecify;

    exports org.multimodal.nurga;
}
