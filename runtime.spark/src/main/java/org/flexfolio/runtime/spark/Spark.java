package org.flexfolio.runtime.spark;

import java.util.function.Consumer;
import org.flexfolio.runtime.launch.ComputeCluster;

/** The way in for {@code --spark}. */
public final class Spark implements ComputeCluster.Provider {
    private static final String LOGGING = "log4j2.configurationFile";

    /** Fails if Spark's own jars are missing, before a run has begun. */
    public Spark() throws ClassNotFoundException {
        Class.forName("org.apache.spark.SparkContext", false, Spark.class.getClassLoader());
    }

    @Override
    public ComputeCluster at(String master, Consumer<String> notes) {
        // spark-submit has set up the log as its installation says.
        if (System.getProperty(LOGGING) == null && System.getProperty("SPARK_SUBMIT") == null) {
            System.setProperty(LOGGING, "classpath:org/flexfolio/runtime/spark/log4j2.properties");
        }
        return new SparkCluster(new Master(master), notes);
    }
}
