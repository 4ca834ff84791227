/** Explorer and exploiter populations, for any gene type. */
module org.multimodal.bipop {
    requires transitive org.multimodal.common;
    requires static org.jspecify;

    exports org.multimodal.bipop;
    exports org.multimodal.bipop.internal to
            org.multimodal.auto;
}
