/** Parent and child populations over a divided space. */
module org.multimodal.forking {
    requires transitive org.multimodal.common;
    requires static org.jspecify;

    exports org.multimodal.forking;
}
