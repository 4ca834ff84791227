package org.multimodal.spark;

import org.apache.spark.SparkConf;

/** Spark on this machine's loopback interface alone. */
final class Loopback {
    private Loopback() {}

    static SparkConf conf(String master) {
        return new SparkConf()
                .setMaster(master)
                .setAppName("test")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1")
                .set("spark.executor.extraClassPath", System.getProperty("java.class.path"));
    }
}
