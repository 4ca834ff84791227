/** A progress display and an HTML report, as listeners. */
@SuppressWarnings("requires-automatic") // XChart has a module name, but no descriptor.
module org.multimodal.report {
    requires transitive org.multimodal.common;
    requires static org.jspecify;
    requires java.desktop;
    requires me.tongfei.progressbar;
    requires org.knowm.xchart;

    exports org.multimodal.report;
}
