/** A progress display and an HTML report, as listeners. */
module org.multimodal.report {
    requires transitive org.multimodal.common;
    requires static org.jspecify;
    requires me.tongfei.progressbar;

    exports org.multimodal.report;
}
